package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.Query;
import dev.overtake.frontend.binder.Operand.Typed;
import dev.overtake.frontend.binder.logical.Logical;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Binds queries that stand inside expressions. */
final class Subqueries {
    private Subqueries() {}

    static Typed scalar(Expression.Subquery subquery, Scope scope) {
        Rows rows = bind(subquery.query(), subquery.offset(), scope);
        if (rows.attributes().size() != 1) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "subquery must return only one column")
                    .position(subquery.offset());
        }
        Attribute column = rows.attributes().getFirst();
        scope.binding().subqueryNames().put(subquery.offset(), column.name());
        int subplan = scope.binding().addSubquery(rows.plan());
        return new Typed(new Scalar.ScalarSubquery(subplan, column.slot()), column.typmod(), subquery.offset());
    }

    static Scalar exists(Expression.Exists exists, Scope scope) {
        Logical plan = bind(exists.query(), exists.offset(), scope).plan();
        return new Scalar.Exists(scope.binding().addSubquery(withoutSelectList(plan)));
    }

    /** Drops what cannot change whether there are rows. Like PostgreSQL, EXISTS does not evaluate its select list. */
    private static Logical withoutSelectList(Logical plan) {
        return switch (plan) {
            case Logical.Project project -> withoutSelectList(project.input());
            case Logical.Sort sort -> withoutSelectList(sort.input());
            case Logical.Distinct distinct -> withoutSelectList(distinct.input());
            default -> plan;
        };
    }

    static Scalar quantified(Expression.Quantified test, Scope scope) {
        Rows rows = bind(test.query(), test.offset(), scope);
        List<Operand> left = Comparisons.fields(test.left(), scope);
        List<Operand> right = columns(rows, left.size(), test.offset());
        boolean all = test.quantifier() == Expression.Quantifier.ALL;
        if (test.operator().equals(all ? "<>" : "=")) {
            Scalar membership = membership(left, right, rows.plan(), test.offset(), scope);
            if (membership != null) {
                return Scalars.notIf(all, membership);
            }
        }
        if (left.size() == 1) {
            Scalar.Call call =
                    Comparisons.compare(test.operator(), left.getFirst(), right.getFirst(), test.offset(), scope);
            int subplan = scope.binding().addSubquery(rows.plan());
            return new Scalar.Quantified(
                    call.arguments().getFirst(),
                    call.function(),
                    all,
                    subplan,
                    call.arguments().getLast());
        }
        ScalarFunction isTrue =
                scope.binding().overloads().operatorFor("=", List.of(Types.BOOL, Types.BOOL), test.offset());
        return compareInside(
                test.operator(),
                left,
                rows,
                test.offset(),
                scope,
                (subplan, outcome) -> new Scalar.Quantified(Constant.of(true), isTrue, all, subplan, outcome));
    }

    /** {@code (a, b) operator (SELECT x, y)}. */
    static Scalar compareRow(
            String operator, Expression.Row row, Expression.Subquery subquery, int offset, Scope scope) {
        Rows rows = bind(subquery.query(), subquery.offset(), scope);
        return compareInside(operator, scope.bindAll(row.fields()), rows, offset, scope, Scalar.ScalarSubquery::new);
    }

    /** IN as a test that a hash table can answer, or null if the equality of some field does not allow that. */
    private static @Nullable Scalar membership(
            List<Operand> left, List<Operand> right, Logical plan, int offset, Scope scope) {
        var operands = new ArrayList<Scalar>();
        var columns = new ArrayList<Scalar>();
        for (int i = 0; i < left.size(); i++) {
            Scalar.Call equality = Comparisons.compare("=", left.get(i), right.get(i), offset, scope);
            if (equality.function().comparison() == null) {
                return null;
            }
            Type type = Comparisons.keyType(equality.function());
            operands.add(scope.coercions().coerce(new Typed(equality.arguments().getFirst(), offset), type));
            columns.add(scope.coercions().coerce(new Typed(equality.arguments().getLast(), offset), type));
        }
        return new Scalar.InSubquery(List.copyOf(operands), scope.binding().addSubquery(plan), List.copyOf(columns));
    }

    /** Has the subquery compare each of its rows with {@code left}, and yield the outcome as its column. */
    private static Scalar compareInside(
            String operator,
            List<Operand> left,
            Rows rows,
            int offset,
            Scope scope,
            BiFunction<Integer, Scalar, Scalar> use) {
        var temporaries = new Temporaries(scope.binding());
        List<Operand> kept = left.stream()
                .map(field -> field instanceof Typed typed ? temporaries.keepInSlot(typed) : field)
                .toList();
        Scalar test = Comparisons.compareRows(operator, kept, columns(rows, left.size(), offset), offset, scope);
        Slot outcome = scope.binding().newSlot(Types.BOOL);
        int subplan =
                scope.binding().addSubquery(new Logical.Project(rows.plan(), List.of(new Assignment(outcome, test))));
        return temporaries.around(use.apply(subplan, outcome));
    }

    private static List<Operand> columns(Rows rows, int expected, int offset) {
        int count = rows.attributes().size();
        if (count != expected) {
            throw new SqlException(
                            SqlState.SYNTAX_ERROR,
                            "subquery has too " + (count > expected ? "many" : "few") + " columns")
                    .position(offset);
        }
        return rows.attributes().stream()
                .<Operand>map(attribute -> attribute.operand(offset))
                .toList();
    }

    private static Rows bind(Query query, int offset, Scope scope) {
        if (scope.clause() == Clause.CHECK || scope.clause() == Clause.DEFAULT) {
            String place = scope.clause() == Clause.CHECK ? "check constraint" : "DEFAULT expression";
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot use subquery in " + place).position(offset);
        }
        return Queries.bind(query, scope.nested()).typed(scope.binding());
    }
}
