package dev.overtake.frontend.planner;

import dev.overtake.engine.scalar.Scalar;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Conditions parted by a test, each part in the original order. */
record Split(List<Scalar> passed, List<Scalar> failed) {
    static Split by(List<Scalar> conditions, Predicate<Scalar> test) {
        var split = new Split(new ArrayList<>(), new ArrayList<>());
        conditions.forEach(condition -> (test.test(condition) ? split.passed : split.failed).add(condition));
        return split;
    }

    static List<Scalar> concat(List<Scalar> first, List<Scalar> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** All the conditions as one, or null if there are none. */
    static @Nullable Scalar conjunction(List<Scalar> conditions) {
        return conditions.isEmpty() ? null : Scalars.and(conditions);
    }
}
