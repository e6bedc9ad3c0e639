package dev.overtake.engine.function.aggregate;

import dev.overtake.engine.type.Values;
import dev.overtake.engine.type.datetime.Interval;
import java.util.Arrays;

/** The sum or mean of intervals. */
final class IntervalSum extends StrictAccumulator {
    private final boolean mean;
    private Interval[] sums = {};

    IntervalSum(boolean mean) {
        this.mean = mean;
    }

    @Override
    void resize(int capacity) {
        sums = Arrays.copyOf(sums, capacity);
    }

    @Override
    void accumulate(int group, Values values, int[] slots) {
        var value = (Interval) values.object(slots[0]);
        sums[group] = count(group) == 0 ? value : sums[group].add(value);
    }

    @Override
    void finish(int group, Values values, int slot) {
        values.setObject(slot, mean ? sums[group].divide((double) count(group)) : sums[group]);
    }
}
