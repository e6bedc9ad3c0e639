package dev.overtake.frontend.binder;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.PlanNode.SetColumn;
import dev.overtake.frontend.ast.FromItem;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Binds UPDATE and DELETE. */
final class Updates {
    private Updates() {}

    static Rows update(Statement.Update statement, Scope outside) {
        Scope withTables = outside.with(statement.with());
        var target = new TargetTable(statement.table(), true, outside.binding());
        FromClause.Source source = source(target, statement.from(), withTables);
        Scope scope = withTables.seeing(source.variables());
        Logical input = scope.where(source.plan(), statement.where());
        SelectList returning = SelectList.of(statement.returning(), scope.in(Clause.RETURNING));
        List<SetColumn> changes = changes(statement.assignments(), target, scope.in(Clause.SET));
        var update = new Logical.Update(input, target.access(), changes, target.checks());
        return returning.finish(update, List.of()).typed(scope.binding());
    }

    static Rows delete(Statement.Delete statement, Scope outside) {
        Scope withTables = outside.with(statement.with());
        var target = new TargetTable(statement.table(), true, outside.binding());
        FromClause.Source source = source(target, statement.using(), withTables);
        Scope scope = withTables.seeing(source.variables());
        var delete = new Logical.Delete(scope.where(source.plan(), statement.where()), target.access());
        return SelectList.returning(statement.returning(), delete, scope);
    }

    private static FromClause.Source source(TargetTable target, List<FromItem> others, Scope scope) {
        var from = new FromClause(scope, RowLocking.none());
        FromClause.Source table = from.declare(new Logical.Scan(target.access()), target.variable(), null);
        return others.isEmpty() ? table : FromClause.product(table, from.bind(others));
    }

    private static List<SetColumn> changes(List<Statement.Assignment> assignments, TargetTable target, Scope scope) {
        var values = new ArrayList<@Nullable Operand>();
        for (Statement.Assignment assignment : assignments) {
            values.add(TargetTable.bindValue(assignment.value(), scope));
        }
        var changes = new TreeMap<Integer, SetColumn>();
        for (int i = 0; i < assignments.size(); i++) {
            ColumnDefinition column = target.column(assignments.get(i).column());
            if (changes.put(column.index(), new SetColumn(column, target.assign(column, values.get(i)))) != null) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR, "multiple assignments to same column \"" + column.name() + "\"");
            }
        }
        return List.copyOf(changes.values());
    }
}
