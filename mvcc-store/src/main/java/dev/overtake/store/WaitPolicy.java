package dev.overtake.store;

/** What to do about a row that another transaction has locked. */
public enum WaitPolicy {
    WAIT,
    NO_WAIT
}
