package dev.overtake.coroutine;

import java.util.function.BooleanSupplier;

/** A worker's event loop. All but {@link #wakeUp} is called on one coroutine of that worker. */
public interface Poller {
    /** Comes first. {@code idle} tells whether the worker has nothing else to run. */
    void open(BooleanSupplier idle);

    /**
     * Does the input and output that is ready. It may block only if the worker is idle, and must ask that after
     * arranging for {@link #wakeUp} to end the wait.
     */
    void poll();

    /** Any thread. */
    void wakeUp();

    void close();
}
