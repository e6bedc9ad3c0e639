package dev.overtake.engine.catalog;

import dev.overtake.engine.row.RowLayout;
import dev.overtake.store.Index;
import dev.overtake.store.Table;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table.
 *
 * @param columns in declared order, without the dropped ones. A column's place in this list is therefore not its place
 *     in a row: give the layout {@link ColumnDefinition#index}.
 * @param checks ordered by name, which is the order in which PostgreSQL tests them
 * @param indexes oldest first. The catalog fills this in from the indexes that name this table.
 * @param storage its rows, and what its lock is taken on. TRUNCATE replaces it.
 */
public record TableDefinition(
        int oid,
        String schema,
        String name,
        List<ColumnDefinition> columns,
        List<CheckDefinition> checks,
        List<IndexDefinition> indexes,
        RowLayout layout,
        Table storage)
        implements Relation {

    public TableDefinition {
        columns = List.copyOf(columns);
        checks = checks.stream()
                .sorted(Comparator.comparing(CheckDefinition::name))
                .toList();
        indexes = indexes.stream()
                .sorted(Comparator.comparingInt(IndexDefinition::oid))
                .toList();
    }

    public @Nullable ColumnDefinition column(String columnName) {
        for (ColumnDefinition column : columns) {
            if (column.name().equals(columnName)) {
                return column;
            }
        }
        return null;
    }

    /** The column with the given {@link ColumnDefinition#index}, which must not have been dropped. */
    public ColumnDefinition columnAt(int index) {
        for (ColumnDefinition column : columns) {
            if (column.index() == index) {
                return column;
            }
        }
        throw new IllegalArgumentException(name + " has no column at " + index);
    }

    public @Nullable IndexDefinition primaryKey() {
        for (IndexDefinition index : indexes) {
            if (index.primary()) {
                return index;
            }
        }
        return null;
    }

    /** The definition of one of this table's indexes in the store, such as the one that a write violated. */
    public IndexDefinition indexStoredIn(Index stored) {
        for (IndexDefinition index : indexes) {
            if (index.storage() == stored) {
                return index;
            }
        }
        throw new IllegalArgumentException("not an index of " + name);
    }

    public TableDefinition withName(String newName) {
        return new TableDefinition(oid, schema, newName, columns, checks, indexes, layout, storage);
    }

    public TableDefinition withColumns(List<ColumnDefinition> newColumns, RowLayout newLayout) {
        return new TableDefinition(oid, schema, name, newColumns, checks, indexes, newLayout, storage);
    }

    /** This table with {@code changed} in place of the column that has its index. */
    public TableDefinition withColumn(ColumnDefinition changed) {
        return withColumns(
                columns.stream()
                        .map(column -> column.index() == changed.index() ? changed : column)
                        .toList(),
                layout);
    }

    public TableDefinition withChecks(List<CheckDefinition> newChecks) {
        return new TableDefinition(oid, schema, name, columns, newChecks, indexes, layout, storage);
    }

    public TableDefinition withStorage(Table newStorage) {
        return new TableDefinition(oid, schema, name, columns, checks, indexes, layout, newStorage);
    }

    TableDefinition withIndexes(List<IndexDefinition> newIndexes) {
        return new TableDefinition(oid, schema, name, columns, checks, newIndexes, layout, storage);
    }
}
