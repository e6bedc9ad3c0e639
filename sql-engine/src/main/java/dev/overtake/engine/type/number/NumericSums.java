package dev.overtake.engine.type.number;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Many running totals of numerics. Each is a long and a scale, which takes additions without allocating. What does not
 * fit there is set aside in a second, slower total.
 */
public final class NumericSums {
    private long[] digits = {};
    private int[] scales = {};
    private @Nullable Numeric[] spilled = {};

    /** Grows to hold so many totals. The new ones are zero. */
    public void resize(int count) {
        digits = Arrays.copyOf(digits, count);
        scales = Arrays.copyOf(scales, count);
        spilled = Arrays.copyOf(spilled, count);
    }

    public void add(int index, Numeric value) {
        if (value.isCompact()) {
            add(index, value.unscaled(), value.scale());
        } else {
            spill(index, value);
        }
    }

    public void add(int index, long unscaled, int scale) {
        int common = Math.max(scales[index], scale);
        long sum = Numeric.sum(
                Numeric.shifted(digits[index], common - scales[index]), Numeric.shifted(unscaled, common - scale));
        if (sum != Numeric.OVERFLOW) {
            digits[index] = sum;
            scales[index] = common;
        } else {
            spill(index, Numeric.of(digits[index], scales[index]));
            digits[index] = unscaled;
            scales[index] = scale;
        }
    }

    public Numeric total(int index) {
        Numeric recent = Numeric.of(digits[index], scales[index]);
        Numeric earlier = spilled[index];
        return earlier == null ? recent : earlier.add(recent);
    }

    private void spill(int index, Numeric value) {
        Numeric earlier = spilled[index];
        spilled[index] = earlier == null ? value : earlier.add(value);
    }
}
