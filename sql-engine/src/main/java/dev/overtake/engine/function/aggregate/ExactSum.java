package dev.overtake.engine.function.aggregate;

import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;
import dev.overtake.engine.type.number.Numeric;
import dev.overtake.engine.type.number.NumericDivision;
import dev.overtake.engine.type.number.NumericSums;

/** The sum or mean of integers or numerics, as a numeric. */
final class ExactSum extends StrictAccumulator {
    private final NumericSums sums = new NumericSums();
    private final boolean ofIntegers;
    private final boolean mean;

    ExactSum(Type argument, boolean mean) {
        this.ofIntegers = argument.isWord();
        this.mean = mean;
    }

    @Override
    void resize(int capacity) {
        sums.resize(capacity);
    }

    @Override
    void accumulate(int group, Values values, int[] slots) {
        if (ofIntegers) {
            sums.add(group, values.word(slots[0]), 0);
        } else {
            sums.add(group, (Numeric) values.object(slots[0]));
        }
    }

    @Override
    void finish(int group, Values values, int slot) {
        Numeric sum = sums.total(group);
        values.setObject(slot, mean ? NumericDivision.divide(sum, Numeric.of(count(group))) : sum);
    }
}
