package dev.overtake.coroutine;

/**
 * A stack that can be put aside. Whenever it can go on, it hands its executor a task that runs it up to its next stop.
 */
sealed interface Continuation permits CarriedThread, BatonThread {
    Thread thread();

    /** Stops until the thread is unparked, or until the given time. */
    void park(long wakeNanos);

    /** Stops, and at once asks to be run again. */
    void pause();
}
