package dev.overtake.engine.function.aggregate;

import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.Values;

/** The least or the greatest value. Of equal ones, such as 1.0 and 1.00, it keeps the one that PostgreSQL would. */
final class Extreme extends StrictAccumulator {
    private final Type type;
    private final int direction;
    private final boolean keepsFirstOfEquals;
    private Values best = new Values(0);

    private Extreme(Type type, int direction) {
        this.type = type;
        this.direction = direction;
        this.keepsFirstOfEquals = type.isWord() ? type.carrier() != double.class : type.equals(Types.BPCHAR);
    }

    static Extreme least(Type type) {
        return new Extreme(type, -1);
    }

    static Extreme greatest(Type type) {
        return new Extreme(type, 1);
    }

    @Override
    void resize(int capacity) {
        var larger = new Values(capacity);
        for (int group = 0; group < best.size(); group++) {
            larger.copy(group, best, group);
        }
        best = larger;
    }

    @Override
    void accumulate(int group, Values values, int[] slots) {
        int gain = count(group) == 0 ? 1 : direction * Integer.signum(type.compare(values, slots[0], best, group));
        if (gain > 0 || (gain == 0 && !keepsFirstOfEquals)) {
            best.copy(group, values, slots[0]);
        }
    }

    @Override
    void finish(int group, Values values, int slot) {
        values.copy(slot, best, group);
    }
}
