package dev.overtake.engine.ddl;

import dev.overtake.engine.catalog.CatalogSession;
import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.IndexDefinition;
import dev.overtake.engine.catalog.RelationName;
import dev.overtake.engine.catalog.Schemas;
import dev.overtake.engine.catalog.SequenceDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.row.RowLayout;
import dev.overtake.ilock.TableLockMode;
import dev.overtake.store.Cursor;
import dev.overtake.store.Snapshot;
import dev.overtake.store.Table;
import dev.overtake.store.Transaction;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Creates, drops and truncates tables. */
public final class Tables {
    private Tables() {}

    /**
     * Creates an empty table, locked exclusively. Null, after a notice, if {@code ifNotExists} excuses its name being
     * taken.
     *
     * @param columns with indexes that count up from 0
     */
    public static @Nullable TableDefinition create(
            StatementContext context, RelationName name, List<ColumnDefinition> columns, boolean ifNotExists) {
        String schema = Schemas.existing(name);
        Set<String> names = new HashSet<>();
        for (ColumnDefinition column : columns) {
            Columns.requireAllowed(column);
            if (!names.add(column.name())) {
                throw new SqlException(
                        SqlState.DUPLICATE_COLUMN, "column \"" + column.name() + "\" specified more than once");
            }
        }
        var table = new TableDefinition(
                context.catalog().cluster().newOid(),
                schema,
                name.name(),
                columns,
                List.of(),
                List.of(),
                new RowLayout(columns.stream().map(ColumnDefinition::type).toList()),
                newStorage(context.transaction()));
        if (Relations.create(context, table, ifNotExists)) {
            return table;
        }
        context.transaction().dropTable(table.storage());
        return null;
    }

    /** Drops tables with their indexes and the sequences that they own. */
    public static void drop(StatementContext context, List<RelationName> names, boolean ifExists, boolean cascade) {
        List<TableDefinition> tables = Relations.lockToDrop(context, Relations.Kind.TABLE, names, ifExists);
        for (TableDefinition table : tables) {
            table.indexes().forEach(index -> context.catalog().drop(context.transaction(), index));
            context.catalog().drop(context.transaction(), table);
        }
        // Last, so that the defaults of the tables that have just gone are not in the way.
        for (TableDefinition table : tables) {
            for (SequenceDefinition sequence : Sequences.lockOwned(context, table, _ -> true)) {
                Sequences.drop(context, sequence, "table " + table.name(), cascade);
            }
        }
    }

    /** As in PostgreSQL, a snapshot from before the commit will find the tables empty too. */
    public static void truncate(StatementContext context, List<RelationName> names, boolean restartIdentity) {
        Set<Integer> oids = new LinkedHashSet<>();
        for (RelationName name : names) {
            oids.add(Relations.lockTable(context, name, TableLockMode.ACCESS_EXCLUSIVE)
                    .oid());
        }
        for (int oid : oids) {
            TableDefinition table = context.catalog().table(oid);
            moveTo(context, table, newStorage(context.transaction()));
            if (restartIdentity) {
                Sequences.lockOwned(context, table, _ -> true)
                        .forEach(sequence -> Sequences.restart(context, sequence));
            }
        }
    }

    /** Replaces every row of a table, in new storage so that no old version outlives the change. */
    static void rewrite(StatementContext context, TableDefinition table, UnaryOperator<byte[]> change) {
        Transaction transaction = context.transaction();
        Table storage = newStorage(transaction);
        forEachRow(context, table, row -> transaction.insert(storage, change.apply(row)));
        moveTo(context, table, storage);
    }

    /** Reads the rows that the table has now, which the transaction's snapshot may be too old to show. */
    static void forEachRow(StatementContext context, TableDefinition table, Consumer<byte[]> action) {
        try (Snapshot snapshot = context.transaction().latestSnapshot()) {
            for (Cursor cursor = table.storage().scan(snapshot); cursor.next(); ) {
                action.accept(cursor.data());
            }
        }
    }

    private static Table newStorage(Transaction transaction) {
        Table storage = transaction.createTable();
        transaction.lockTable(storage, TableLockMode.ACCESS_EXCLUSIVE);
        return storage;
    }

    private static void moveTo(StatementContext context, TableDefinition table, Table storage) {
        Transaction transaction = context.transaction();
        CatalogSession catalog = context.catalog();
        catalog.replace(transaction, table.withStorage(storage));
        for (IndexDefinition index : table.indexes()) {
            catalog.replace(transaction, index.withStorage(transaction.createIndex(storage, index.keys())));
            transaction.dropIndex(index.storage());
        }
        transaction.dropTable(table.storage());
    }
}
