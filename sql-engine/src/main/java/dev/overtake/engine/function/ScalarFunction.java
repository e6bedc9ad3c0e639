package dev.overtake.engine.function;

import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Type;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One overload of a function or operator.
 *
 * <p>Its method is public and static. It takes the session first if {@link #takesContext}, then each argument as its
 * type's {@linkplain Type#carrier carrier}: boolean, long, double, or an object. The variadic arguments come as one
 * array of objects. It returns the result type's carrier, and a null object means NULL; a word that may be NULL is
 * returned boxed. One method may serve several overloads.
 *
 * @param strict whether a NULL argument makes the result NULL without a call. If not, a NULL is passed as null, and a
 *     word that may be NULL is declared, and passed, boxed.
 */
public record ScalarFunction(
        String name,
        List<Type> argumentTypes,
        Type resultType,
        boolean strict,
        Volatility volatility,
        boolean variadic,
        Method method)
        implements Routine {

    /** Whether the method's first parameter is a {@link SessionContext}, or a sub-interface of it. */
    public boolean takesContext() {
        return method.getParameterCount() > argumentTypes.size();
    }

    /**
     * Which comparison this is, if it agrees with the order, hashes and keys of both operand types, so that an index or
     * a hash join can stand in for it. Otherwise null, as for {@code date < timestamp}.
     */
    public @Nullable Comparison comparison() {
        return argumentTypes.size() == 2 && argumentTypes.get(0).sharesKeysWith(argumentTypes.get(1))
                ? Comparison.bySymbol(name)
                : null;
    }

    @Override
    public String toString() {
        return name + argumentTypes;
    }
}
