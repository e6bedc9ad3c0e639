package dev.overtake.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bounds for index scans. */
public final class Keys {
    private Keys() {}

    /** The least key above all that begin with {@code prefix}, or null if there is none. */
    public static byte @Nullable [] successor(byte[] prefix) {
        for (int last = prefix.length - 1; last >= 0; last--) {
            if (prefix[last] != (byte) 0xFF) {
                byte[] successor = Arrays.copyOf(prefix, last + 1);
                successor[last]++;
                return successor;
            }
        }
        return null;
    }
}
