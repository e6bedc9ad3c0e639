package dev.overtake.store;

/** What a transaction's statements see of other transactions. Both levels behave as PostgreSQL's do. */
public enum Isolation {
    /** Each statement sees what was committed before it began. */
    READ_COMMITTED,
    /** Every statement sees what the first one saw, and may not write over a later change. */
    REPEATABLE_READ
}
