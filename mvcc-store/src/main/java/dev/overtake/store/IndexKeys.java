package dev.overtake.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Derives an index's keys from rows. Any thread may call it, and it always gives the same answer for the same row. */
public interface IndexKeys {
    /** The row's key, or null to leave the row out. Keys compare as unsigned bytes; none is a prefix of another. */
    byte @Nullable [] keyOf(byte[] row);

    /** Whether two rows have the same key, or both have none. Every update asks, so it is worth a short cut. */
    default boolean haveSameKey(byte[] row, byte[] other) {
        return Arrays.equals(keyOf(row), keyOf(other));
    }

    /** Whether no other row may have this row's key. Rows with equal keys get equal answers. */
    boolean mustBeUnique(byte[] row);
}
