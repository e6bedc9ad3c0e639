package dev.overtake.engine.row;

import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;
import dev.overtake.store.IndexKeys;
import java.util.List;

/**
 * The keys of an index, which compare as unsigned bytes in the index's order. Immutable and shared.
 *
 * <p>Each column gives a mark that places NULL before or after all values, and then, unless it is NULL, the type's key
 * encoding, inverted if the column is descending. No column's bytes are a prefix of another value's, so the rows that
 * agree on some leading columns are exactly those whose keys start with the bytes of those columns.
 */
public final class KeyLayout implements IndexKeys {
    private static final int NULL_FIRST = 0;
    private static final int NOT_NULL = 1;
    private static final int NULL_LAST = 2;

    private final RowLayout rows;
    private final List<KeyColumn> columns;
    private final boolean unique;

    public KeyLayout(RowLayout rows, List<KeyColumn> columns, boolean unique) {
        this.rows = rows;
        this.columns = List.copyOf(columns);
        this.unique = unique;
    }

    public List<KeyColumn> columns() {
        return columns;
    }

    /** The type of the key's column at a position, from 0. */
    public Type type(int position) {
        return rows.type(columns.get(position).column());
    }

    @Override
    public byte[] keyOf(byte[] row) {
        var value = new Values(1);
        var key = new ByteSink();
        for (int position = 0; position < columns.size(); position++) {
            rows.read(row, columns.get(position).column(), value, 0);
            append(position, value, 0, key);
        }
        return key.toByteArray();
    }

    @Override
    public boolean haveSameKey(byte[] row, byte[] other) {
        for (int position = 0; position < columns.size(); position++) {
            if (!rows.storeAlike(row, other, columns.get(position).column())) {
                return IndexKeys.super.haveSameKey(row, other); // Equal values can be stored differently.
            }
        }
        return true;
    }

    /** NULL equals nothing, so a key with one in it may repeat. */
    @Override
    public boolean mustBeUnique(byte[] row) {
        boolean comparable = unique;
        for (int position = 0; comparable && position < columns.size(); position++) {
            comparable = !rows.isNull(row, columns.get(position).column());
        }
        return comparable;
    }

    /**
     * Extends a prefix of {@code position} columns by the next. The value may be NULL, or of any type that {@linkplain
     * Type#sharesKeysWith shares keys with} the column's. In a descending column, a greater value gives lesser bytes.
     */
    public void append(int position, Values values, int slot, ByteSink key) {
        KeyColumn column = columns.get(position);
        if (values.isNull(slot)) {
            key.putByte(column.nullsFirst() ? NULL_FIRST : NULL_LAST);
            return;
        }
        appendNotNull(key);
        int start = key.size();
        rows.type(column.column()).encodeKey(values, slot, key);
        if (column.descending()) {
            byte[] bytes = key.array();
            for (int i = start; i < key.size(); i++) {
                bytes[i] = (byte) ~bytes[i];
            }
        }
    }

    /** Extends a prefix to that of the keys whose next column is not NULL: the bound for the open end of a range. */
    public static void appendNotNull(ByteSink key) {
        key.putByte(NOT_NULL);
    }
}
