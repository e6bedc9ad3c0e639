package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.type.Type;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.QualifiedName;
import dev.overtake.frontend.binder.Operand.Typed;
import dev.overtake.frontend.binder.Operand.UntypedLiteral;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Binds value expressions. Comparisons, calls and subqueries have classes of their own. */
final class Expressions {
    /** These all order by code point, as the database does. */
    private static final Set<String> COLLATIONS = Set.of("C", "POSIX", "default", "ucs_basic");

    private Expressions() {}

    static Operand bind(Expression expression, Scope scope) {
        scope.binding().enter(1);
        Operand operand = dispatch(expression, scope);
        scope.binding().leave(1);
        return operand;
    }

    private static Operand dispatch(Expression expression, Scope scope) {
        int start = expression.start();
        return switch (expression) {
            case Expression.NumberLiteral e -> new Typed(scope.coercions().number(e, false, scope.literalUse()), start);
            case Expression.StringLiteral e -> new UntypedLiteral(e.value(), scope.literalUse(), start);
            case Expression.BooleanLiteral e -> new Typed(Constant.of(e.value()), start);
            case Expression.NullLiteral _ -> new UntypedLiteral(null, scope.literalUse(), start);
            case Expression.Parameter e -> scope.binding().parameters().reference(e.number(), start);
            case Expression.ColumnReference e ->
                ColumnReferences.resolve(e, scope).operand(start);
            case Expression.Unary e -> new Typed(unary(e, scope), start);
            case Expression.Binary e -> new Typed(Comparisons.binary(e, scope), start);
            case Expression.And e -> new Typed(new Scalar.And(conditions(e.operands(), "AND", scope)), start);
            case Expression.Or e -> new Typed(new Scalar.Or(conditions(e.operands(), "OR", scope)), start);
            case Expression.Not e -> new Typed(new Scalar.Not(scope.condition(e.operand(), "NOT")), start);
            case Expression.IsNull e -> new Typed(Comparisons.isNull(e, scope), start);
            case Expression.IsTruth e -> new Typed(isTruth(e, scope), start);
            case Expression.IsDistinct e -> new Typed(Comparisons.isDistinct(e, scope), start);
            case Expression.Between e -> new Typed(Comparisons.between(e, scope), start);
            case Expression.InList e -> new Typed(Comparisons.inList(e, scope), start);
            case Expression.Quantified e -> new Typed(Subqueries.quantified(e, scope), start);
            case Expression.Exists e -> new Typed(Subqueries.exists(e, scope), start);
            case Expression.Subquery e -> Subqueries.scalar(e, scope);
            case Expression.Case e -> choice(e, scope);
            case Expression.Cast e -> cast(e, scope);
            case Expression.Collate e -> collate(e, scope);
            case Expression.Coalesce e -> unified(e.operands(), "COALESCE", Scalar.Coalesce::new, start, scope);
            case Expression.Extremum e ->
                unified(
                        e.operands(),
                        e.greatest() ? "GREATEST" : "LEAST",
                        values -> new Scalar.Extremum(e.greatest(), values),
                        start,
                        scope);
            case Expression.NullIf e -> nullIf(e, scope);
            case Expression.FunctionCall e -> new Typed(FunctionCalls.bind(e, scope), start);
            case Expression.ValueFunction e -> FunctionCalls.bind(e, scope);
            case Expression.Row _ ->
                throw SqlException.unsupported("a row as a value").position(start);
            case Expression.Star _ ->
                throw SqlException.unsupported("a whole-row reference").position(start);
            case Expression.Default _ ->
                throw new SqlException(SqlState.SYNTAX_ERROR, "DEFAULT is not allowed in this context").position(start);
        };
    }

    /** Minus signs before a number are part of it, which is how -2147483648 is an integer. */
    private static Scalar unary(Expression.Unary unary, Scope scope) {
        Expression operand = unary;
        boolean negated = false;
        while (operand instanceof Expression.Unary minus && minus.operator().equals("-")) {
            operand = minus.operand();
            negated = !negated;
        }
        return operand instanceof Expression.NumberLiteral number
                ? scope.coercions().number(number, negated, scope.literalUse())
                : scope.binding()
                        .overloads()
                        .operator(unary.operator(), List.of(scope.bind(unary.operand())), unary.offset());
    }

    private static List<Scalar> conditions(List<Expression> operands, String construct, Scope scope) {
        var conditions = new ArrayList<Scalar>(operands.size());
        for (Expression operand : operands) {
            conditions.add(scope.condition(operand, construct));
        }
        return List.copyOf(conditions);
    }

    private static Scalar isTruth(Expression.IsTruth test, Scope scope) {
        Scalar operand = scope.condition(test.operand(), (test.negated() ? "IS NOT " : "IS ") + test.truth());
        return Scalars.notIf(
                test.negated(),
                switch (test.truth()) {
                    case TRUE -> new Scalar.Is(operand, true);
                    case FALSE -> new Scalar.Is(operand, false);
                    case UNKNOWN -> new Scalar.IsNull(operand);
                });
    }

    private static Typed choice(Expression.Case choice, Scope scope) {
        var temporaries = new Temporaries(scope.binding());
        Operand subject = choice.operand() == null
                ? null
                : temporaries.keep(scope.coercions().typed(scope.bind(choice.operand())));
        var conditions = new ArrayList<Scalar>();
        var results = new ArrayList<Operand>();
        for (Expression.When when : choice.whens()) {
            conditions.add(
                    subject == null
                            ? scope.condition(when.condition(), "CASE/WHEN")
                            : Comparisons.compare("=", subject, scope.bind(when.condition()), when.offset(), scope));
            results.add(scope.bind(when.result()));
        }
        // ELSE has the first say in the type of the result.
        results.addFirst(scope.bind(Objects.requireNonNullElse(choice.otherwise(), new Expression.NullLiteral(-1))));
        CommonType common = CommonType.unify(results, "CASE", scope.coercions());
        List<Scalar.When> branches = IntStream.range(0, conditions.size())
                .mapToObj(
                        i -> new Scalar.When(conditions.get(i), common.values().get(i + 1)))
                .toList();
        return new Typed(
                temporaries.around(new Scalar.Case(branches, common.values().getFirst())),
                common.typmod(),
                choice.offset());
    }

    private static Typed cast(Expression.Cast cast, Scope scope) {
        DeclaredType target = TypeNames.resolve(cast.type());
        Operand operand = scope.bind(cast.operand());
        Scalar value = scope.coercions().cast(operand, target.type(), cast.offset());
        return new Typed(Coercions.fit(value, operand, target.typmod(), true), target.typmod(), cast.start());
    }

    private static Operand collate(Expression.Collate collate, Scope scope) {
        Operand operand = scope.bind(collate.operand());
        if (operand instanceof Typed && operand.type().category() != Type.Category.STRING) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "collations are not supported by type " + operand.type())
                    .position(collate.offset());
        }
        QualifiedName collation = collate.collation();
        if (!SystemNames.canBeBuiltIn(collation) || !COLLATIONS.contains(collation.name())) {
            throw SqlException.unsupported("collation \"" + collation.dotted() + "\"")
                    .position(collate.offset());
        }
        return operand;
    }

    private static Typed unified(
            List<Expression> operands,
            String construct,
            Function<List<Scalar>, Scalar> combine,
            int offset,
            Scope scope) {
        CommonType common = CommonType.unify(scope.bindAll(operands), construct, scope.coercions());
        return new Typed(combine.apply(common.values()), common.typmod(), offset);
    }

    private static Typed nullIf(Expression.NullIf nullIf, Scope scope) {
        Operand left = scope.bind(nullIf.left());
        Scalar.Call equality = Comparisons.compare("=", left, scope.bind(nullIf.right()), nullIf.offset(), scope);
        var result = new Scalar.NullIf(
                equality.arguments().getFirst(), equality.arguments().getLast(), equality.function());
        return new Typed(result, result.type().equals(left.type()) ? left.typmod() : Type.NO_TYPMOD, nullIf.offset());
    }
}
