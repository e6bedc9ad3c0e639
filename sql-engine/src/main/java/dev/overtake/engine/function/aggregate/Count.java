package dev.overtake.engine.function.aggregate;

import dev.overtake.engine.function.Accumulator;
import dev.overtake.engine.type.Values;
import java.util.Arrays;

/** Counts the rows whose argument, if there is one, is not NULL. */
final class Count implements Accumulator {
    private long[] counts = {};

    @Override
    public void ensureGroups(int count) {
        if (count > counts.length) {
            counts = Arrays.copyOf(counts, Math.max(count, 2 * counts.length));
        }
    }

    @Override
    public void add(int group, Values values, int[] slots) {
        if (slots.length == 0 || !values.isNull(slots[0])) {
            counts[group]++;
        }
    }

    @Override
    public void result(int group, Values values, int slot) {
        values.setWord(slot, counts[group]);
    }
}
