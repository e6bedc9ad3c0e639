package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.plan.PlanNode.RowLock;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.Query;
import dev.overtake.frontend.ast.SelectItem;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Binds a query: its body, and then the clauses that order, lock and limit the result. */
final class Queries {
    private static final List<SelectItem> ALL_COLUMNS =
            List.of(new SelectItem(new Expression.Star(List.of(), -1), null));

    /** A select becomes several operators, one above the other. */
    private static final int LEVELS_PER_SELECT = 4;

    private Queries() {}

    /** @param scope that of a new query block */
    static BoundQuery bind(Query query, Scope scope) {
        return bind(query, scope, null);
    }

    /** @param inherited the locking that the query around this one asks of it */
    static BoundQuery bind(Query query, Scope scope, Query.@Nullable Locking inherited) {
        int levels = query.body() instanceof Query.SetOperation ? 1 : LEVELS_PER_SELECT;
        scope.binding().enter(levels);
        Scope inner = scope.with(query.with());
        var locks = new RowLocking(query.locking(), inherited);
        BoundQuery bound = switch (query.body()) {
            case Query.Select select -> select(query, select, locks, inner);
            case Query.Values values -> {
                if (!query.locking().isEmpty()) {
                    throw locks.notApplicableTo("VALUES");
                }
                yield ordered(query, values(values, inner), "*VALUES*", locks, inner);
            }
            case Query.SetOperation operation -> {
                locks.forbidWith("UNION/INTERSECT/EXCEPT");
                yield ordered(query, setOperation(operation, inner), null, locks, inner);
            }
        };
        scope.binding().leave(levels);
        return bound;
    }

    /** Clauses are bound in PostgreSQL's order, which decides the types of parameters and which error is reported. */
    private static BoundQuery select(Query query, Query.Select select, RowLocking locks, Scope outside) {
        outside.binding().countRelation();
        FromClause.Source from = new FromClause(outside, locks).bind(select.from());
        Scope scope = outside.seeing(from.variables()).in(Clause.SELECT);
        boolean matched = select.distinct()
                || !select.groupBy().isEmpty()
                || !query.orderBy().isEmpty();
        SelectList list = SelectList.of(select.items(), matched ? scope.pinningLiterals() : scope);
        Logical plan = scope.where(from.plan(), select.where());
        SelectList.Entry having = select.having() == null ? null : list.having(select.having());
        var ordering = new Ordering(query.orderBy(), list);
        var grouping = new Grouping(select.groupBy(), list, scope);
        if (!select.distinctOn().isEmpty()) {
            ordering.distinctOn(select.distinctOn());
        } else if (select.distinct()) {
            ordering.distinctRows();
        }
        if (select.distinct()) {
            locks.forbidWith("DISTINCT clause");
        }
        boolean grouped = !select.groupBy().isEmpty()
                || having != null
                || !scope.block().aggregates().isEmpty();
        if (grouped) {
            locks.forbidWith(
                    !select.groupBy().isEmpty()
                            ? "GROUP BY clause"
                            : having != null ? "HAVING clause" : "aggregate functions");
            plan = grouping.apply(plan, having);
        }
        for (Logical.Series series : scope.block().series()) {
            locks.forbidWith("set-returning functions in the target list");
            if (grouped || !select.distinctOn().isEmpty()) {
                throw SqlException.unsupported(
                        "a set-returning function in a select list with grouping or DISTINCT ON");
            }
            plan = new Logical.Join(JoinKind.INNER, plan, series, List.of());
        }
        return finish(query, ordering.apply(plan), list, locks, scope);
    }

    /** Applies ORDER BY and LIMIT to rows that have no select list. Only those with a name allow expressions as keys. */
    private static BoundQuery ordered(Query query, Rows rows, @Nullable String name, RowLocking locks, Scope outside) {
        Scope scope = outside.seeing(List.of(RangeVariable.of(name, rows.attributes())));
        SelectList list = SelectList.of(ALL_COLUMNS, scope);
        var ordering = new Ordering(query.orderBy(), list);
        if (name == null && list.entries().size() > rows.attributes().size()) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "invalid UNION/INTERSECT/EXCEPT ORDER BY clause")
                    .detail("Only result column names can be used, not expressions or functions.")
                    .hint("Add the expression/function to every SELECT, or move the UNION into a FROM clause.")
                    .position(list.entries().get(rows.attributes().size()).value.offset());
        }
        if (!scope.block().aggregates().isEmpty()) {
            throw AggregateCalls.notAllowed(
                    Clause.VALUES, scope.block().aggregateOffsets().getFirst());
        }
        return finish(query, ordering.apply(rows.plan()), list, locks, scope);
    }

    private static BoundQuery finish(Query query, Logical sorted, SelectList list, RowLocking locks, Scope scope) {
        Scalar offset = rowCount(query.skip(), Clause.OFFSET, scope);
        Scalar count = rowCount(query.limit(), Clause.LIMIT, scope);
        boolean limited = query.limit() != null || query.skip() != null;
        List<RowLock> rowLocks = locks.finish();
        if (rowLocks.isEmpty() || (!limited && query.locking().isEmpty())) {
            BoundQuery bound = list.finish(sorted, rowLocks);
            return limited ? limit(bound, count, offset) : bound;
        }
        scope.binding().countEffect();
        BoundQuery bound = list.finish(new Logical.Lock(sorted, rowLocks), List.of());
        return limited ? limit(bound, count, offset) : bound;
    }

    private static BoundQuery limit(BoundQuery query, Scalar count, Scalar offset) {
        return new BoundQuery(new Logical.Limit(query.plan(), count, offset), query.outputs(), query.pendingLocks());
    }

    private static Scalar rowCount(@Nullable Expression expression, Clause clause, Scope scope) {
        if (expression == null) {
            return Constant.nullOf(Types.INT8);
        }
        int references = scope.block().referenceCount();
        Scalar count = scope.coercions().require(scope.in(clause).bind(expression), Types.INT8, clause.label());
        if (scope.block().referenceCount() > references) {
            throw new SqlException(
                            SqlState.INVALID_COLUMN_REFERENCE,
                            "argument of " + clause.label() + " must not contain variables")
                    .position(
                            scope.block().referencesSince(references).getFirst().offset());
        }
        return count;
    }

    private static Rows values(Query.Values values, Scope scope) {
        scope.binding().countRelation();
        Scope place = scope.in(Clause.VALUES);
        var operands = new ArrayList<List<Operand>>();
        for (List<Expression> row : values.rows()) {
            operands.add(place.bindAll(row));
            requireSameLength(row, values.rows().getFirst());
        }
        var attributes = new ArrayList<Attribute>();
        var columns = new ArrayList<List<Scalar>>();
        for (int i = 0; i < operands.getFirst().size(); i++) {
            CommonType column = CommonType.unify(column(operands, i), "VALUES", scope.coercions());
            attributes.add(new Attribute("column" + (i + 1), scope.binding().newSlot(column.type()), column.typmod()));
            columns.add(column.values());
        }
        List<List<Scalar>> rows = IntStream.range(0, operands.size())
                .mapToObj(i -> column(columns, i))
                .toList();
        return new Rows(
                new Logical.Values(attributes.stream().map(Attribute::slot).toList(), rows), attributes);
    }

    private static <T> List<T> column(List<List<T>> rows, int index) {
        return rows.stream().map(row -> row.get(index)).toList();
    }

    static void requireSameLength(List<Expression> row, List<Expression> firstRow) {
        if (row.size() != firstRow.size()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "VALUES lists must all be the same length")
                    .position(row.getFirst().start());
        }
    }

    private static Rows setOperation(Query.SetOperation operation, Scope scope) {
        String construct = operation.operator().name();
        BoundQuery left = branch(operation.left(), scope);
        BoundQuery right = branch(operation.right(), scope);
        if (left.outputs().size() != right.outputs().size()) {
            throw new SqlException(
                            SqlState.SYNTAX_ERROR, "each " + construct + " query must have the same number of columns")
                    .position(
                            right.outputs().isEmpty()
                                    ? SqlException.NO_POSITION
                                    : right.outputs().getFirst().value().offset());
        }
        var attributes = new ArrayList<Attribute>();
        var pairs = new ArrayList<List<Scalar>>();
        for (int i = 0; i < left.outputs().size(); i++) {
            BoundQuery.Output first = left.outputs().get(i);
            CommonType common = CommonType.unify(
                    List.of(first.value(), right.outputs().get(i).value()), construct, scope.coercions());
            attributes.add(new Attribute(first.name(), scope.binding().newSlot(common.type()), common.typmod()));
            pairs.add(common.values());
        }
        var plan = new Logical.SetOperation(
                operation.operator(),
                operation.all(),
                attributes.stream().map(Attribute::slot).toList(),
                new Logical.Branch(left.plan(), column(pairs, 0)),
                new Logical.Branch(right.plan(), column(pairs, 1)));
        return new Rows(plan, attributes);
    }

    private static BoundQuery branch(Query query, Scope scope) {
        new RowLocking(query.locking(), null).forbidWith("UNION/INTERSECT/EXCEPT");
        return bind(query, scope.nested());
    }
}
