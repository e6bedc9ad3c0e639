package dev.overtake.engine.row;

/**
 * One column of an index key, and how it sorts.
 *
 * @param column its place in the table's {@link RowLayout}
 * @param nullsFirst whether a forward scan of the index meets nulls first, whatever {@code descending} says
 */
public record KeyColumn(int column, boolean descending, boolean nullsFirst) {
    /** SQL's default order: ascending, nulls last. */
    public static KeyColumn ascending(int column) {
        return new KeyColumn(column, false, false);
    }
}
