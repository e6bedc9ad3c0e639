package dev.overtake.ilock;

import dev.overtake.coroutine.Coroutine;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes and releases locks for one coroutine, which alone may call it.
 *
 * <p>Holds form a stack, and are released from its top down to a {@link #mark}. An upgrade is a new hold, so releasing
 * it steps back to the earlier mode.
 */
@SuppressWarnings("ReferenceEquality") // A lock is its identity.
public final class LockOwner implements AutoCloseable {
    /** Keeps the search of the private list short. Further weak holds go into the lock's word. */
    private static final int MAX_PRIVATE_HOLDS = 16;

    /** A stack that grew beyond this is given back when it empties. */
    private static final int RETAINED_HOLDS = 256;

    private final LockSpace space;
    private final Coroutine coroutine;
    private final Map<RowLockMode, Hold> rowHolds = new EnumMap<>(RowLockMode.class);
    private final ArrayList<Lock> locks = new ArrayList<>();
    private final ArrayList<Hold> holds = new ArrayList<>();
    private volatile @Nullable PrivateHold privateHolds;
    private volatile @Nullable Wait currentWait;
    private long timeoutNanos;

    LockOwner(LockSpace space, Coroutine coroutine) {
        this.space = space;
        this.coroutine = coroutine;
        for (RowLockMode mode : RowLockMode.values()) {
            rowHolds.put(mode, new Hold(this, mode));
        }
    }

    /** Limits each later wait. Zero means no limit. */
    public void setTimeoutNanos(long nanos) {
        timeoutNanos = nanos;
    }

    /**
     * Takes a row's lock, suspending for as long as that needs.
     *
     * @throws LockFailure on a deadlock or at the time limit. An interruption of the coroutine ends the wait too.
     */
    public void acquire(Lock lock, RowLockMode mode) {
        Hold hold = Objects.requireNonNull(rowHolds.get(mode));
        if (!tryTake(lock, hold)) {
            await(lock, hold);
        }
    }

    /** Takes a table's lock. It fails as a row's does. */
    public void acquire(SharedLock lock, TableLockMode mode) {
        takeShared(lock, mode, true);
    }

    /** Takes a row's lock if that needs no wait. */
    public boolean tryAcquire(Lock lock, RowLockMode mode) {
        return tryTake(lock, Objects.requireNonNull(rowHolds.get(mode)));
    }

    /** Takes a table's lock if that needs no wait. */
    public boolean tryAcquire(SharedLock lock, TableLockMode mode) {
        return takeShared(lock, mode, false);
    }

    /** The present height of the stack of holds. It is zero when nothing is held. */
    public int mark() {
        return holds.size();
    }

    /** Releases all that was taken since {@code mark}, newest first. */
    public void releaseTo(int mark) {
        boolean large = holds.size() > RETAINED_HOLDS;
        while (holds.size() > mark) {
            release(locks.removeLast(), holds.removeLast());
            if (large) {
                coroutine.uninterruptiblePoint();
            }
        }
        if (large && mark == 0) {
            locks.trimToSize();
            holds.trimToSize();
        }
    }

    /** Any thread. Whether this owner is queued for a lock. */
    public boolean isWaiting() {
        return currentWait != null;
    }

    @Override
    public void close() {
        releaseTo(0);
        space.forget(this);
    }

    @Nullable
    Wait currentWait() {
        return currentWait;
    }

    void wake() {
        coroutine.wake();
    }

    private boolean tryTake(Lock lock, Hold hold) {
        if (lock.state() == null && lock.compareAndSet(null, hold)) {
            push(lock, hold);
            return true;
        }
        return Crowd.of(lock.state()).grants(this, hold.mode) || claim(lock, hold, request(lock, hold, Long.MAX_VALUE));
    }

    private Request request(Lock lock, Hold hold, long ticket) {
        // A private hold counts too: it may be exposed later, to a request that then waits for it.
        boolean upgrade = Crowd.of(lock.state()).isHeldBy(this) || holdsPrivately(lock, TableLockMode.ACCESS_SHARE);
        return new Request(this, hold.mode, coroutine.priority(), ticket, upgrade);
    }

    /** Adds the hold to the lock's word, provided that the word admits the request. */
    private boolean claim(Lock lock, Hold hold, Request request) {
        while (true) {
            LockState state = lock.state();
            Crowd crowd = Crowd.of(state);
            if (!crowd.admits(request)) {
                return false;
            }
            if (lock.replace(state, crowd.with(hold), this)) {
                push(lock, hold);
                return true;
            }
        }
    }

    private void await(Lock lock, Hold hold) {
        long deadline = timeoutNanos == 0 ? Coroutine.NEVER : Coroutine.nowNanos() + timeoutNanos;
        WaitQueues queues = space.queuesOf(coroutine);
        Request request = request(lock, hold, space.nextTicket());
        Wait wait = new Wait(lock, request);
        queues.enter(lock, request);
        currentWait = wait;
        try {
            Deadlocks.resolve(wait);
            while (!claim(lock, hold, request)) {
                if (wait.isDoomed()) {
                    throw new LockFailure.Deadlock();
                } else if (wait.isInsistent() && !request.insistent()) {
                    queues.leave(lock, request);
                    request = request.insisting();
                    queues.enter(lock, request);
                } else if (deadline != Coroutine.NEVER && Coroutine.nowNanos() >= deadline) {
                    throw new LockFailure.Timeout();
                } else {
                    coroutine.suspendUntil(deadline);
                }
            }
        } finally {
            currentWait = null;
            queues.leave(lock, request);
        }
    }

    private boolean takeShared(SharedLock lock, TableLockMode mode, boolean mayWait) {
        if (mode.isWeak() && takePrivately(lock, mode)) {
            return true;
        }
        int mark = mark();
        if (mode.isStrong()) {
            lock.strongClaims.incrementAndGet();
        }
        try {
            if (mode.isStrong()) {
                exposePrivateHolds(lock);
            }
            Hold hold = new Hold(this, mode);
            if (tryTake(lock, hold)) {
                return true;
            }
            if (mayWait) {
                await(lock, hold);
            }
            return mayWait;
        } finally {
            if (mode.isStrong() && mark() == mark) {
                lock.strongClaims.decrementAndGet();
            }
        }
    }

    private boolean holdsPrivately(Lock lock, TableLockMode atLeast) {
        for (PrivateHold hold = privateHolds; hold != null; hold = hold.earlier) {
            if (hold.lock == lock && hold.mode.covers(atLeast)) {
                return true;
            }
        }
        return false;
    }

    private boolean takePrivately(SharedLock lock, TableLockMode mode) {
        if (holdsPrivately(lock, mode)) {
            return true;
        }
        PrivateHold latest = privateHolds;
        if (latest != null && latest.depth == MAX_PRIVATE_HOLDS) {
            return false;
        }
        PrivateHold hold = new PrivateHold(this, mode, lock, latest);
        privateHolds = hold;
        if (lock.strongClaims.get() != 0) {
            release(lock, hold);
            return false;
        }
        push(lock, hold);
        return true;
    }

    private void exposePrivateHolds(SharedLock lock) {
        for (LockOwner owner : space.owners()) {
            for (PrivateHold hold = owner.privateHolds; hold != null; hold = hold.earlier) {
                if (hold.lock == lock) {
                    hold.expose(this);
                }
            }
            coroutine.preemptionPoint();
        }
    }

    private void push(Lock lock, Hold hold) {
        locks.add(lock);
        holds.add(hold);
        // Grow ahead of the next hold: running out of memory between taking it and noting it would leak the lock.
        locks.ensureCapacity(locks.size() + 1);
        holds.ensureCapacity(holds.size() + 1);
    }

    private void release(Lock lock, Hold hold) {
        if (hold instanceof PrivateHold own) {
            privateHolds = own.earlier;
            own.release();
            return;
        }
        if (!lock.compareAndSet(hold, null)) {
            lock.update(crowd -> crowd.without(hold), this);
        }
        if (hold.mode instanceof TableLockMode mode && mode.isStrong()) {
            ((SharedLock) lock).strongClaims.decrementAndGet();
        }
    }
}
