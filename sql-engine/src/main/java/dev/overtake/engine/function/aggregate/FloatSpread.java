package dev.overtake.engine.function.aggregate;

import dev.overtake.engine.function.math.FloatArithmetic;
import dev.overtake.engine.type.Values;
import java.util.Arrays;

/** The variance or standard deviation of floats. Like PostgreSQL, it uses the recurrence of Youngs and Cramer. */
final class FloatSpread extends StrictAccumulator {
    private final Spread spread;
    private double[] sums = {};

    /** The sums of squared distances from the mean. */
    private double[] scatters = {};

    FloatSpread(Spread spread) {
        this.spread = spread;
    }

    @Override
    void resize(int capacity) {
        sums = Arrays.copyOf(sums, capacity);
        scatters = Arrays.copyOf(scatters, capacity);
    }

    @Override
    void accumulate(int group, Values values, int[] slots) {
        double value = values.real(slots[0]);
        double count = count(group) + 1.0;
        sums[group] = FloatArithmetic.add(sums[group], value);
        if (!Double.isFinite(sums[group])) {
            scatters[group] = Double.NaN;
        } else if (count > 1) {
            double distance = value * count - sums[group];
            scatters[group] += distance * distance / (count * (count - 1));
            FloatArithmetic.checked(scatters[group], false, true);
        }
    }

    @Override
    void finish(int group, Values values, int slot) {
        long freedom = spread.degreesOfFreedom(count(group));
        if (freedom == 0) {
            values.setNull(slot);
        } else {
            double variance = scatters[group] / freedom;
            values.setReal(slot, spread.isDeviation() ? Math.sqrt(variance) : variance);
        }
    }
}
