package dev.overtake.engine.buffer;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;

/** What the buffers of one statement draw on: a bounded share of the heap, and the time of its coroutine. */
public final class Workspace {
    /** A quarter of the heap leaves room for the tables, for other statements and for the collector. */
    public static final long DEFAULT_LIMIT_BYTES = Runtime.getRuntime().maxMemory() / 4;

    private final Coroutine coroutine;
    private final long limitBytes;
    private long usedBytes;

    public Workspace(Coroutine coroutine, long limitBytes) {
        this.coroutine = coroutine;
        this.limitBytes = limitBytes;
    }

    /** Call this before allocating. It fails with 53200 beyond the limit. */
    public void reserve(long bytes) {
        if (bytes > limitBytes - usedBytes) {
            throw new SqlException(SqlState.OUT_OF_MEMORY, "out of memory")
                    .detail("The statement needs more than " + (limitBytes >> 20) + " MB for intermediate rows.")
                    .hint("Sort, join or group fewer rows, or give the server a larger heap.");
        }
        usedBytes += bytes;
    }

    public void release(long bytes) {
        usedBytes -= bytes;
    }

    void preemptionPoint() {
        coroutine.preemptionPoint();
    }
}
