package dev.overtake.coroutine;

import java.util.concurrent.TimeUnit;

/**
 * Tells the coroutine that a worker is running to give way. It rings when more urgent work becomes runnable, and by a
 * timer at the end of each time slice, since only a poll of the sockets can tell what has arrived on them.
 */
final class Doorbell {
    static final long SLICE_NANOS = TimeUnit.MICROSECONDS.toNanos(500);

    private volatile boolean rung;
    private long sliceEndNanos;

    /** Any thread. */
    void ring() {
        rung = true;
    }

    /** Must come before the worker looks for runnable work, so that it finds whatever rang. */
    void reset(long nowNanos) {
        sliceEndNanos = nowNanos + SLICE_NANOS;
        if (rung) {
            rung = false;
        }
    }

    boolean isRinging(long nowNanos) {
        return rung || nowNanos >= sliceEndNanos;
    }
}
