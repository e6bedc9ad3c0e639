package dev.overtake.engine.library;

import dev.overtake.engine.function.Functions;
import dev.overtake.engine.function.builtin.BuiltIns;
import java.util.List;

/** Every function, operator, cast and aggregate that SQL can name. */
public final class FunctionLibrary {
    private static final Functions FUNCTIONS = BuiltIns.functions().withFamilies(List.of(SequenceFunctions.class));

    private FunctionLibrary() {}

    public static Functions functions() {
        return FUNCTIONS;
    }
}
