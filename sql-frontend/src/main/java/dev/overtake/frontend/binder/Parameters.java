package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.binder.Operand.Typed;
import dev.overtake.frontend.binder.Operand.UntypedParameter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The parameters of a statement: those written as {@code $n}, with their inferred types, and then lifted literals. */
final class Parameters {
    /** The protocol counts parameters in 16 bits. */
    private static final int MAX_PARAMETERS = 65_535;

    /** A statement with more literals is a bulk load or a generated list, and unlikely to recur in the same shape. */
    private static final int MAX_LIFTED = 128;

    /** Whether a literal's value can affect binding at the place where it stands. */
    enum LiteralUse {
        LIFTABLE,
        PINNED,
        /** In a DEFAULT or a CHECK, so that its offset is not one of the statement's. */
        STORED
    }

    private final int maxNumber;
    private final int reserved;
    private final List<@Nullable Type> types = new ArrayList<>();
    private final List<UntypedParameter> usedWithoutType = new ArrayList<>();
    private final List<LiftedLiteral> lifted;
    private final Map<Integer, LiftedLiteral> liftable = new TreeMap<>();
    private final BitSet pinned = new BitSet();

    private Parameters(List<@Nullable Type> declared, int maxNumber, int reserved, List<LiftedLiteral> lifted) {
        this.maxNumber = maxNumber;
        this.reserved = reserved;
        this.lifted = lifted;
        for (Type type : declared) {
            if (type != null && !type.isSupported()) {
                throw SqlException.unsupported("type " + type.sqlName());
            }
            types.add(Types.UNKNOWN.equals(type) ? null : type);
        }
    }

    static Parameters none() {
        return new Parameters(List.of(), 0, 0, List.of());
    }

    /** For a first pass, whose result can be used only if it finds no more parameters than were declared. */
    static Parameters declared(List<@Nullable Type> declared) {
        return new Parameters(declared, MAX_PARAMETERS, declared.size(), List.of());
    }

    static Parameters surveyed(List<@Nullable Type> declared, int count, List<LiftedLiteral> lifted) {
        return new Parameters(declared, count, count, lifted);
    }

    int slotCount() {
        return reserved + lifted.size();
    }

    Operand reference(int number, int offset) {
        if (number < 1 || number > maxNumber) {
            throw new SqlException(SqlState.UNDEFINED_PARAMETER, "there is no parameter $" + number).position(offset);
        }
        while (types.size() < number) {
            types.add(null);
        }
        Type type = types.get(number - 1);
        return type == null ? new UntypedParameter(number, offset) : new Typed(slot(number, type), offset);
    }

    /** The operand, with the type that it has been given since it was bound, if it is a parameter. */
    Operand refreshed(Operand operand) {
        return operand instanceof UntypedParameter(var number, var offset) ? reference(number, offset) : operand;
    }

    Slot infer(UntypedParameter parameter, Type type) {
        Type earlier = types.set(parameter.number() - 1, type);
        if (earlier != null && !earlier.equals(type)) {
            throw new SqlException(
                            SqlState.AMBIGUOUS_PARAMETER,
                            "inconsistent types deduced for parameter $" + parameter.number())
                    .detail(earlier.sqlName() + " versus " + type.sqlName())
                    .position(parameter.offset());
        }
        return slot(parameter.number(), type);
    }

    /** For a use that accepts any type, and so implies none. That dooms the statement, as {@link #types} reports. */
    Slot useWithoutType(UntypedParameter parameter) {
        usedWithoutType.add(parameter);
        return slot(parameter.number(), Types.TEXT);
    }

    /** The types of {@code $1} and those after it, once the whole statement is bound. */
    List<Type> types() {
        for (UntypedParameter use : usedWithoutType) {
            if (types.get(use.number() - 1) != null) {
                throw undetermined(SqlState.AMBIGUOUS_PARAMETER, use.number()).position(use.offset());
            }
        }
        var known = new ArrayList<Type>();
        for (Type type : types) {
            if (type == null) {
                throw undetermined(SqlState.INDETERMINATE_DATATYPE, known.size() + 1);
            }
            known.add(type);
        }
        return List.copyOf(known);
    }

    /** The slot of a literal if it is being lifted, or else {@code value}. */
    Scalar literal(LiftedLiteral literal, LiteralUse use, Scalar value) {
        int offset = literal.offset();
        if (use == LiteralUse.STORED || offset < 0) {
            return value;
        }
        // One literal can be bound more than once, as in an inlined WITH query. All its uses must then agree.
        LiftedLiteral earlier = liftable.put(offset, literal);
        if (use == LiteralUse.PINNED || (earlier != null && !earlier.type().equals(literal.type()))) {
            pinned.set(offset);
        }
        for (int i = 0; i < lifted.size(); i++) {
            if (lifted.get(i).offset() == offset) {
                return new Slot(reserved + i, literal.type());
            }
        }
        return value;
    }

    List<LiftedLiteral> lifted() {
        return lifted;
    }

    /** What a second pass may lift, in the order of the text. */
    List<LiftedLiteral> liftableLiterals() {
        return liftable.size() > MAX_LIFTED
                ? List.of()
                : liftable.values().stream()
                        .filter(literal -> !pinned.get(literal.offset()))
                        .toList();
    }

    /** A parameter for which no slot was reserved gets a number that no column has. */
    private Slot slot(int number, Type type) {
        return new Slot(number <= reserved ? number - 1 : -number, type);
    }

    private static SqlException undetermined(SqlState state, int number) {
        return new SqlException(state, "could not determine data type of parameter $" + number);
    }
}
