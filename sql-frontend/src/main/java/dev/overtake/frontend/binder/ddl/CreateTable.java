package dev.overtake.frontend.binder.ddl;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.RelationName;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.ddl.Relations;
import dev.overtake.engine.ddl.Tables;
import dev.overtake.frontend.ast.ColumnDeclaration;
import dev.overtake.frontend.ast.Statement;
import java.util.ArrayList;
import java.util.List;

/** CREATE TABLE. The bare table comes first, so that its name is claimed before any name that is made from it. */
final class CreateTable {
    private CreateTable() {}

    static void run(Statement.CreateTable statement, StatementContext context) {
        RelationName name = Names.of(statement.name(), context);
        if (statement.ifNotExists() && Relations.skipIfExists(context, name)) {
            return;
        }
        List<DeclaredColumn> declared = new ArrayList<>();
        for (ColumnDeclaration column : statement.columns()) {
            declared.add(DeclaredColumn.of(column, declared.size(), name.name()));
        }
        StorageOptions.TABLE.check(statement.options());
        List<ColumnDefinition> bare =
                declared.stream().map(DeclaredColumn::definition).toList();
        TableDefinition table = Tables.create(context, name, bare, statement.ifNotExists());
        if (table == null) {
            return;
        }
        List<ColumnDefinition> columns = new ArrayList<>();
        for (DeclaredColumn column : declared) {
            StoredExpression value = column.defineDefault(table, context);
            columns.add(column.definition().withDefault(value == null ? null : value.asDefault()));
        }
        if (!columns.equals(bare)) {
            context.catalog().replace(context.transaction(), table.withColumns(columns, table.layout()));
        }
        TableConstraints.addAll(statement.constraints(), table.oid(), context);
    }
}
