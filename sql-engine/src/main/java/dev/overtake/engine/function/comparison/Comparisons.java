package dev.overtake.engine.function.comparison;

import dev.overtake.engine.function.Comparison;
import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Declares the comparison operators of each pair of types, from the class that has the six methods for their order. */
public final class Comparisons {
    private static final List<ScalarFunction> WIDENINGS = List.of(
            declareWidening("midnight", Types.DATE, Types.TIMESTAMP, Volatility.IMMUTABLE),
            declareWidening("midnightInstant", Types.DATE, Types.TIMESTAMPTZ, Volatility.STABLE),
            declareWidening("instant", Types.TIMESTAMP, Types.TIMESTAMPTZ, Volatility.STABLE));

    private Comparisons() {}

    public static List<ScalarFunction> all() {
        var all = new ArrayList<ScalarFunction>();
        among(all, Orders.Booleans.class, Types.BOOL);
        among(all, Orders.Words.class, Types.INT2, Types.INT4, Types.INT8);
        among(all, Orders.Floats.class, Types.FLOAT4, Types.FLOAT8);
        among(all, Orders.Numerics.class, Types.NUMERIC);
        among(all, Orders.Strings.class, Types.TEXT, Types.NAME);
        among(all, Orders.Strings.class, Types.BYTEA);
        among(all, Orders.Strings.class, Types.UUID);
        among(all, Orders.PaddedStrings.class, Types.BPCHAR);
        among(all, Orders.Intervals.class, Types.INTERVAL);
        for (Type type : List.of(Types.OID, Types.DATE, Types.TIME, Types.TIMESTAMP, Types.TIMESTAMPTZ)) {
            among(all, Orders.Words.class, type);
        }
        between(all, MixedOrders.DateTimestamp.class, Types.DATE, Types.TIMESTAMP);
        between(all, MixedOrders.TimestampDate.class, Types.TIMESTAMP, Types.DATE);
        between(all, MixedOrders.DateInstant.class, Types.DATE, Types.TIMESTAMPTZ);
        between(all, MixedOrders.InstantDate.class, Types.TIMESTAMPTZ, Types.DATE);
        between(all, MixedOrders.TimestampInstant.class, Types.TIMESTAMP, Types.TIMESTAMPTZ);
        between(all, MixedOrders.InstantTimestamp.class, Types.TIMESTAMPTZ, Types.TIMESTAMP);
        return all;
    }

    /**
     * What a comparison does to an operand of a narrower date or time type: it is the implicit cast, except that it
     * never fails. Null for any other pair of types.
     */
    public static @Nullable ScalarFunction widening(Type source, Type target) {
        return WIDENINGS.stream()
                .filter(function -> function.argumentTypes().getFirst().equals(source)
                        && function.resultType().equals(target))
                .findFirst()
                .orElse(null);
    }

    private static ScalarFunction declareWidening(String methodName, Type source, Type target, Volatility volatility) {
        Method method = Stream.of(MixedOrders.class.getMethods())
                .filter(candidate -> candidate.getName().equals(methodName))
                .findFirst()
                .orElseThrow();
        return new ScalarFunction(target.name(), List.of(source), target, true, volatility, false, method);
    }

    private static void among(List<ScalarFunction> all, Class<?> order, Type... types) {
        for (Type left : types) {
            for (Type right : types) {
                between(all, order, left, right);
            }
        }
    }

    private static void between(List<ScalarFunction> all, Class<?> order, Type left, Type right) {
        List<Type> operands = List.of(left, right);
        for (Method method : order.getDeclaredMethods()) {
            Comparison comparison = servedBy(method);
            if (comparison != null) {
                boolean usesSession = method.getParameterCount() > operands.size();
                Volatility volatility = usesSession ? Volatility.STABLE : Volatility.IMMUTABLE;
                all.add(new ScalarFunction(comparison.symbol(), operands, Types.BOOL, true, volatility, false, method));
            }
        }
    }

    private static @Nullable Comparison servedBy(Method method) {
        return switch (method.getName()) {
            case "equal" -> Comparison.EQUAL;
            case "notEqual" -> Comparison.NOT_EQUAL;
            case "less" -> Comparison.LESS;
            case "lessOrEqual" -> Comparison.LESS_OR_EQUAL;
            case "greater" -> Comparison.GREATER;
            case "greaterOrEqual" -> Comparison.GREATER_OR_EQUAL;
            default -> null;
        };
    }
}
