package dev.overtake.engine.operator;

import dev.overtake.engine.type.ByteSink;
import java.util.List;

/** Every way to pick one encoded value for each leading column of an index, counted off as by an odometer. */
final class KeyPrefixes {
    private final List<List<byte[]>> choices;
    private final int[] chosen;
    private boolean exhausted;

    KeyPrefixes(List<List<byte[]>> choices) {
        this.choices = choices;
        chosen = new int[choices.size()];
        exhausted = choices.stream().anyMatch(List::isEmpty);
    }

    boolean appendNext(ByteSink key) {
        if (exhausted) {
            return false;
        }
        for (int column = 0; column < chosen.length; column++) {
            key.put(choices.get(column).get(chosen[column]));
        }
        int column = chosen.length - 1;
        while (column >= 0 && ++chosen[column] == choices.get(column).size()) {
            chosen[column--] = 0;
        }
        exhausted = column < 0;
        return true;
    }
}
