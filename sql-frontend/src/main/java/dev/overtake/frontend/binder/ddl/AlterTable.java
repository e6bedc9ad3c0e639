package dev.overtake.frontend.binder.ddl;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.Relation;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.ddl.Columns;
import dev.overtake.engine.ddl.Constraints;
import dev.overtake.engine.ddl.Relations;
import dev.overtake.frontend.ast.Constraint;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.ast.TableAlteration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** ALTER TABLE. */
final class AlterTable {
    /** As in PostgreSQL, a statement's actions run by their sort, and only within that in the order written. */
    private enum Pass {
        DROP,
        ADD_COLUMN,
        ADD_CONSTRAINT,
        OTHER
    }

    private record Step(Pass pass, Runnable action) {}

    private final Relation relation;
    private final StatementContext context;

    private AlterTable(Relation relation, StatementContext context) {
        this.relation = relation;
        this.context = context;
    }

    static void run(Statement.AlterTable statement, StatementContext context) {
        Relation relation = Relations.lockToAlter(context, Names.of(statement.table(), context), statement.ifExists());
        if (relation != null) {
            var alter = new AlterTable(relation, context);
            statement.actions().stream()
                    .flatMap(action -> alter.steps(action).stream())
                    .sorted(Comparator.comparing(Step::pass))
                    .forEachOrdered(step -> step.action().run());
        }
    }

    private List<Step> steps(TableAlteration alteration) {
        return switch (alteration) {
            case TableAlteration.AddColumn add -> addColumnSteps(add);
            case TableAlteration.DropColumn(Identifier name, boolean ifExists, boolean cascade) ->
                step(Pass.DROP, () -> Columns.drop(context, table(), name.name(), ifExists, cascade));
            case TableAlteration.AddConstraint(var constraint) ->
                step(Pass.ADD_CONSTRAINT, () -> TableConstraints.add(constraint, table(), context));
            // Nothing can depend on a constraint, so CASCADE has nothing to do.
            case TableAlteration.DropConstraint(Identifier name, boolean ifExists, boolean _) ->
                step(Pass.DROP, () -> Constraints.drop(context, table(), name.name(), ifExists));
            case TableAlteration.SetDefault(Identifier name, var value) ->
                value == null
                        ? step(Pass.DROP, () -> Columns.setDefault(context, table(), column(name), null))
                        : step(Pass.OTHER, () -> {
                            var stored = StoredExpression.ofDefault(value, column(name), context);
                            Columns.setDefault(context, table(), column(name), stored.asDefault());
                        });
            case TableAlteration.SetNotNull(Identifier name, boolean notNull) ->
                notNull
                        ? step(Pass.OTHER, () -> Columns.setNotNull(context, table(), column(name)))
                        : step(Pass.DROP, () -> Columns.dropNotNull(context, table(), column(name)));
            case TableAlteration.RenameTable(Identifier newName) ->
                step(Pass.OTHER, () -> Relations.rename(context, relation, newName.name()));
            case TableAlteration.RenameColumn(Identifier name, Identifier newName) ->
                step(Pass.OTHER, () -> renameColumn(name.name(), newName.name()));
            case TableAlteration.RenameConstraint(Identifier name, Identifier newName) ->
                step(Pass.OTHER, () -> Constraints.rename(context, table(), name.name(), newName.name()));
        };
    }

    /** A column's constraints may name the other new columns, so they wait; and they are skipped if it is. */
    private List<Step> addColumnSteps(TableAlteration.AddColumn add) {
        List<Constraint> pending = new ArrayList<>();
        return List.of(
                new Step(Pass.ADD_COLUMN, () -> {
                    if (Columns.isFree(context, table(), add.column().name().name(), add.ifNotExists())) {
                        addColumn(
                                DeclaredColumn.of(add.column(), table().layout().columnCount(), relation.name()));
                        pending.addAll(add.constraints());
                    }
                }),
                new Step(Pass.ADD_CONSTRAINT, () -> TableConstraints.addAll(pending, relation.oid(), context)));
    }

    private void addColumn(DeclaredColumn column) {
        StoredExpression value = column.defineDefault(table(), context);
        ColumnDefinition definition = column.definition().withDefault(value == null ? null : value.asDefault());
        Columns.add(
                context, table(), definition, value == null ? new Columns.Filling.Nulls() : value.asFilling(context));
    }

    private void renameColumn(String name, String newName) {
        Columns.rename(context, table(), name, newName, sql -> SourceText.renameColumn(sql, name, newName));
    }

    /** The table as the steps so far have left it. */
    private TableDefinition table() {
        return context.catalog().table(Relations.asTable(relation).oid());
    }

    private ColumnDefinition column(Identifier name) {
        return Columns.existing(table(), name.name());
    }

    private static List<Step> step(Pass pass, Runnable action) {
        return List.of(new Step(pass, action));
    }
}
