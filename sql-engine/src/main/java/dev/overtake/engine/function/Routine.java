package dev.overtake.engine.function;

import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import java.util.List;

/** What overload resolution needs to know of a function or an aggregate. */
public sealed interface Routine permits ScalarFunction, AggregateFunction {
    /** In lower case. An operator is named by its symbol, and a prefix operator has one argument. */
    String name();

    /** These may include {@link Types#ANY} and {@link Types#ANYNONARRAY}. */
    List<Type> argumentTypes();

    Type resultType();

    /** Whether the last argument type stands for one or more arguments. */
    boolean variadic();
}
