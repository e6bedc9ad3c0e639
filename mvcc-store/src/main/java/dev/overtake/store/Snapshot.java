package dev.overtake.store;

import dev.overtake.coroutine.Coroutine;
import org.jspecify.annotations.Nullable;

/**
 * What one command sees: every commit up to a timestamp, and its transaction's earlier commands. The versions that it
 * sees are kept until it is closed or its transaction ends.
 */
public final class Snapshot implements AutoCloseable {
    final long timestamp;
    final long command;

    /** Whether this is the one view of a REPEATABLE READ transaction, which pins it. */
    final boolean repeatable;

    private final Transaction transaction;
    private final Coroutine coroutine;
    private boolean closed;

    Snapshot(Transaction transaction, long timestamp, long command, boolean repeatable) {
        this.transaction = transaction;
        this.coroutine = transaction.coroutine();
        this.timestamp = timestamp;
        this.command = command;
        this.repeatable = repeatable;
    }

    /** The data that this snapshot sees in a row, or null if it sees no such row. */
    byte @Nullable [] read(Row row) {
        for (Version version = row.head(); version != null; version = version.older()) {
            long committed = version.timestamp();
            if (committed <= timestamp) {
                transaction.observe(committed);
                return version.data;
            }
            if (transaction.wrote(version) && version.command() < command) {
                return version.data;
            }
        }
        return null;
    }

    void preemptionPoint() {
        coroutine.preemptionPoint();
    }

    @Override
    public void close() {
        if (!closed && !repeatable) {
            transaction.unpin(timestamp);
        }
        closed = true;
    }
}
