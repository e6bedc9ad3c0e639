package dev.overtake.frontend.binder.ddl;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.ddl.Constraints;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.expression.Formula;
import dev.overtake.frontend.ast.Constraint;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.frontend.binder.ColumnExpressions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Binds constraints and adds them to a table that is locked exclusively. */
final class TableConstraints {
    private TableConstraints() {}

    /** Adds those that were declared together: the checks, the primary key, and the keys that repeat no other. */
    static void addAll(List<Constraint> constraints, int tableOid, StatementContext context) {
        List<Constraint.Key> keys = new ArrayList<>();
        for (Constraint constraint : constraints) {
            switch (constraint) {
                case Constraint.Check check -> addCheck(check, context.catalog().table(tableOid), context);
                case Constraint.Key key -> keys.add(key);
            }
        }
        keys.sort(Comparator.comparing(key -> !key.primary()));
        if (keys.size() > 1 && keys.get(1).primary()) {
            throw Constraints.multiplePrimaryKeys(
                            context.catalog().table(tableOid).name())
                    .position(keys.get(1).offset());
        }
        Map<List<String>, Constraint.Key> distinct = new LinkedHashMap<>();
        for (Constraint.Key key : keys) {
            distinct.merge(key.columns().stream().map(Identifier::name).toList(), key, TableConstraints::merge);
        }
        distinct.values().forEach(key -> addKey(key, context.catalog().table(tableOid), context));
    }

    static void add(Constraint constraint, TableDefinition table, StatementContext context) {
        switch (constraint) {
            case Constraint.Check check -> addCheck(check, table, context);
            case Constraint.Key key -> addKey(key, table, context);
        }
    }

    private static Constraint.Key merge(Constraint.Key first, Constraint.Key repeat) {
        return first.name() != null
                ? first
                : new Constraint.Key(repeat.name(), first.primary(), first.columns(), first.options(), first.offset());
    }

    private static void addKey(Constraint.Key key, TableDefinition table, StatementContext context) {
        StorageOptions.INDEX.check(key.options());
        List<ColumnDefinition> columns = new ArrayList<>();
        for (Identifier name : key.columns()) {
            ColumnDefinition column = table.column(name.name());
            if (column == null) {
                throw new SqlException(
                                SqlState.UNDEFINED_COLUMN, "column \"" + name.name() + "\" named in key does not exist")
                        .position(key.offset());
            }
            if (columns.contains(column)) {
                String sort = key.primary() ? "primary key" : "unique";
                throw new SqlException(
                                SqlState.DUPLICATE_COLUMN,
                                "column \"" + name.name() + "\" appears twice in " + sort + " constraint")
                        .position(key.offset());
            }
            columns.add(column);
        }
        Constraints.addKey(context, table, key.name(), columns, key.primary());
    }

    private static void addCheck(Constraint.Check check, TableDefinition table, StatementContext context) {
        List<ColumnDefinition> columns = table.columns();
        ColumnExpressions.BoundCheck bound = ColumnExpressions.bindCheck(
                check.condition().expression(),
                table.name(),
                columns.stream()
                        .map(column -> new ColumnExpressions.Column(column.name(), column.type(), column.typmod()))
                        .toList(),
                context);
        StoredExpression stored = StoredExpression.of(check.condition(), bound.condition(), context);
        if (!stored.sequenceOids().isEmpty()) {
            throw SqlException.unsupported("a sequence in a check constraint");
        }
        List<Integer> slots = bound.columns();
        var formula = new Formula(bound.condition(), bound.slotCount(), context);
        List<Integer> indexes =
                slots.stream().map(slot -> columns.get(slot).index()).toList();
        Constraints.addCheck(context, table, check.name(), stored.sql(), indexes, row -> {
            for (int slot : slots) {
                table.layout().read(row, columns.get(slot).index(), formula.inputs(), slot);
            }
            return formula.isFalse();
        });
    }
}
