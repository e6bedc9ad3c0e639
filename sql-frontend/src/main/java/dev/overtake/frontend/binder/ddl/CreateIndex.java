package dev.overtake.frontend.binder.ddl;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.IndexDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.ddl.Indexes;
import dev.overtake.engine.ddl.Relations;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.row.KeyColumn;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.SortKey;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.ilock.TableLockMode;

/** CREATE INDEX. */
final class CreateIndex {
    private CreateIndex() {}

    static void run(Statement.CreateIndex statement, StatementContext context) {
        TableDefinition table = Relations.lockTable(context, Names.of(statement.table(), context), TableLockMode.SHARE);
        if (statement.method() != null) {
            checkMethod(statement.method().name());
        }
        if (statement.where() != null) {
            throw SqlException.unsupported("a partial index")
                    .position(statement.where().expression().start());
        }
        StorageOptions.INDEX.check(statement.options());
        Indexes.create(
                context,
                table,
                statement.name() == null ? null : statement.name().name(),
                statement.unique() ? IndexDefinition.Kind.UNIQUE : IndexDefinition.Kind.PLAIN,
                statement.keys().stream().map(key -> keyColumn(key, table)).toList(),
                statement.ifNotExists());
    }

    private static void checkMethod(String method) {
        switch (method) {
            case "btree" -> {}
            case "hash", "gist", "spgist", "gin", "brin" ->
                throw SqlException.unsupported("access method \"" + method + "\"");
            default ->
                throw new SqlException(SqlState.UNDEFINED_OBJECT, "access method \"" + method + "\" does not exist");
        }
    }

    private static KeyColumn keyColumn(SortKey key, TableDefinition table) {
        if (!(key.expression() instanceof Expression.ColumnReference reference)
                || !reference.qualifier().isEmpty()) {
            throw SqlException.unsupported("an index on an expression")
                    .position(key.expression().start());
        }
        ColumnDefinition column = table.column(reference.name());
        if (column == null) {
            throw new SqlException(SqlState.UNDEFINED_COLUMN, "column \"" + reference.name() + "\" does not exist");
        }
        return new KeyColumn(column.index(), key.descending(), key.nullsFirst());
    }
}
