package dev.overtake.coroutine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Looks up variable handles in static initializers, where a checked exception has nowhere to go. */
public final class Handles {
    private Handles() {}

    /** The handle of a field of the class that made {@code lookup}. */
    public static VarHandle field(MethodHandles.Lookup lookup, String name) {
        try {
            return lookup.unreflectVarHandle(lookup.lookupClass().getDeclaredField(name));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}
