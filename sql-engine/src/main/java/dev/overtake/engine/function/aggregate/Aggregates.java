package dev.overtake.engine.function.aggregate;

import dev.overtake.engine.function.Accumulator;
import dev.overtake.engine.function.AggregateFunction;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Declares the aggregates, with PostgreSQL's result types. */
public final class Aggregates {
    private static final List<Type> WITH_EXTREMES = List.of(
            Types.INT2,
            Types.INT4,
            Types.INT8,
            Types.OID,
            Types.FLOAT4,
            Types.FLOAT8,
            Types.NUMERIC,
            Types.TEXT,
            Types.BPCHAR,
            Types.DATE,
            Types.TIME,
            Types.TIMESTAMP,
            Types.TIMESTAMPTZ,
            Types.INTERVAL);

    private Aggregates() {}

    public static List<AggregateFunction> all() {
        var all = new ArrayList<AggregateFunction>();
        all.add(new AggregateFunction("count", List.of(), Types.INT8, Count::new));
        all.add(of("count", Types.ANY, Types.INT8, Count::new));
        for (Type type : List.of(Types.INT2, Types.INT4)) {
            all.add(of("sum", type, Types.INT8, IntegerSum::new));
        }
        for (Type type : List.of(Types.INT8, Types.NUMERIC)) {
            all.add(of("sum", type, Types.NUMERIC, () -> new ExactSum(type, false)));
        }
        for (Type type : List.of(Types.INT2, Types.INT4, Types.INT8, Types.NUMERIC)) {
            all.add(of("avg", type, Types.NUMERIC, () -> new ExactSum(type, true)));
        }
        for (Type type : List.of(Types.FLOAT4, Types.FLOAT8)) {
            all.add(of("sum", type, type, () -> new FloatSum(type, false)));
            all.add(of("avg", type, Types.FLOAT8, () -> new FloatSum(Types.FLOAT8, true)));
        }
        for (Spread spread : Spread.ALL) {
            for (Type type : List.of(Types.INT2, Types.INT4, Types.INT8, Types.NUMERIC)) {
                all.add(of(spread.name(), type, Types.NUMERIC, () -> new ExactSpread(type, spread)));
            }
            for (Type type : List.of(Types.FLOAT4, Types.FLOAT8)) {
                all.add(of(spread.name(), type, Types.FLOAT8, () -> new FloatSpread(spread)));
            }
        }
        all.add(of("sum", Types.INTERVAL, Types.INTERVAL, () -> new IntervalSum(false)));
        all.add(of("avg", Types.INTERVAL, Types.INTERVAL, () -> new IntervalSum(true)));
        for (Type type : WITH_EXTREMES) {
            all.add(of("min", type, type, () -> Extreme.least(type)));
            all.add(of("max", type, type, () -> Extreme.greatest(type)));
        }
        all.add(of("bool_and", Types.BOOL, Types.BOOL, () -> Extreme.least(Types.BOOL)));
        all.add(of("every", Types.BOOL, Types.BOOL, () -> Extreme.least(Types.BOOL)));
        all.add(of("bool_or", Types.BOOL, Types.BOOL, () -> Extreme.greatest(Types.BOOL)));
        for (Type type : List.of(Types.TEXT, Types.BYTEA)) {
            all.add(new AggregateFunction("string_agg", List.of(type, type), type, () -> new Concatenation(type)));
        }
        return all;
    }

    private static AggregateFunction of(String name, Type argument, Type result, Supplier<Accumulator> factory) {
        return new AggregateFunction(name, List.of(argument), result, factory);
    }
}
