package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.Cast;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.binder.Operand.Typed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Operands brought to one type, as the branches of CASE, UNION, VALUES and their like are. */
record CommonType(Type type, int typmod, List<Scalar> values) {
    /** @param construct how an error names what the operands belong to */
    static CommonType unify(List<Operand> operands, String construct, Coercions coercions) {
        Type type = candidate(operands, coercions);
        int typmod = operands.getFirst().typmod();
        for (Operand operand : operands) {
            if (operand instanceof Typed && operand.type().category() != type.category()) {
                throw new SqlException(
                                SqlState.DATATYPE_MISMATCH,
                                construct + " types " + type + " and " + operand.type() + " cannot be matched")
                        .position(operand.offset());
            }
            if (operand.typmod() != typmod || !operand.type().equals(type)) {
                typmod = Type.NO_TYPMOD;
            }
        }
        var values = new ArrayList<Scalar>(operands.size());
        for (Operand operand : operands) {
            Scalar value = coercions.tryCoerce(operand, type, Cast.Context.IMPLICIT);
            if (value == null) {
                throw new SqlException(
                                SqlState.CANNOT_COERCE,
                                construct + " could not convert type " + operand.type() + " to " + type)
                        .position(operand.offset());
            }
            values.add(value);
        }
        return new CommonType(type, typmod, List.copyOf(values));
    }

    /** The type that {@link #unify} would choose, or null if it would fail. */
    static @Nullable Type find(List<Operand> operands, Coercions coercions) {
        Type type = candidate(operands, coercions);
        for (Operand operand : operands) {
            if (operand instanceof Typed
                    && (operand.type().category() != type.category() || !coercions.isImplicit(operand.type(), type))) {
                return null;
            }
        }
        return type;
    }

    /** The first type, replaced by each later one that is strictly more general, until a preferred one is reached. */
    private static Type candidate(List<Operand> operands, Coercions coercions) {
        Type best = null;
        for (Operand operand : operands) {
            if (!(operand instanceof Typed)) {
                continue;
            }
            Type next = operand.type();
            if (best == null) {
                best = next;
            } else if (next.category() != best.category()) {
                break;
            } else if (!best.isPreferred() && coercions.isImplicit(best, next) && !coercions.isImplicit(next, best)) {
                best = next;
            }
        }
        return best == null ? Types.TEXT : best;
    }
}
