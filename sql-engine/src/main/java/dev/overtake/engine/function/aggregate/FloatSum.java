package dev.overtake.engine.function.aggregate;

import dev.overtake.engine.function.math.FloatArithmetic;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.Values;
import java.util.Arrays;

/** The sum or mean of floats, rounded at each step to the type of the result. */
final class FloatSum extends StrictAccumulator {
    private final boolean single;
    private final boolean mean;
    private double[] sums = {};

    FloatSum(Type result, boolean mean) {
        this.single = result.equals(Types.FLOAT4);
        this.mean = mean;
    }

    @Override
    void resize(int capacity) {
        sums = Arrays.copyOf(sums, capacity);
    }

    @Override
    void accumulate(int group, Values values, int[] slots) {
        double value = values.real(slots[0]);
        if (count(group) == 0 && !mean) {
            // Adding it to zero would lose the sign of -0.
            sums[group] = value;
        } else {
            sums[group] =
                    single ? FloatArithmetic.addFloat4(sums[group], value) : FloatArithmetic.add(sums[group], value);
        }
    }

    @Override
    void finish(int group, Values values, int slot) {
        values.setReal(slot, mean ? sums[group] / count(group) : sums[group]);
    }
}
