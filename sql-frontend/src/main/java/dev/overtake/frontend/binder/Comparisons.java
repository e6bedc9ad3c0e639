package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.Comparison;
import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.binder.Operand.Typed;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds infix operators, and the predicates that are defined by them. Rows are compared field by field. */
final class Comparisons {
    private Comparisons() {}

    static Scalar binary(Expression.Binary binary, Scope scope) {
        if (binary.left() instanceof Expression.Row row) {
            if (binary.right() instanceof Expression.Subquery subquery) {
                return Subqueries.compareRow(binary.operator(), row, subquery, binary.offset(), scope);
            }
            if (binary.right() instanceof Expression.Row other) {
                return compareRows(
                        binary.operator(),
                        scope.bindAll(row.fields()),
                        scope.bindAll(other.fields()),
                        binary.offset(),
                        scope);
            }
        }
        List<Operand> operands = List.of(scope.bind(binary.left()), scope.bind(binary.right()));
        return scope.binding().overloads().operator(binary.operator(), operands, binary.offset());
    }

    static Scalar isNull(Expression.IsNull test, Scope scope) {
        return Scalars.and(fields(test.operand(), scope).stream()
                .map(field -> Scalars.notIf(
                        test.negated(), new Scalar.IsNull(scope.coercions().anyType(field))))
                .toList());
    }

    static Scalar isDistinct(Expression.IsDistinct test, Scope scope) {
        if (test.right() instanceof Expression.NullLiteral || test.left() instanceof Expression.NullLiteral) {
            Operand other = scope.bind(test.right() instanceof Expression.NullLiteral ? test.left() : test.right());
            return Scalars.notIf(
                    !test.negated(), new Scalar.IsNull(scope.coercions().anyType(other)));
        }
        List<Operand> left = fields(test.left(), scope);
        List<Operand> right = fieldsLike(test.left(), test.right(), scope);
        requireSameLength(left, right, test.offset());
        var differences = new ArrayList<Scalar>();
        for (int i = 0; i < left.size(); i++) {
            Scalar.Call equality = compare("=", left.get(i), right.get(i), test.offset(), scope);
            differences.add(new Scalar.IsDistinct(
                    equality.arguments().getFirst(), equality.arguments().getLast(), equality.function()));
        }
        return Scalars.notIf(test.negated(), Scalars.or(differences));
    }

    static Scalar between(Expression.Between between, Scope scope) {
        var temporaries = new Temporaries(scope.binding());
        List<Operand> value = keep(fields(between.operand(), scope), temporaries);
        List<Operand> low = fieldsLike(between.operand(), between.low(), scope);
        List<Operand> high = fieldsLike(between.operand(), between.high(), scope);
        Scalar within;
        if (between.symmetric()) {
            low = keep(low, temporaries);
            high = keep(high, temporaries);
            within = Scalars.or(List.of(
                    within(value, low, high, between.offset(), scope),
                    within(value, high, low, between.offset(), scope)));
        } else {
            within = within(value, low, high, between.offset(), scope);
        }
        return temporaries.around(Scalars.notIf(between.negated(), within));
    }

    private static Scalar within(List<Operand> value, List<Operand> low, List<Operand> high, int offset, Scope scope) {
        return Scalars.and(
                List.of(compareRows(">=", value, low, offset, scope), compareRows("<=", value, high, offset, scope)));
    }

    static Scalar inList(Expression.InList in, Scope scope) {
        List<Operand> left = fields(in.operand(), scope);
        List<List<Operand>> items = new ArrayList<>();
        for (Expression value : in.values()) {
            items.add(fieldsLike(in.operand(), value, scope));
        }
        if (!(in.operand() instanceof Expression.Row) && items.size() > 1) {
            Scalar uniform = uniformList(
                    left.getFirst(), items.stream().map(List::getFirst).toList(), in.offset(), scope);
            if (uniform != null) {
                return Scalars.notIf(in.negated(), uniform);
            }
        }
        var temporaries = new Temporaries(scope.binding());
        List<Operand> value = items.size() == 1 ? left : keep(left, temporaries);
        List<Scalar> tests = items.stream()
                .map(item -> compareRows(in.negated() ? "<>" : "=", value, item, in.offset(), scope))
                .toList();
        return temporaries.around(in.negated() ? Scalars.and(tests) : Scalars.or(tests));
    }

    /** IN as one membership test, or null if the items have no type in common with the operand. */
    private static @Nullable Scalar uniformList(Operand operand, List<Operand> items, int offset, Scope scope) {
        Coercions coercions = scope.coercions();
        Type common = CommonType.find(
                Stream.concat(Stream.of(operand), items.stream()).toList(), coercions);
        if (common == null) {
            return null;
        }
        ScalarFunction equality = scope.binding().overloads().operatorFor("=", List.of(operand.type(), common), offset);
        Type keyType = equality.comparison() == null ? common : keyType(equality);
        List<Scalar> values = items.stream()
                .map(item -> coercions.coerce(new Typed(coercions.coerce(item, common), item.offset()), keyType))
                .toList();
        Operand sought = operand instanceof Typed typed
                ? new Typed(Scalars.widened(typed.scalar(), keyType), operand.offset())
                : operand;
        return new Scalar.InList(coercions.coerce(sought, keyType), values);
    }

    /** The type that holds both operands of an equality that agrees with their keys. */
    static Type keyType(ScalarFunction equality) {
        Type left = equality.argumentTypes().getFirst();
        Type right = equality.argumentTypes().getLast();
        if (left.category() == Type.Category.STRING && !left.equals(right)) {
            return Types.TEXT;
        }
        return left.length() >= right.length() ? left : right;
    }

    static Scalar.Call compare(String operator, Operand left, Operand right, int offset, Scope scope) {
        Parameters parameters = scope.binding().parameters();
        List<Operand> operands = List.of(parameters.refreshed(left), parameters.refreshed(right));
        Scalar.Call call = scope.binding().overloads().operator(operator, operands, offset);
        if (!call.type().equals(Types.BOOL)) {
            throw new SqlException(
                            SqlState.DATATYPE_MISMATCH,
                            "row comparison operator must yield type boolean, not type " + call.type())
                    .position(offset);
        }
        return call;
    }

    /** Compares two rows, or two single values. */
    static Scalar compareRows(String operator, List<Operand> left, List<Operand> right, int offset, Scope scope) {
        requireSameLength(left, right, offset);
        if (left.isEmpty()) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot compare rows of zero length")
                    .position(offset);
        }
        Comparison comparison = Comparison.bySymbol(operator);
        if (left.size() > 1
                && comparison != null
                && comparison != Comparison.EQUAL
                && comparison != Comparison.NOT_EQUAL) {
            return orderRows(operator, left, right, offset, scope);
        }
        var tests = new ArrayList<Scalar>();
        for (int i = 0; i < left.size(); i++) {
            tests.add(compare(operator, left.get(i), right.get(i), offset, scope));
        }
        if (left.size() > 1 && comparison == null) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "could not determine interpretation of row comparison operator " + operator)
                    .position(offset);
        }
        return comparison == Comparison.NOT_EQUAL ? Scalars.or(tests) : Scalars.and(tests);
    }

    /** {@code (a, b) > (x, y)} becomes {@code a >= x AND (a > x OR b > y)}, whose first part can bound an index scan. */
    private static Scalar orderRows(String operator, List<Operand> left, List<Operand> right, int offset, Scope scope) {
        scope.binding().enter(1);
        var temporaries = new Temporaries(scope.binding());
        Operand first = temporaries.keep(left.getFirst());
        Operand other = temporaries.keep(right.getFirst());
        String strict = operator.substring(0, 1);
        Scalar notBeyond = compare(strict + "=", first, other, offset, scope);
        Scalar decided = compare(strict, first, other, offset, scope);
        Scalar rest =
                compareRows(operator, left.subList(1, left.size()), right.subList(1, right.size()), offset, scope);
        scope.binding().leave(1);
        return temporaries.around(Scalars.and(List.of(notBeyond, Scalars.or(List.of(decided, rest)))));
    }

    /** The fields of a row, or the one value of any other expression. */
    static List<Operand> fields(Expression expression, Scope scope) {
        return fieldsLike(expression, expression, scope);
    }

    /** The fields of what is compared with {@code model}: both must be rows, or neither. */
    private static List<Operand> fieldsLike(Expression model, Expression expression, Scope scope) {
        if (!(model instanceof Expression.Row)) {
            return List.of(scope.bind(expression));
        }
        if (expression instanceof Expression.Row row) {
            return scope.bindAll(row.fields());
        }
        throw SqlException.unsupported("comparing a row with a single value").position(expression.start());
    }

    private static List<Operand> keep(List<Operand> fields, Temporaries temporaries) {
        return fields.stream().map(temporaries::keep).toList();
    }

    private static void requireSameLength(List<Operand> left, List<Operand> right, int offset) {
        if (left.size() != right.size()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "unequal number of entries in row expressions")
                    .position(offset);
        }
    }
}
