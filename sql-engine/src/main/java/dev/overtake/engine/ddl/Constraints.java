package dev.overtake.engine.ddl;

import dev.overtake.engine.catalog.CheckDefinition;
import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.IndexDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.row.KeyColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adds, drops and renames the CHECK, UNIQUE and PRIMARY KEY constraints of a table that is locked exclusively. */
public final class Constraints {
    private Constraints() {}

    /** Adds a check, under a generated name if it has none, unless {@code isViolatedBy} some row of the table. */
    public static void addCheck(
            StatementContext context,
            TableDefinition table,
            @Nullable String givenName,
            String sql,
            List<Integer> columns,
            Predicate<byte[]> isViolatedBy) {
        String name = givenName != null ? givenName : checkName(context, table, columns);
        requireFreeName(table, name);
        Tables.forEachRow(context, table, row -> {
            if (isViolatedBy.test(row)) {
                throw new SqlException(
                                SqlState.CHECK_VIOLATION, "check " + describe(table, name) + " is violated by some row")
                        .schema(table.schema())
                        .table(table.name())
                        .constraint(name);
            }
        });
        List<CheckDefinition> checks = new ArrayList<>(table.checks());
        checks.add(new CheckDefinition(name, sql, columns));
        context.catalog().replace(context.transaction(), table.withChecks(checks));
    }

    /** Adds a UNIQUE constraint or a PRIMARY KEY, which also makes its columns NOT NULL. */
    public static void addKey(
            StatementContext context,
            TableDefinition table,
            @Nullable String name,
            List<ColumnDefinition> columns,
            boolean primary) {
        if (primary && table.primaryKey() != null) {
            throw multiplePrimaryKeys(table.name());
        }
        // A name that is an index's too is reported as a relation's.
        if (name != null && !Relations.exists(context, table.schema(), name)) {
            requireFreeName(table, name);
        }
        List<KeyColumn> key = columns.stream()
                .map(column -> KeyColumn.ascending(column.index()))
                .toList();
        var kind = primary ? IndexDefinition.Kind.PRIMARY_KEY : IndexDefinition.Kind.UNIQUE_CONSTRAINT;
        Indexes.create(context, table, name, kind, key, false);
        if (primary) {
            columns.forEach(
                    column -> Columns.setNotNull(context, context.catalog().table(table.oid()), column));
        }
    }

    public static void drop(StatementContext context, TableDefinition table, String name, boolean ifExists) {
        IndexDefinition key = key(table, name);
        List<CheckDefinition> checks = new ArrayList<>(table.checks());
        if (key != null) {
            context.catalog().drop(context.transaction(), key);
        } else if (checks.removeIf(check -> check.name().equals(name))) {
            context.catalog().replace(context.transaction(), table.withChecks(checks));
        } else {
            Excuses.absent(
                    context,
                    new SqlException(SqlState.UNDEFINED_OBJECT, describe(table, name) + " does not exist"),
                    ifExists);
        }
    }

    public static void rename(StatementContext context, TableDefinition table, String name, String newName) {
        if (!has(table, name)) {
            throw new SqlException(
                    SqlState.UNDEFINED_OBJECT,
                    "constraint \"" + name + "\" for table \"" + table.name() + "\" does not exist");
        }
        IndexDefinition key = key(table, name);
        if (key != null) {
            Relations.rename(context, key, newName);
            return;
        }
        requireFreeName(table, newName);
        List<CheckDefinition> checks = table.checks().stream()
                .map(check ->
                        check.name().equals(name) ? new CheckDefinition(newName, check.sql(), check.columns()) : check)
                .toList();
        context.catalog().replace(context.transaction(), table.withChecks(checks));
    }

    public static SqlException multiplePrimaryKeys(String tableName) {
        return new SqlException(
                SqlState.INVALID_TABLE_DEFINITION,
                "multiple primary keys for table \"" + tableName + "\" are not allowed");
    }

    static void requireFreeName(TableDefinition table, String name) {
        if (has(table, name)) {
            throw new SqlException(
                    SqlState.DUPLICATE_OBJECT,
                    "constraint \"" + name + "\" for relation \"" + table.name() + "\" already exists");
        }
    }

    /** A constraint's name need only be unique in its table, but a generated one avoids all those of its schema. */
    static boolean isUsedInSchema(StatementContext context, String schema, String name) {
        return context.catalog().relations().stream()
                .anyMatch(relation -> relation instanceof TableDefinition table
                        && table.schema().equals(schema)
                        && has(table, name));
    }

    private static String checkName(StatementContext context, TableDefinition table, List<Integer> columns) {
        List<String> named =
                columns.size() == 1 ? List.of(table.columnAt(columns.getFirst()).name()) : List.of();
        return new GeneratedName(table.name(), named, "check")
                .choose(candidate -> !isUsedInSchema(context, table.schema(), candidate));
    }

    private static boolean has(TableDefinition table, String name) {
        return key(table, name) != null
                || table.checks().stream().anyMatch(check -> check.name().equals(name));
    }

    private static @Nullable IndexDefinition key(TableDefinition table, String name) {
        for (IndexDefinition index : table.indexes()) {
            if (index.kind().isConstraint() && index.name().equals(name)) {
                return index;
            }
        }
        return null;
    }

    private static String describe(TableDefinition table, String name) {
        return "constraint \"" + name + "\" of relation \"" + table.name() + "\"";
    }
}
