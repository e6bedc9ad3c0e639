package dev.overtake.engine.catalog;

import dev.overtake.engine.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table.
 *
 * @param index its place in the table's row layout, from 0. It never changes, so dropped columns leave gaps.
 * @param typmod PostgreSQL's type modifier, or -1
 */
public record ColumnDefinition(
        int index,
        String name,
        Type type,
        int typmod,
        boolean notNull,
        @Nullable Default defaultValue) {

    /**
     * What a write that gives no value puts in the column.
     *
     * @param sql an expression, which still needs its assignment cast to the column's type
     * @param sequenceOids the sequences that it names, which cannot be dropped from under it
     */
    public record Default(String sql, List<Integer> sequenceOids) {
        public Default {
            sequenceOids = List.copyOf(sequenceOids);
        }
    }

    /** The number that clients know the column by: PostgreSQL's {@code attnum}. */
    public int number() {
        return index + 1;
    }

    public ColumnDefinition withName(String newName) {
        return new ColumnDefinition(index, newName, type, typmod, notNull, defaultValue);
    }

    public ColumnDefinition withNotNull(boolean required) {
        return new ColumnDefinition(index, name, type, typmod, required, defaultValue);
    }

    public ColumnDefinition withDefault(@Nullable Default newDefault) {
        return new ColumnDefinition(index, name, type, typmod, notNull, newDefault);
    }
}
