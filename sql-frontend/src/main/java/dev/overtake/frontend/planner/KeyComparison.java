package dev.overtake.frontend.planner;

import dev.overtake.engine.function.Comparison;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.frontend.binder.logical.Scalars;
import org.jspecify.annotations.Nullable;

/** A comparison that agrees with the keys of both operands, so that an index or a hash table can evaluate it. */
record KeyComparison(Scalar left, Comparison comparison, Scalar right) {
    static @Nullable KeyComparison of(Scalar condition) {
        if (!(condition instanceof Scalar.Call call) || call.arguments().size() != 2) {
            return null;
        }
        Comparison comparison = Comparison.bySymbol(call.function().name());
        if (comparison == null) {
            return null;
        }
        Scalar left = Scalars.widened(
                call.arguments().getFirst(), call.arguments().getLast().type());
        Scalar right = Scalars.widened(call.arguments().getLast(), left.type());
        return left.type().sharesKeysWith(right.type()) ? new KeyComparison(left, comparison, right) : null;
    }

    static boolean isEquality(Scalar condition) {
        KeyComparison comparison = of(condition);
        return comparison != null && comparison.comparison == Comparison.EQUAL;
    }

    KeyComparison commuted() {
        return new KeyComparison(/* left= */ right, comparison.commuted(), /* right= */ left);
    }

    /** The scalar without the casts that leave its key as it is, such as from integer to bigint or varchar to text. */
    static Scalar uncast(Scalar scalar) {
        return scalar instanceof Scalar.Relabel(var operand, var type)
                        && operand.type().sharesKeysWith(type)
                ? uncast(operand)
                : scalar;
    }
}
