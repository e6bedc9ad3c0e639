package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.AggregateFunction;
import dev.overtake.engine.function.Cast;
import dev.overtake.engine.function.Routine;
import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.QualifiedName;
import dev.overtake.frontend.binder.Operand.Typed;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Binds calls of functions. */
final class FunctionCalls {
    private static final int MAX_ARGUMENTS = 100;

    private FunctionCalls() {}

    static Scalar bind(Expression.FunctionCall call, Scope scope) {
        if (isSeries(call)) {
            return seriesInSelectList(call, scope);
        }
        if (call.arguments().size() > MAX_ARGUMENTS) {
            throw new SqlException(
                            SqlState.TOO_MANY_ARGUMENTS,
                            "cannot pass more than " + MAX_ARGUMENTS + " arguments to a function")
                    .position(call.offset());
        }
        var aggregation = new AggregateCalls(scope);
        // The ORDER BY of an aggregate is matched against its arguments.
        List<Operand> operands = (call.orderBy().isEmpty() ? scope : scope.pinningLiterals()).bindAll(call.arguments());
        Overloads overloads = scope.binding().overloads();
        String name = call.name().name();
        boolean builtIn = SystemNames.canBeBuiltIn(call.name());
        List<Routine> best = builtIn ? overloads.best(name, Operand.typesOf(operands)) : List.of();
        if (best.size() == 1) {
            return switch (best.getFirst()) {
                case AggregateFunction function ->
                    aggregation.bind(call, function, overloads.arguments(function, operands));
                case ScalarFunction function -> {
                    requirePlain(call);
                    if (function.volatility() == Volatility.VOLATILE) {
                        scope.binding().countEffect();
                    }
                    yield new Scalar.Call(function, overloads.arguments(function, operands));
                }
            };
        }
        if (!best.isEmpty()) {
            throw ambiguous(call, operands);
        }
        Scalar cast = builtIn && operands.size() == 1 ? castByName(name, operands.getFirst(), scope) : null;
        if (cast != null) {
            requirePlain(call);
            return cast;
        }
        if (builtIn && !overloads.hasAny(name) && SystemNames.isFunction(name)) {
            throw SqlException.unsupported("function " + name).position(call.offset());
        }
        if (builtIn && SystemNames.isOverload(name, Operand.typesOf(operands))) {
            throw SqlException.unsupported("function " + signature(call, operands))
                    .position(call.offset());
        }
        throw undefined(call, operands);
    }

    /** A type's name serves as a function that casts to it, as in {@code date(created_at)}. */
    private static @Nullable Scalar castByName(String name, Operand operand, Scope scope) {
        Type type = Types.byName(name);
        if (type == null || !type.name().equals(name) || type.category() == Type.Category.PSEUDO) {
            return null;
        }
        if (!type.isSupported()) {
            throw SqlException.unsupported("type " + type.sqlName());
        }
        return scope.coercions().tryCoerce(operand, type, Cast.Context.EXPLICIT);
    }

    static Typed bind(Expression.ValueFunction function, Scope scope) {
        return switch (function.kind()) {
            case CURRENT_DATE -> now(function, Types.DATE, scope);
            case CURRENT_TIMESTAMP -> now(function, Types.TIMESTAMPTZ, scope);
            case LOCALTIME -> now(function, Types.TIME, scope);
            case LOCALTIMESTAMP -> now(function, Types.TIMESTAMP, scope);
            case CURRENT_TIME ->
                throw SqlException.unsupported("type time with time zone").position(function.offset());
            case CURRENT_ROLE, CURRENT_USER, USER -> call("current_user", function.offset(), scope);
            case SESSION_USER -> call("session_user", function.offset(), scope);
            case CURRENT_CATALOG -> call("current_database", function.offset(), scope);
            case CURRENT_SCHEMA -> call("current_schema", function.offset(), scope);
        };
    }

    private static Typed now(Expression.ValueFunction function, Type type, Scope scope) {
        Typed now = call("now", function.offset(), scope);
        int typmod = function.precision() < 0 ? Type.NO_TYPMOD : type.typmod(List.of(function.precision()));
        return new Typed(
                Coercions.fit(scope.coercions().coerce(now, type), now, typmod, true), typmod, function.offset());
    }

    private static Typed call(String name, int offset, Scope scope) {
        return new Typed(
                bind(new Expression.FunctionCall(new QualifiedName(null, null, name, offset), List.of()), scope),
                offset);
    }

    static boolean isSeries(Expression.FunctionCall call) {
        return call.name().name().equals("generate_series") && SystemNames.canBeBuiltIn(call.name());
    }

    static Logical.Series series(Expression.FunctionCall call, Scope scope) {
        List<Operand> operands = scope.bindAll(call.arguments());
        requirePlain(call);
        if (operands.size() != 2 && operands.size() != 3) {
            throw undefined(call, operands);
        }
        if (operands.stream().noneMatch(Typed.class::isInstance)) {
            throw ambiguous(call, operands);
        }
        Coercions coercions = scope.coercions();
        for (Type type : List.of(Types.INT4, Types.INT8)) {
            if (operands.stream().allMatch(operand -> coercions.isImplicit(operand.type(), type))) {
                List<Scalar> bounds = operands.stream()
                        .map(operand -> coercions.coerce(operand, type))
                        .toList();
                Scalar step = bounds.size() == 3 ? bounds.getLast() : Constant.ofWord(type, 1);
                return new Logical.Series(scope.binding().newSlot(type), bounds.get(0), bounds.get(1), step);
            }
        }
        if (operands.stream().anyMatch(operand -> operand.type().category() == Type.Category.STRING)) {
            throw undefined(call, operands);
        }
        throw SqlException.unsupported("function " + signature(call, operands)).position(call.offset());
    }

    /** One series in a select list is one more FROM item. Several would have to advance in step. */
    private static Scalar seriesInSelectList(Expression.FunctionCall call, Scope scope) {
        if (scope.clause() != Clause.SELECT) {
            throw SqlException.unsupported(
                            "a set-returning function in " + scope.clause().label())
                    .position(call.offset());
        }
        Logical.Series series = series(call, scope);
        if (!scope.block().series().isEmpty()) {
            throw SqlException.unsupported("more than one set-returning function in a select list")
                    .position(call.offset());
        }
        scope.block().series().add(series);
        return series.column();
    }

    private static void requirePlain(Expression.FunctionCall call) {
        String name = call.name().dotted();
        String decoration;
        if (call.star()) {
            decoration = name + "(*)";
        } else if (call.distinct()) {
            decoration = "DISTINCT";
        } else if (!call.orderBy().isEmpty()) {
            decoration = "ORDER BY";
        } else if (call.filter() != null) {
            decoration = "FILTER";
        } else {
            return;
        }
        throw new SqlException(
                        SqlState.WRONG_OBJECT_TYPE,
                        decoration + " specified, but " + name + " is not an aggregate function")
                .position(call.offset());
    }

    private static SqlException undefined(Expression.FunctionCall call, List<Operand> operands) {
        return new SqlException(
                        SqlState.UNDEFINED_FUNCTION, "function " + signature(call, operands) + " does not exist")
                .hint(
                        "No function matches the given name and argument types. You might need to add explicit type casts.")
                .position(call.offset());
    }

    private static SqlException ambiguous(Expression.FunctionCall call, List<Operand> operands) {
        return new SqlException(SqlState.AMBIGUOUS_FUNCTION, "function " + signature(call, operands) + " is not unique")
                .hint("Could not choose a best candidate function. You might need to add explicit type casts.")
                .position(call.offset());
    }

    private static String signature(Expression.FunctionCall call, List<Operand> operands) {
        return operands.stream()
                .map(operand -> operand.type().sqlName())
                .collect(Collectors.joining(", ", call.name().dotted() + "(", ")"));
    }
}
