package dev.overtake.ilock;

import dev.overtake.coroutine.Coroutine;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicLong;

/** The owners that can meet on a lock. Their coroutines must all come from one pool of workers, or from none. */
public final class LockSpace {
    private final Set<LockOwner> owners = ConcurrentHashMap.newKeySet();
    private final ConcurrentMap<Integer, WaitQueues> queuesByWorker = new ConcurrentHashMap<>();
    private final AtomicLong tickets = new AtomicLong();

    /** An owner for {@code coroutine} to use, through any number of transactions, until it closes it. */
    public LockOwner newOwner(Coroutine coroutine) {
        LockOwner owner = new LockOwner(this, coroutine);
        owners.add(owner);
        return owner;
    }

    void forget(LockOwner owner) {
        owners.remove(owner);
    }

    Iterable<LockOwner> owners() {
        return owners;
    }

    long nextTicket() {
        return tickets.incrementAndGet();
    }

    /** Where a coroutine waits. One that has a thread to itself has its queues to itself too. */
    WaitQueues queuesOf(Coroutine coroutine) {
        int worker = coroutine.workerIndex();
        return worker == Coroutine.NO_WORKER
                ? new WaitQueues()
                : queuesByWorker.computeIfAbsent(worker, _ -> new WaitQueues());
    }
}
