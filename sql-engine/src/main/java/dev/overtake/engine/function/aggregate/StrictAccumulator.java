package dev.overtake.engine.function.aggregate;

import dev.overtake.engine.function.Accumulator;
import dev.overtake.engine.type.Values;
import java.util.Arrays;

/** Skips the rows whose first argument is NULL, counts the others, and gives NULL for a group that has none. */
abstract class StrictAccumulator implements Accumulator {
    private long[] counts = {};

    @Override
    public final void ensureGroups(int count) {
        if (count > counts.length) {
            int capacity = Math.max(count, 2 * counts.length);
            resize(capacity);
            counts = Arrays.copyOf(counts, capacity);
        }
    }

    @Override
    public final void add(int group, Values values, int[] slots) {
        if (!values.isNull(slots[0])) {
            accumulate(group, values, slots);
            counts[group]++;
        }
    }

    @Override
    public final void result(int group, Values values, int slot) {
        if (counts[group] == 0) {
            values.setNull(slot);
        } else {
            finish(group, values, slot);
        }
    }

    /** The rows accumulated so far. */
    final long count(int group) {
        return counts[group];
    }

    abstract void resize(int capacity);

    abstract void accumulate(int group, Values values, int[] slots);

    abstract void finish(int group, Values values, int slot);
}
