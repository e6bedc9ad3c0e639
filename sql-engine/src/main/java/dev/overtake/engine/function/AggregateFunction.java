package dev.overtake.engine.function;

import dev.overtake.engine.type.Type;
import java.util.List;
import java.util.function.Supplier;

/** One overload of an aggregate. {@code count(*)} is the {@code count} that has no arguments. */
public record AggregateFunction(String name, List<Type> argumentTypes, Type resultType, Supplier<Accumulator> factory)
        implements Routine {

    public Accumulator newAccumulator() {
        return factory.get();
    }

    @Override
    public boolean variadic() {
        return false;
    }

    @Override
    public String toString() {
        return name + argumentTypes;
    }
}
