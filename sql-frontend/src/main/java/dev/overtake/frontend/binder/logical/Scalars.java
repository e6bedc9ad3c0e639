package dev.overtake.frontend.binder.logical;

import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.function.comparison.Comparisons;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Takes scalars apart and puts them together. Nothing here looks into the plan of a subquery. */
public final class Scalars {
    private Scalars() {}

    /** The conditions that must all be true for this one to be. */
    public static List<Scalar> conjuncts(Scalar condition) {
        return condition instanceof Scalar.And(var operands)
                ? operands.stream()
                        .flatMap(operand -> conjuncts(operand).stream())
                        .toList()
                : List.of(condition);
    }

    public static Scalar and(List<Scalar> conditions) {
        return switch (conditions.size()) {
            case 0 -> Constant.of(true);
            case 1 -> conditions.getFirst();
            default -> new Scalar.And(List.copyOf(conditions));
        };
    }

    public static Scalar or(List<Scalar> conditions) {
        return switch (conditions.size()) {
            case 0 -> Constant.of(false);
            case 1 -> conditions.getFirst();
            default -> new Scalar.Or(List.copyOf(conditions));
        };
    }

    public static Scalar notIf(boolean negated, Scalar condition) {
        return negated ? new Scalar.Not(condition) : condition;
    }

    /** An operand as it is compared with one of another type: a date or a timestamp may become a wider kind. */
    public static Scalar widened(Scalar operand, Type other) {
        ScalarFunction widening = Comparisons.widening(operand.type(), other);
        return widening == null ? operand : new Scalar.Call(widening, List.of(operand));
    }

    /** Whether the test holds for the scalar or for any part of it. */
    public static boolean contains(Scalar scalar, Predicate<Scalar> test) {
        if (test.test(scalar)) {
            return true;
        }
        for (Scalar child : scalar.children()) {
            if (contains(child, test)) {
                return true;
            }
        }
        return false;
    }

    public static boolean isVolatileCall(Scalar scalar) {
        return scalar instanceof Scalar.Call call && call.function().volatility() == Volatility.VOLATILE;
    }

    /** The scalar with {@code change} applied to each operand, but not to the columns that a subquery yields. */
    public static Scalar mapOperands(Scalar scalar, UnaryOperator<Scalar> change) {
        return switch (scalar) {
            case Slot _, Constant _, Scalar.Exists _, Scalar.ScalarSubquery _ -> scalar;
            case Scalar.Call(var function, var arguments, var type) ->
                new Scalar.Call(function, map(arguments, change), type);
            case Scalar.Relabel(var operand, var type) -> new Scalar.Relabel(change.apply(operand), type);
            case Scalar.CastViaText(var operand, var type) -> new Scalar.CastViaText(change.apply(operand), type);
            case Scalar.EnforceTypmod(var operand, var typmod, var explicit) ->
                new Scalar.EnforceTypmod(change.apply(operand), typmod, explicit);
            case Scalar.Let(var slot, var value, var body) ->
                new Scalar.Let(slot, change.apply(value), change.apply(body));
            case Scalar.And(var operands) -> new Scalar.And(map(operands, change));
            case Scalar.Or(var operands) -> new Scalar.Or(map(operands, change));
            case Scalar.Not(var operand) -> new Scalar.Not(change.apply(operand));
            case Scalar.IsNull(var operand) -> new Scalar.IsNull(change.apply(operand));
            case Scalar.Is(var operand, var value) -> new Scalar.Is(change.apply(operand), value);
            case Scalar.IsDistinct(var left, var right, var equality) ->
                new Scalar.IsDistinct(change.apply(left), change.apply(right), equality);
            case Scalar.Case(var branches, var otherwise) ->
                new Scalar.Case(
                        branches.stream()
                                .map(when ->
                                        new Scalar.When(change.apply(when.condition()), change.apply(when.result())))
                                .toList(),
                        change.apply(otherwise));
            case Scalar.Coalesce(var operands) -> new Scalar.Coalesce(map(operands, change));
            case Scalar.Extremum(var greatest, var operands) -> new Scalar.Extremum(greatest, map(operands, change));
            case Scalar.NullIf(var left, var right, var equality) ->
                new Scalar.NullIf(change.apply(left), change.apply(right), equality);
            case Scalar.InList(var operand, var items) -> new Scalar.InList(change.apply(operand), map(items, change));
            case Scalar.InSubquery(var operands, var subplan, var columns) ->
                new Scalar.InSubquery(map(operands, change), subplan, columns);
            case Scalar.Quantified(var operand, var comparison, var all, var subplan, var column) ->
                new Scalar.Quantified(change.apply(operand), comparison, all, subplan, column);
        };
    }

    private static List<Scalar> map(List<Scalar> scalars, UnaryOperator<Scalar> change) {
        var changed = new ArrayList<Scalar>(scalars.size());
        for (Scalar scalar : scalars) {
            changed.add(change.apply(scalar));
        }
        return List.copyOf(changed);
    }
}
