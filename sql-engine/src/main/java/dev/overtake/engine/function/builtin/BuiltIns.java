package dev.overtake.engine.function.builtin;

import dev.overtake.engine.function.Functions;
import dev.overtake.engine.type.SessionContext;

/** The functions, operators, casts and aggregates that need nothing but a {@link SessionContext}. */
public final class BuiltIns {
    private static final Functions FUNCTIONS = Functions.EMPTY;

    private BuiltIns() {}

    public static Functions functions() {
        return FUNCTIONS;
    }
}
