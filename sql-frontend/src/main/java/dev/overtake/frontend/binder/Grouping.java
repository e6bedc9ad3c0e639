package dev.overtake.frontend.binder;

import dev.overtake.engine.catalog.IndexDefinition;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.binder.Operand.Typed;
import dev.overtake.frontend.binder.logical.Logical;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The GROUP BY of one query block. It restates expressions over the input as expressions over a group. */
final class Grouping {
    private final Scope scope;
    private final SelectList list;
    private final Map<Scalar, Slot> keys = new LinkedHashMap<>();

    Grouping(List<Expression> groupBy, SelectList list, Scope scope) {
        this.scope = scope;
        this.list = list;
        groupBy.forEach(this::addKey);
    }

    private void addKey(Expression key) {
        if (key instanceof Expression.Row row) {
            row.fields().forEach(this::addKey);
            return;
        }
        SelectList.Entry entry = list.find(key, Clause.GROUP_BY);
        if (entry.aggregateOffset >= 0) {
            throw AggregateCalls.notAllowed(Clause.GROUP_BY, entry.aggregateOffset);
        }
        // A column keeps its slot, so that subqueries, which are not restated, find it there.
        keys.computeIfAbsent(
                list.scalar(entry),
                value -> value instanceof Slot slot && !entry.references.isEmpty()
                        ? slot
                        : scope.binding().newSlot(value.type()));
    }

    /** Groups the input, and restates the select list and HAVING. */
    Logical apply(Logical input, SelectList.@Nullable Entry having) {
        list.entries().forEach(this::restate);
        List<Scalar> conditions = List.of();
        if (having != null) {
            restate(having);
            conditions = Scalars.conjuncts(list.scalar(having));
        }
        var assignments = new ArrayList<Assignment>();
        keys.forEach((value, slot) -> assignments.add(new Assignment(slot, value)));
        return Logical.filter(
                new Logical.Aggregate(
                        input, assignments, List.copyOf(scope.block().aggregates())),
                conditions);
    }

    private void restate(SelectList.Entry entry) {
        if (!(entry.value instanceof Typed typed)) {
            return;
        }
        Scalar restated = withKeys(typed.scalar());
        for (QueryBlock.Reference reference : entry.references) {
            Slot column = reference.attribute().slot();
            if (!keys.containsKey(column)
                    && Scalars.contains(
                            restated, reference.fromSubquery() ? Scalar.Subquery.class::isInstance : column::equals)) {
                requireDependence(reference);
            }
        }
        entry.value = new Typed(restated, typed.typmod(), typed.offset());
    }

    private Scalar withKeys(Scalar scalar) {
        for (Map.Entry<Scalar, Slot> key : keys.entrySet()) {
            if (key.getKey().equals(scalar)) {
                return key.getValue();
            }
        }
        return Scalars.mapOperands(scalar, this::withKeys);
    }

    /** A column that is not a key must be determined by the keys. */
    private void requireDependence(QueryBlock.Reference reference) {
        Slot column = reference.attribute().slot();
        if (isPrimaryKeyGrouped(reference.variable().table())) {
            keys.put(column, column);
            return;
        }
        String message = reference.fromSubquery()
                ? "subquery uses ungrouped column \"" + reference.dotted() + "\" from outer query"
                : "column \"" + reference.dotted()
                        + "\" must appear in the GROUP BY clause or be used in an aggregate function";
        throw new SqlException(SqlState.GROUPING_ERROR, message).position(reference.offset());
    }

    /** If so, each of the table's columns has one value in a group, and adding it to the keys splits no group. */
    private boolean isPrimaryKeyGrouped(@Nullable TableAccess access) {
        if (access == null) {
            return false;
        }
        IndexDefinition primaryKey = access.table().primaryKey();
        return primaryKey != null
                && access.columns().stream()
                        .filter(column -> primaryKey.covers(column.definition()))
                        .allMatch(column -> keys.containsKey(column.slot()));
    }
}
