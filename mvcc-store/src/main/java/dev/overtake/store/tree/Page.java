package dev.overtake.store.tree;

import java.util.Arrays;

/** An immutable run of entries in key order. Its keys lie end to end in one array, so a search stays in cache. */
final class Page {
    static final Page EMPTY = new Page(new byte[0], new int[0], new Object[0], false);

    /** Bounds the copying that one change costs, when keys are long. */
    private static final int MAX_KEY_BYTES = 4096;

    private static final int FEWEST_TO_SPLIT = 4;

    private final byte[] keys;
    private final int[] keyEnds;
    private final Object[] values;
    private final boolean frozen;

    private Page(byte[] keys, int[] keyEnds, Object[] values, boolean frozen) {
        this.keys = keys;
        this.keyEnds = keyEnds;
        this.values = values;
        this.frozen = frozen;
    }

    int size() {
        return values.length;
    }

    boolean isOverfull(int maxEntries) {
        return size() > maxEntries || (keys.length > MAX_KEY_BYTES && size() >= FEWEST_TO_SPLIT);
    }

    /** Whether this is the last content of a leaf that is being replaced. */
    boolean isFrozen() {
        return frozen;
    }

    Page freeze() {
        return new Page(keys, keyEnds, values, true);
    }

    byte[] key(int index) {
        return Arrays.copyOfRange(keys, keyStart(index), keyEnds[index]);
    }

    int keyLength(int index) {
        return keyEnds[index] - keyStart(index);
    }

    Object value(int index) {
        return values[index];
    }

    int compareKey(int index, byte[] key) {
        return Arrays.compareUnsigned(keys, keyStart(index), keyEnds[index], key, 0, key.length);
    }

    boolean keyStartsWith(int index, byte[] prefix) {
        int start = keyStart(index);
        return keyLength(index) >= prefix.length
                && Arrays.equals(keys, start, start + prefix.length, prefix, 0, prefix.length);
    }

    /** Searches from {@code first} on, with the result of {@link Arrays#binarySearch}. */
    int search(int first, byte[] key) {
        int low = first;
        int high = size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = compareKey(middle, key);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    /** The index of the first key, from {@code first} on, that is not below {@code key}. */
    int ceiling(int first, byte[] key) {
        int index = search(first, key);
        return index >= 0 ? index : -index - 1;
    }

    Page withValue(int index, Object value) {
        Object[] changed = values.clone();
        changed[index] = value;
        return new Page(keys, keyEnds, changed, false);
    }

    Page with(int index, byte[] key, Object value) {
        int at = keyStart(index);
        byte[] newKeys = Arrays.copyOf(keys, keys.length + key.length);
        System.arraycopy(key, 0, newKeys, at, key.length);
        System.arraycopy(keys, at, newKeys, at + key.length, keys.length - at);

        int[] newEnds = Arrays.copyOf(keyEnds, size() + 1);
        newEnds[index] = at + key.length;
        for (int i = index; i < size(); i++) {
            newEnds[i + 1] = keyEnds[i] + key.length;
        }

        Object[] newValues = Arrays.copyOf(values, size() + 1);
        newValues[index] = value;
        System.arraycopy(values, index, newValues, index + 1, size() - index);
        return new Page(newKeys, newEnds, newValues, false);
    }

    Page without(int index) {
        int length = keyLength(index);
        byte[] newKeys = Arrays.copyOf(keys, keys.length - length);
        System.arraycopy(keys, keyEnds[index], newKeys, keyStart(index), keys.length - keyEnds[index]);

        int[] newEnds = Arrays.copyOf(keyEnds, size() - 1);
        for (int i = index; i < newEnds.length; i++) {
            newEnds[i] = keyEnds[i + 1] - length;
        }

        Object[] newValues = Arrays.copyOf(values, size() - 1);
        System.arraycopy(values, index + 1, newValues, index, newValues.length - index);
        return new Page(newKeys, newEnds, newValues, false);
    }

    Page slice(int from, int to) {
        int start = keyStart(from);
        int[] newEnds = new int[to - from];
        Arrays.setAll(newEnds, i -> keyEnds[from + i] - start);
        return new Page(
                Arrays.copyOfRange(keys, start, keyStart(to)), newEnds, Arrays.copyOfRange(values, from, to), false);
    }

    private int keyStart(int index) {
        return index == 0 ? 0 : keyEnds[index - 1];
    }
}
