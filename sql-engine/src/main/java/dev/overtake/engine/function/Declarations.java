package dev.overtake.engine.function;

import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the annotations of a family class, and checks each against the method that bears it. */
final class Declarations {
    private static final String VARIADIC_MARK = "...";

    private Declarations() {}

    static void read(Class<?> family, List<ScalarFunction> functions, List<Cast> casts) {
        for (Method method : family.getDeclaredMethods()) {
            SqlFunction function = method.getAnnotation(SqlFunction.class);
            if (function != null) {
                for (String signature : function.value()) {
                    functions.add(checked(function(signature, function, method)));
                }
            }
            SqlCast cast = method.getAnnotation(SqlCast.class);
            if (cast != null) {
                addCasts(cast.implicit(), Cast.Context.IMPLICIT, cast.volatility(), method, casts);
                addCasts(cast.assignment(), Cast.Context.ASSIGNMENT, cast.volatility(), method, casts);
                addCasts(cast.explicit(), Cast.Context.EXPLICIT, cast.volatility(), method, casts);
            }
        }
    }

    private static ScalarFunction function(String signature, SqlFunction declaration, Method method) {
        int open = signature.indexOf('(');
        int close = signature.indexOf(')');
        boolean variadic = signature.startsWith(VARIADIC_MARK, close - VARIADIC_MARK.length());
        String arguments = signature.substring(open + 1, variadic ? close - VARIADIC_MARK.length() : close);
        var argumentTypes = new ArrayList<Type>();
        if (!arguments.isEmpty()) {
            for (String argument : arguments.split(",", -1)) {
                argumentTypes.add(type(argument));
            }
        }
        return new ScalarFunction(
                signature.substring(0, open),
                List.copyOf(argumentTypes),
                type(signature.substring(close + 1)),
                declaration.strict(),
                declaration.volatility(),
                variadic,
                method);
    }

    private static void addCasts(
            String[] pairs, Cast.Context context, Volatility volatility, Method method, List<Cast> casts) {
        for (String pair : pairs) {
            int space = pair.indexOf(' ');
            Type source = type(pair.substring(0, space));
            Type target = type(pair.substring(space));
            var function = new ScalarFunction(target.name(), List.of(source), target, true, volatility, false, method);
            casts.add(new Cast(source, target, context, new Cast.Call(checked(function))));
        }
    }

    private static Type type(String name) {
        return Objects.requireNonNull(Types.byName(name.trim()), name);
    }

    private static ScalarFunction checked(ScalarFunction function) {
        Method method = function.method();
        Class<?>[] parameters = method.getParameterTypes();
        int count = function.argumentTypes().size();
        int first = parameters.length - count;
        boolean fits = Modifier.isPublic(method.getModifiers())
                && Modifier.isStatic(method.getModifiers())
                && MethodType.methodType(method.getReturnType()).unwrap().returnType()
                        == function.resultType().carrier()
                && (first == 0 || (first == 1 && SessionContext.class.isAssignableFrom(parameters[0])));
        for (int i = 0; fits && i < count; i++) {
            Class<?> carrier = function.argumentTypes().get(i).carrier();
            if (function.variadic() && i == count - 1) {
                carrier = carrier.arrayType();
            } else if (!function.strict()) {
                carrier = MethodType.methodType(carrier).wrap().returnType();
            }
            fits = parameters[first + i].isAssignableFrom(carrier);
        }
        if (!fits) {
            throw new IllegalArgumentException(method + " cannot serve as " + function);
        }
        return function;
    }
}
