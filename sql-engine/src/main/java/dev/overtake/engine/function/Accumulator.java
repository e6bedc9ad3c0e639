package dev.overtake.engine.function;

import dev.overtake.engine.type.Values;

/** The running state of one aggregate for many groups, numbered from zero. It starts with room for none. */
public interface Accumulator {
    /**
     * Makes room for at least this many groups, of which the new ones are empty. It grows geometrically, so it may be
     * called for each new group.
     */
    void ensureGroups(int count);

    /** Adds a row whose arguments are in the given slots. The accumulator itself skips NULLs. */
    void add(int group, Values values, int[] slots);

    /** Writes the result so far, which may be NULL, and leaves the state as it is. */
    void result(int group, Values values, int slot);
}
