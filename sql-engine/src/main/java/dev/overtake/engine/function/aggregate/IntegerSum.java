package dev.overtake.engine.function.aggregate;

import dev.overtake.engine.function.math.IntegerArithmetic;
import dev.overtake.engine.type.Values;
import java.util.Arrays;

/** The sum of narrow integers, as an int8. */
final class IntegerSum extends StrictAccumulator {
    private long[] sums = {};

    @Override
    void resize(int capacity) {
        sums = Arrays.copyOf(sums, capacity);
    }

    @Override
    void accumulate(int group, Values values, int[] slots) {
        sums[group] = IntegerArithmetic.addInt8(sums[group], values.word(slots[0]));
    }

    @Override
    void finish(int group, Values values, int slot) {
        values.setWord(slot, sums[group]);
    }
}
