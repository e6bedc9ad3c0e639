package dev.overtake.engine.function;

/** What a function's result may depend on, besides its arguments. */
public enum Volatility {
    /** Nothing: a call on constants may be folded into a plan. */
    IMMUTABLE,
    /** The session's settings and clocks, which hold still during a statement: a call may bound an index scan. */
    STABLE,
    /** Anything, and it may have effects: each call must be made. */
    VOLATILE
}
