package dev.overtake.engine.function.builtin;

import dev.overtake.engine.function.Functions;
import dev.overtake.engine.function.aggregate.Aggregates;
import dev.overtake.engine.function.comparison.Comparisons;
import dev.overtake.engine.function.math.FloatArithmetic;
import dev.overtake.engine.function.math.IntegerArithmetic;
import dev.overtake.engine.function.math.Logarithms;
import dev.overtake.engine.function.math.NumberCasts;
import dev.overtake.engine.function.math.NumericArithmetic;
import dev.overtake.engine.function.string.Characters;
import dev.overtake.engine.function.string.Like;
import dev.overtake.engine.function.string.StringBuilding;
import dev.overtake.engine.function.string.StringCasts;
import dev.overtake.engine.function.string.StringSearch;
import dev.overtake.engine.function.string.Substrings;
import dev.overtake.engine.function.system.SystemFunctions;
import dev.overtake.engine.function.time.Calendar;
import dev.overtake.engine.function.time.Clocks;
import dev.overtake.engine.function.time.Extraction;
import dev.overtake.engine.function.time.Templates;
import dev.overtake.engine.function.time.TimeArithmetic;
import dev.overtake.engine.function.time.TimeCasts;
import dev.overtake.engine.function.time.Truncation;
import dev.overtake.engine.type.SessionContext;
import java.util.List;

/** The functions, operators, casts and aggregates that need nothing but a {@link SessionContext}. */
public final class BuiltIns {
    private static final Functions FUNCTIONS = Functions.EMPTY
            .with(Comparisons.all(), NumberCasts.relabelings())
            .with(Aggregates.all(), StringCasts.relabelings())
            .withFamilies(List.of(
                    IntegerArithmetic.class,
                    FloatArithmetic.class,
                    NumericArithmetic.class,
                    Logarithms.class,
                    NumberCasts.class,
                    Substrings.class,
                    StringSearch.class,
                    StringBuilding.class,
                    Characters.class,
                    Like.class,
                    StringCasts.class,
                    TimeArithmetic.class,
                    TimeCasts.class,
                    Calendar.class,
                    Templates.class,
                    Clocks.class,
                    Truncation.class,
                    Extraction.class,
                    SystemFunctions.class));

    private BuiltIns() {}

    public static Functions functions() {
        return FUNCTIONS;
    }
}
