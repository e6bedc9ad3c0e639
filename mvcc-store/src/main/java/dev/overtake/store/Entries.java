package dev.overtake.store;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows under one key of an index's tree: null, a bare {@link Row} to save memory, or an immutable array. */
final class Entries {
    private Entries() {}

    static int size(@Nullable Object entry) {
        return entry == null ? 0 : entry instanceof Row[] rows ? rows.length : 1;
    }

    static Row get(@Nullable Object entry, int index) {
        return entry instanceof Row[] rows ? rows[index] : (Row) Objects.requireNonNull(entry);
    }

    /** Always a new array, so that a compare-and-set against the earlier entry fails even if it had the row. */
    static Row[] with(@Nullable Object entry, Row row) {
        Row[] others = others(entry, row);
        Row[] rows = Arrays.copyOf(others, others.length + 1);
        rows[others.length] = row;
        return rows;
    }

    static @Nullable Object without(@Nullable Object entry, Row row) {
        Row[] others = others(entry, row);
        return others.length == 0 ? null : others;
    }

    private static Row[] others(@Nullable Object entry, Row row) {
        Row[] others = new Row[size(entry)];
        int count = 0;
        for (int i = 0; i < others.length; i++) {
            if (get(entry, i) != row) {
                others[count++] = get(entry, i);
            }
        }
        return Arrays.copyOf(others, count);
    }
}
