package dev.overtake.store;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.ilock.LockOwner;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One coroutine's use of a store, a transaction at a time. Only that coroutine may call it. */
public final class StoreSession implements AutoCloseable {
    private static final long[] NO_PINS = {};

    final Store store;
    final Coroutine coroutine;
    final LockOwner locks;
    final Headroom headroom = new Headroom();

    /** The timestamps of the open snapshots. Replaced whole, as the vacuum reads it. */
    private volatile long[] pins = NO_PINS;

    private @Nullable Transaction transaction;
    private long observed;

    StoreSession(Store store, Coroutine coroutine, LockOwner locks) {
        this.store = store;
        this.coroutine = coroutine;
        this.locks = locks;
    }

    public Transaction begin(Isolation isolation) {
        if (transaction != null) {
            throw new IllegalStateException("a transaction is already open");
        }
        transaction = new Transaction(this, isolation);
        return transaction;
    }

    /** Limits each later wait for a lock. Zero means no limit. */
    public void setLockTimeoutNanos(long nanos) {
        locks.setTimeoutNanos(nanos);
    }

    /** Any thread. Whether the session is queued for a lock. */
    public boolean isWaitingForLock() {
        return locks.isWaiting();
    }

    /**
     * Suspends until every commit that this session has made or read from is durable. Commits are visible before that,
     * so this must come before anything is told to the outside world.
     */
    public void awaitDurable() {
        store.log.awaitDurable(observed, coroutine);
    }

    /** Suspends until every commit so far, of any session, is durable. */
    public void awaitAllDurable() {
        store.log.awaitDurable(store.log.lastSequence(), coroutine);
    }

    /** Rolls back an open transaction. */
    @Override
    public void close() {
        if (transaction != null) {
            transaction.rollback();
        }
        locks.close();
        store.vacuum.forget(this);
    }

    void observe(long commitTimestamp) {
        if (commitTimestamp > observed) {
            observed = commitTimestamp;
        }
    }

    long[] pins() {
        return pins;
    }

    /** Returns the latest timestamp, and keeps the vacuum from what is visible at it. */
    long pin() {
        long[] before = pins;
        while (true) {
            long[] after = Arrays.copyOf(before, before.length + 1);
            long timestamp = store.log.lastSequence();
            after[before.length] = timestamp;
            pins = after;
            // The vacuum announces its horizon and then reads the pins. If it missed this one, we see the horizon.
            if (store.vacuum.horizon() <= timestamp) {
                return timestamp;
            }
        }
    }

    void unpin(long timestamp) {
        long[] before = pins;
        int last = before.length - 1;
        int index = last;
        while (before[index] != timestamp) {
            index--;
        }
        long[] after = last == 0 ? NO_PINS : Arrays.copyOf(before, last);
        if (index < last) {
            after[index] = before[last];
        }
        pins = after;
    }

    void transactionEnded() {
        transaction = null;
        if (pins.length > 0) {
            pins = NO_PINS;
        }
    }
}
