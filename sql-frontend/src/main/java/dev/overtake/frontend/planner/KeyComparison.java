package dev.overtake.frontend.planner;

import dev.overtake.engine.function.Comparison;
import dev.overtake.engine.scalar.Scalar;
import org.jspecify.annotations.Nullable;

/** A comparison that agrees with the keys of both operands, so that an index or a hash table can evaluate it. */
record KeyComparison(Scalar left, Comparison comparison, Scalar right) {
    static @Nullable KeyComparison of(Scalar condition) {
        if (condition instanceof Scalar.Call call) {
            Comparison comparison = call.function().comparison();
            if (comparison != null) {
                return new KeyComparison(
                        call.arguments().getFirst(),
                        comparison,
                        call.arguments().getLast());
            }
        }
        return null;
    }

    static boolean isEquality(Scalar condition) {
        KeyComparison comparison = of(condition);
        return comparison != null && comparison.comparison == Comparison.EQUAL;
    }

    KeyComparison commuted() {
        return new KeyComparison(right, comparison.commuted(), left);
    }

    /** The scalar without the casts that leave its key as it is, such as from integer to bigint or varchar to text. */
    static Scalar uncast(Scalar scalar) {
        return scalar instanceof Scalar.Relabel(var operand, var type)
                        && operand.type().sharesKeysWith(type)
                ? uncast(operand)
                : scalar;
    }
}
