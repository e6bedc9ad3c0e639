package dev.overtake.engine.function;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.function.builtin.BuiltIns;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.Values;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies the built-in routines and casts to literals, with no binder or executor in between. */
public record Calls(SessionContext session) {
    /**
     * The text of the result, {@code NULL}, or {@code ERROR} and the SQLSTATE.
     *
     * @param signature a routine, as {@code left(text,int4)}; or a type to cast to, as {@code ::numeric:5:2(text)}
     * @param literals the arguments; for an aggregate, the rows
     */
    public String evaluate(String signature, List<String> literals) {
        int open = signature.indexOf('(');
        String name = signature.substring(0, open);
        List<Type> types = Stream.of(
                        signature.substring(open + 1, signature.length() - 1).split(","))
                .map(Types::byName)
                .toList();
        var values = new Values(literals.size());
        try {
            for (int i = 0; i < literals.size(); i++) {
                types.get(i % types.size()).parse(Text.of(literals.get(i)), session, values, i);
            }
            Type result = name.startsWith("::") ? cast(types.getFirst(), name, values) : call(name, types, values);
            return values.isNull(0) ? "NULL" : result.toText(values, 0, session).toString();
        } catch (SqlException error) {
            return "ERROR " + error.state().code();
        }
    }

    private Type cast(Type source, String name, Values values) {
        List<String> parts = List.of(name.substring(2).split(":"));
        Type target = Types.byName(parts.getFirst());
        switch (BuiltIns.functions().cast(source, target).conversion()) {
            case Cast.Relabel _ -> {}
            case Cast.Call call -> invoke(call.function(), values);
            case Cast.ThroughText _ -> target.parse(source.toText(values, 0, session), session, values, 0);
        }
        target.enforce(
                values,
                0,
                target.typmod(parts.stream().skip(1).map(Integer::valueOf).toList()),
                true);
        return target;
    }

    private Type call(String name, List<Type> types, Values values) {
        Routine routine = BuiltIns.functions().overloads(name).stream()
                .filter(overload -> overload.argumentTypes().equals(types))
                .findFirst()
                .orElseThrow();
        switch (routine) {
            case ScalarFunction function -> invoke(function, values);
            case AggregateFunction aggregate -> {
                Accumulator accumulator = aggregate.newAccumulator();
                accumulator.ensureGroups(1);
                for (int row = 0; row < values.size(); row += types.size()) {
                    accumulator.add(
                            0, values, IntStream.range(row, row + types.size()).toArray());
                    accumulator.ensureGroups(row + 2);
                }
                accumulator.result(0, values, 0);
            }
        }
        return routine.resultType();
    }

    private void invoke(ScalarFunction function, Values values) {
        var arguments = new ArrayList<Object>(function.takesContext() ? List.of(session) : List.of());
        for (int i = 0; i < values.size(); i++) {
            arguments.add(
                    switch (function.argumentTypes().get(i).carrier().getName()) {
                        case "boolean" -> values.bool(i);
                        case "long" -> values.word(i);
                        case "double" -> values.real(i);
                        default -> values.object(i);
                    });
        }
        try {
            switch (function.method().invoke(null, arguments.toArray())) {
                case null -> values.setNull(0);
                case Boolean result -> values.setBool(0, result);
                case Long result -> values.setWord(0, result);
                case Double result -> values.setReal(0, result);
                case Object result -> values.setObject(0, result);
            }
        } catch (InvocationTargetException thrown) {
            throw (RuntimeException) thrown.getCause();
        } catch (IllegalAccessException hidden) {
            throw new LinkageError(function + " is not public", hidden);
        }
    }
}
