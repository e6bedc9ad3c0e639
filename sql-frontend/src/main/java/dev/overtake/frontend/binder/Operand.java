package dev.overtake.frontend.binder;

import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bound expression, which may still be waiting for its use to give it a type. */
sealed interface Operand {
    /** Where errors about its type point. */
    int offset();

    default Type type() {
        return Types.UNKNOWN;
    }

    default int typmod() {
        return Type.NO_TYPMOD;
    }

    record Typed(Scalar scalar, int typmod, int offset) implements Operand {
        Typed(Scalar scalar, int offset) {
            this(scalar, Type.NO_TYPMOD, offset);
        }

        @Override
        public Type type() {
            return scalar.type();
        }
    }

    /** A quoted string, or NULL. */
    record UntypedLiteral(@Nullable String text, Parameters.LiteralUse use, int offset) implements Operand {}

    record UntypedParameter(int number, int offset) implements Operand {}

    static List<Type> typesOf(List<Operand> operands) {
        return operands.stream().map(Operand::type).toList();
    }
}
