package dev.overtake.engine.function.aggregate;

import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;
import dev.overtake.engine.type.number.Numeric;
import dev.overtake.engine.type.number.NumericDivision;
import dev.overtake.engine.type.number.NumericPowers;
import dev.overtake.engine.type.number.NumericSums;

/** The variance or standard deviation of integers or numerics, from the exact sums of the values and their squares. */
final class ExactSpread extends StrictAccumulator {
    private final NumericSums sums = new NumericSums();
    private final NumericSums squares = new NumericSums();
    private final boolean ofIntegers;
    private final Spread spread;

    ExactSpread(Type argument, Spread spread) {
        this.ofIntegers = argument.isWord();
        this.spread = spread;
    }

    @Override
    void resize(int capacity) {
        sums.resize(capacity);
        squares.resize(capacity);
    }

    @Override
    void accumulate(int group, Values values, int[] slots) {
        Numeric value = ofIntegers ? Numeric.of(values.word(slots[0])) : (Numeric) values.object(slots[0]);
        sums.add(group, value);
        squares.add(group, value.multiply(value));
    }

    @Override
    void finish(int group, Values values, int slot) {
        long freedom = spread.degreesOfFreedom(count(group));
        if (freedom == 0) {
            values.setNull(slot);
            return;
        }
        Numeric count = Numeric.of(count(group));
        Numeric sum = sums.total(group);
        Numeric scatter = count.multiply(squares.total(group)).subtract(sum.multiply(sum));
        if (scatter.signum() <= 0) {
            values.setObject(slot, scatter.isNaN() ? scatter : Numeric.ZERO);
            return;
        }
        Numeric variance = NumericDivision.divide(scatter, count.multiply(Numeric.of(freedom)));
        values.setObject(slot, spread.isDeviation() ? NumericPowers.sqrt(variance, variance.scale()) : variance);
    }
}
