package dev.overtake.engine.catalog;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.row.KeyColumn;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Values;
import dev.overtake.store.UniqueViolation;
import java.util.List;
import java.util.StringJoiner;

/** The errors for a row, given in its stored form, that breaks a constraint of its table. */
public final class Violations {
    /** A row's values are cut to this many characters, as in PostgreSQL. A key's are not. */
    private static final int MAX_SHOWN = 64;

    private Violations() {}

    public static SqlException duplicateKey(TableDefinition table, UniqueViolation violation, SessionContext session) {
        IndexDefinition index = table.indexStoredIn(violation.index());
        return about(
                        table,
                        SqlState.UNIQUE_VIOLATION,
                        "duplicate key value violates unique constraint \"" + index.name() + "\"")
                .detail(describeKey(table, index.columns(), violation.data(), session) + " already exists.")
                .constraint(index.name());
    }

    public static SqlException notNull(
            TableDefinition table, ColumnDefinition column, byte[] row, SessionContext session) {
        String message = "null value in column \"%s\" of relation \"%s\" violates not-null constraint"
                .formatted(column.name(), table.name());
        return about(table, SqlState.NOT_NULL_VIOLATION, message)
                .detail(describeRow(table, row, session))
                .column(column.name());
    }

    public static SqlException check(TableDefinition table, String checkName, byte[] row, SessionContext session) {
        String message =
                "new row for relation \"%s\" violates check constraint \"%s\"".formatted(table.name(), checkName);
        return about(table, SqlState.CHECK_VIOLATION, message)
                .detail(describeRow(table, row, session))
                .constraint(checkName);
    }

    /** For example, {@code Key (a, b)=(1, x)}. */
    public static String describeKey(TableDefinition table, List<KeyColumn> key, byte[] row, SessionContext session) {
        var names = new StringJoiner(", ", "Key (", ")");
        var values = new StringJoiner(", ", "=(", ")");
        for (KeyColumn part : key) {
            ColumnDefinition column = table.columnAt(part.column());
            names.add(Identifiers.quoteIfNeeded(column.name()));
            values.add(show(table, column, row, session));
        }
        return names.toString() + values;
    }

    private static String describeRow(TableDefinition table, byte[] row, SessionContext session) {
        var values = new StringJoiner(", ", "Failing row contains (", ").");
        for (ColumnDefinition column : table.columns()) {
            String value = show(table, column, row, session);
            boolean tooLong = value.codePointCount(0, value.length()) > MAX_SHOWN;
            values.add(tooLong ? value.substring(0, value.offsetByCodePoints(0, MAX_SHOWN)) + "..." : value);
        }
        return values.toString();
    }

    private static String show(TableDefinition table, ColumnDefinition column, byte[] row, SessionContext session) {
        var value = new Values(1);
        table.layout().read(row, column.index(), value, 0);
        return value.isNull(0)
                ? "null"
                : column.type().toText(value, 0, session).toString();
    }

    private static SqlException about(TableDefinition table, SqlState state, String message) {
        return new SqlException(state, message).schema(table.schema()).table(table.name());
    }
}
