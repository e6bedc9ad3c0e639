package dev.overtake.engine.ddl;

import dev.overtake.engine.catalog.CheckDefinition;
import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.IndexDefinition;
import dev.overtake.engine.catalog.SequenceDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.row.RowLayout;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Adds, drops and alters the columns of a table that is locked exclusively. */
public final class Columns {
    private static final int MAX_COLUMNS = 1600;
    private static final Set<String> SYSTEM_NAMES = Set.of("tableoid", "ctid", "xmin", "xmax", "cmin", "cmax");

    private Columns() {}

    /** What the rows that a table has already get in a new column. The value is in slot 0. */
    public sealed interface Filling {
        record Nulls() implements Filling {}

        /** Costs nothing, however many rows there are. */
        record Same(Values value) implements Filling {}

        /** Rewrites the table. */
        record EachItsOwn(Supplier<Values> next) implements Filling {}
    }

    /** Whether a column may be added under this name. False, after a notice, if {@code ifNotExists} excuses a clash. */
    public static boolean isFree(StatementContext context, TableDefinition table, String name, boolean ifNotExists) {
        if (table.column(name) == null) {
            return true;
        }
        Excuses.present(
                context,
                new SqlException(SqlState.DUPLICATE_COLUMN, describe(table, name) + " already exists"),
                ifNotExists);
        return false;
    }

    /** Adds a column whose name {@link #isFree} and whose index is the layout's column count. */
    public static void add(StatementContext context, TableDefinition table, ColumnDefinition column, Filling filling) {
        requireAllowed(column);
        List<ColumnDefinition> columns = new ArrayList<>(table.columns());
        columns.add(column);
        RowLayout layout = switch (filling) {
            case Filling.Same(Values value) -> table.layout().withColumn(column.type(), value, 0);
            case Filling.Nulls _, Filling.EachItsOwn _ -> table.layout().withColumn(column.type());
        };
        TableDefinition wider = table.withColumns(columns, layout);
        context.catalog().replace(context.transaction(), wider);
        if (filling instanceof Filling.EachItsOwn(Supplier<Values> next)) {
            int[] slots = new int[layout.columnCount()];
            Arrays.fill(slots, 0, column.index(), RowLayout.NO_SLOT);
            var scratch = new ByteSink();
            Tables.rewrite(context, wider, row -> layout.update(row, next.get(), slots, scratch));
        }
        boolean cannotBeNull = filling instanceof Filling.Same(Values value) && !value.isNull(0);
        if (column.notNull() && !cannotBeNull) {
            requireNoNulls(context, context.catalog().table(table.oid()), column);
        }
    }

    /** Drops a column with its indexes, checks and sequences. Its values stay in the rows that hold them. */
    public static void drop(
            StatementContext context, TableDefinition table, String name, boolean ifExists, boolean cascade) {
        ColumnDefinition column = table.column(name);
        if (column == null) {
            Excuses.absent(context, undefined(table, name), ifExists);
            return;
        }
        for (IndexDefinition index : table.indexes()) {
            if (index.covers(column)) {
                context.catalog().drop(context.transaction(), index);
            }
        }
        List<ColumnDefinition> columns = new ArrayList<>(table.columns());
        columns.remove(column);
        List<CheckDefinition> checks = new ArrayList<>(table.checks());
        checks.removeIf(check -> check.columns().contains(column.index()));
        context.catalog()
                .replace(
                        context.transaction(),
                        table.withColumns(columns, table.layout()).withChecks(checks));
        for (SequenceDefinition sequence : Sequences.lockOwned(context, table, index -> index == column.index())) {
            Sequences.drop(context, sequence, "column " + name + " of table " + table.name(), cascade);
        }
    }

    /** Renames a column. {@code reword} puts the new name into the text of a check that reads it. */
    public static void rename(
            StatementContext context,
            TableDefinition table,
            String name,
            String newName,
            UnaryOperator<String> reword) {
        ColumnDefinition column = table.column(name);
        if (column == null) {
            throw new SqlException(SqlState.UNDEFINED_COLUMN, "column \"" + name + "\" does not exist");
        }
        isFree(context, table, newName, false);
        ColumnDefinition renamed = column.withName(newName);
        requireAllowed(renamed);
        List<CheckDefinition> checks = table.checks().stream()
                .map(check -> check.columns().contains(column.index())
                        ? new CheckDefinition(check.name(), reword.apply(check.sql()), check.columns())
                        : check)
                .toList();
        context.catalog()
                .replace(context.transaction(), table.withColumn(renamed).withChecks(checks));
    }

    public static void setDefault(
            StatementContext context,
            TableDefinition table,
            ColumnDefinition column,
            ColumnDefinition.@Nullable Default value) {
        context.catalog().replace(context.transaction(), table.withColumn(column.withDefault(value)));
    }

    public static void setNotNull(StatementContext context, TableDefinition table, ColumnDefinition column) {
        if (!column.notNull()) {
            requireNoNulls(context, table, column);
            context.catalog().replace(context.transaction(), table.withColumn(column.withNotNull(true)));
        }
    }

    public static void dropNotNull(StatementContext context, TableDefinition table, ColumnDefinition column) {
        IndexDefinition primaryKey = table.primaryKey();
        if (primaryKey != null && primaryKey.covers(column)) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION, "column \"" + column.name() + "\" is in a primary key");
        }
        context.catalog().replace(context.transaction(), table.withColumn(column.withNotNull(false)));
    }

    /** The column of this name. Fails with 42703. */
    public static ColumnDefinition existing(TableDefinition table, String name) {
        ColumnDefinition column = table.column(name);
        if (column == null) {
            throw undefined(table, name);
        }
        return column;
    }

    static void requireAllowed(ColumnDefinition column) {
        if (column.index() >= MAX_COLUMNS) {
            throw new SqlException(SqlState.TOO_MANY_COLUMNS, "tables can have at most " + MAX_COLUMNS + " columns");
        }
        if (SYSTEM_NAMES.contains(column.name())) {
            throw new SqlException(
                    SqlState.DUPLICATE_COLUMN,
                    "column name \"" + column.name() + "\" conflicts with a system column name");
        }
    }

    private static void requireNoNulls(StatementContext context, TableDefinition table, ColumnDefinition column) {
        Tables.forEachRow(context, table, row -> {
            if (table.layout().isNull(row, column.index())) {
                throw new SqlException(
                                SqlState.NOT_NULL_VIOLATION, describe(table, column.name()) + " contains null values")
                        .schema(table.schema())
                        .table(table.name())
                        .column(column.name());
            }
        });
    }

    private static SqlException undefined(TableDefinition table, String name) {
        return new SqlException(SqlState.UNDEFINED_COLUMN, describe(table, name) + " does not exist");
    }

    private static String describe(TableDefinition table, String name) {
        return "column \"" + name + "\" of relation \"" + table.name() + "\"";
    }
}
