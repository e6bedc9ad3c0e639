package dev.overtake.engine.function.aggregate;

import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.Bytes;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;
import java.util.Arrays;

/** {@code string_agg}: the values, each but the first preceded by its row's delimiter. */
final class Concatenation extends StrictAccumulator {
    private final Type type;
    private ByteSink[] strings = {};

    Concatenation(Type type) {
        this.type = type;
    }

    @Override
    void resize(int capacity) {
        strings = Arrays.copyOf(strings, capacity);
    }

    @Override
    void accumulate(int group, Values values, int[] slots) {
        if (count(group) == 0) {
            strings[group] = new ByteSink();
        } else if (!values.isNull(slots[1])) {
            strings[group].put((Bytes) values.object(slots[1]));
        }
        strings[group].put((Bytes) values.object(slots[0]));
    }

    /** The result may share the sink's array, because later rows only add to its end. */
    @Override
    void finish(int group, Values values, int slot) {
        type.load(strings[group].array(), 0, strings[group].size(), values, slot);
    }
}
