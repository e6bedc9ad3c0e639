package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.AggregateFunction;
import dev.overtake.engine.function.Functions;
import dev.overtake.engine.function.Routine;
import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Chooses among the functions or operators of one name, by the steps of PostgreSQL's "Type Conversion" chapter. */
final class Overloads {
    private final Functions functions;
    private final Coercions coercions;

    Overloads(Functions functions, Coercions coercions) {
        this.functions = functions;
        this.coercions = coercions;
    }

    boolean hasAny(String name) {
        return !functions.overloads(name).isEmpty();
    }

    /** The best overloads for these arguments: none if no overload accepts them, several if the call is ambiguous. */
    List<Routine> best(String name, List<Type> arguments) {
        List<Routine> candidates = keep(functions.overloads(name), routine -> accepts(routine, arguments));
        candidates = keepHighest(candidates, routine -> matches(routine, arguments, false));
        candidates = keepHighest(candidates, routine -> matches(routine, arguments, true));
        if (candidates.size() > 1 && arguments.contains(Types.UNKNOWN)) {
            candidates = byLikeliestCategories(candidates, arguments);
            candidates = byTypeOfKnownArguments(candidates, arguments);
        }
        return candidates;
    }

    /** A call of an operator on one or two operands. */
    Scalar.Call operator(String symbol, List<Operand> operands, int offset) {
        ScalarFunction function = operatorFor(symbol, Operand.typesOf(operands), offset);
        return new Scalar.Call(function, arguments(function, operands));
    }

    ScalarFunction operatorFor(String symbol, List<Type> types, int offset) {
        // An operand of unknown type is first assumed to have the type of the other.
        Type first = types.getFirst().equals(Types.UNKNOWN) ? types.getLast() : types.getFirst();
        Type last = types.getLast().equals(Types.UNKNOWN) ? first : types.getLast();
        ScalarFunction exact =
                types.size() == 1 ? functions.scalar(symbol, first) : functions.scalar(symbol, first, last);
        if (exact != null) {
            return exact;
        }
        List<Routine> best = best(symbol, types);
        if (best.size() == 1 && best.getFirst() instanceof ScalarFunction function) {
            return function;
        }
        String call = (types.size() == 1 ? "" : types.getFirst() + " ") + symbol + " " + types.getLast();
        if (!best.isEmpty()) {
            throw new SqlException(SqlState.AMBIGUOUS_FUNCTION, "operator is not unique: " + call)
                    .hint("Could not choose a best candidate operator. You might need to add explicit type casts.")
                    .position(offset);
        }
        if (SystemNames.isOverload(symbol, types)) {
            throw SqlException.unsupported("operator " + call).position(offset);
        }
        if (SystemNames.isOperator(symbol)
                && functions.overloads(symbol).stream()
                        .noneMatch(other -> other.argumentTypes().size() == types.size())) {
            throw SqlException.unsupported("operator " + symbol).position(offset);
        }
        throw new SqlException(SqlState.UNDEFINED_FUNCTION, "operator does not exist: " + call)
                .hint(
                        types.size() == 1
                                ? "No operator matches the given name and argument type. You might need to add an explicit type cast."
                                : "No operator matches the given name and argument types. You might need to add explicit type casts.")
                .position(offset);
    }

    /** The operands, converted to what the chosen overload takes. */
    List<Scalar> arguments(Routine routine, List<Operand> operands) {
        var arguments = new ArrayList<Scalar>(operands.size());
        for (Operand operand : operands) {
            Type declared = declared(routine, arguments.size());
            if (declared.equals(Types.ANY)) {
                Scalar value = coercions.anyType(operand);
                boolean asIs =
                        routine instanceof AggregateFunction || value.type().equals(Types.TEXT);
                arguments.add(asIs ? value : new Scalar.CastViaText(value, Types.TEXT));
            } else {
                arguments.add(coercions.coerce(operand, declared.equals(Types.ANYNONARRAY) ? Types.TEXT : declared));
            }
        }
        return List.copyOf(arguments);
    }

    private boolean accepts(Routine routine, List<Type> arguments) {
        int arity = routine.argumentTypes().size();
        if (routine.variadic() ? arguments.size() < arity : arguments.size() != arity) {
            return false;
        }
        for (int i = 0; i < arguments.size(); i++) {
            Type declared = declared(routine, i);
            if (!declared.equals(Types.ANY)
                    && !declared.equals(Types.ANYNONARRAY)
                    && !coercions.isImplicit(arguments.get(i), declared)) {
                return false;
            }
        }
        return true;
    }

    /** How many known arguments the overload takes as they are or, if that counts, as their category's preferred type. */
    private static int matches(Routine routine, List<Type> arguments, boolean orPreferred) {
        int matches = 0;
        for (int i = 0; i < arguments.size(); i++) {
            Type actual = arguments.get(i);
            Type declared = declared(routine, i);
            if (declared.equals(actual)
                    || (orPreferred && declared.isPreferred() && declared.category() == actual.category())) {
                matches++;
            }
        }
        return matches;
    }

    /** An unknown argument is a string if it can be, or else of the one category that is accepted in its position. */
    private static List<Routine> byLikeliestCategories(List<Routine> candidates, List<Type> arguments) {
        List<Routine> kept = candidates;
        for (int i = 0; i < arguments.size(); i++) {
            if (!arguments.get(i).equals(Types.UNKNOWN)) {
                continue;
            }
            int position = i;
            List<Type> accepted = candidates.stream()
                    .map(routine -> declared(routine, position))
                    .toList();
            List<Type.Category> categories =
                    accepted.stream().map(Type::category).distinct().toList();
            if (categories.size() > 1 && !categories.contains(Type.Category.STRING)) {
                return candidates;
            }
            Type.Category category = categories.size() == 1 ? categories.getFirst() : Type.Category.STRING;
            boolean hasPreferred =
                    accepted.stream().anyMatch(type -> type.category() == category && type.isPreferred());
            kept = keep(kept, routine -> {
                Type type = declared(routine, position);
                return type.category() == category && (type.isPreferred() || !hasPreferred);
            });
        }
        return kept.isEmpty() ? candidates : kept;
    }

    /** If all the known arguments have one type, the unknown ones are assumed to have it too. */
    private List<Routine> byTypeOfKnownArguments(List<Routine> candidates, List<Type> arguments) {
        List<Type> known = arguments.stream()
                .filter(type -> !type.equals(Types.UNKNOWN))
                .distinct()
                .toList();
        if (known.size() != 1) {
            return candidates;
        }
        List<Type> assumed = Collections.nCopies(arguments.size(), known.getFirst());
        List<Routine> kept = keep(candidates, routine -> accepts(routine, assumed));
        return kept.size() == 1 ? kept : candidates;
    }

    private static Type declared(Routine routine, int position) {
        List<Type> types = routine.argumentTypes();
        return types.get(Math.min(position, types.size() - 1));
    }

    private static List<Routine> keep(List<Routine> candidates, Predicate<Routine> test) {
        return candidates.stream().filter(test).toList();
    }

    private static List<Routine> keepHighest(List<Routine> candidates, ToIntFunction<Routine> score) {
        int highest = candidates.stream().mapToInt(score).max().orElse(0);
        return keep(candidates, routine -> score.applyAsInt(routine) == highest);
    }
}
