package dev.overtake.engine.function;

import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable registry of routines and casts. Start from {@code BuiltIns.functions()}, and add families to it. */
public final class Functions {
    public static final Functions EMPTY = new Functions(Map.of(), Map.of());

    private final Map<String, List<Routine>> routines;
    private final Map<Long, Cast> casts;

    private Functions(Map<String, List<Routine>> routines, Map<Long, Cast> casts) {
        this.routines = routines;
        this.casts = casts;
    }

    /** This registry, and the methods of these public classes that have {@link SqlFunction} or {@link SqlCast}. */
    public Functions withFamilies(List<Class<?>> families) {
        var newRoutines = new ArrayList<ScalarFunction>();
        var newCasts = new ArrayList<Cast>();
        for (Class<?> family : families) {
            Declarations.read(family, newRoutines, newCasts);
        }
        return with(newRoutines, newCasts);
    }

    /** This registry, and the given routines and casts. */
    public Functions with(List<? extends Routine> newRoutines, List<Cast> newCasts) {
        var allRoutines = new HashMap<>(routines);
        for (Routine routine : newRoutines) {
            var overloads = new ArrayList<>(allRoutines.getOrDefault(routine.name(), List.of()));
            for (Routine overload : overloads) {
                if (overload.argumentTypes().equals(routine.argumentTypes())) {
                    throw new IllegalArgumentException("declared twice: " + routine);
                }
            }
            overloads.add(routine);
            allRoutines.put(routine.name(), List.copyOf(overloads));
        }
        var allCasts = new HashMap<>(casts);
        for (Cast cast : newCasts) {
            if (allCasts.put(pair(cast.source(), cast.target()), cast) != null) {
                throw new IllegalArgumentException("declared twice: " + cast);
            }
        }
        return new Functions(allRoutines, allCasts);
    }

    /** All functions, operators and aggregates of this name, in no particular order. {@code !=} is spelled {@code <>}. */
    public List<Routine> overloads(String name) {
        return routines.getOrDefault(name, List.of());
    }

    /** The scalar function or operator with exactly these argument types. */
    public @Nullable ScalarFunction scalar(String name, Type... argumentTypes) {
        List<Type> wanted = List.of(argumentTypes);
        for (Routine routine : overloads(name)) {
            if (routine instanceof ScalarFunction function
                    && function.argumentTypes().equals(wanted)) {
                return function;
            }
        }
        return null;
    }

    /**
     * The cast between two types, or null if there is none. Besides those declared, a type casts implicitly to itself
     * and from unknown, by assignment to any string type, and explicitly from any string type.
     */
    public @Nullable Cast cast(Type source, Type target) {
        Cast declared = casts.get(pair(source, target));
        if (declared != null) {
            return declared;
        } else if (source.equals(target)) {
            return Cast.relabel(source, target, Cast.Context.IMPLICIT);
        } else if (source.equals(Types.UNKNOWN)) {
            return new Cast(source, target, Cast.Context.IMPLICIT, new Cast.ThroughText());
        } else if (target.category() == Type.Category.STRING) {
            return new Cast(source, target, Cast.Context.ASSIGNMENT, new Cast.ThroughText());
        } else if (source.category() == Type.Category.STRING) {
            return new Cast(source, target, Cast.Context.EXPLICIT, new Cast.ThroughText());
        }
        return null;
    }

    private static long pair(Type source, Type target) {
        return (long) source.oid() << Integer.SIZE | target.oid();
    }
}
