package dev.overtake.coroutine;

import java.util.concurrent.locks.LockSupport;

/** A coroutine with a thread to itself. The operating system preempts it. */
final class ThreadCoroutine extends Coroutine {
    private final Thread thread;

    ThreadCoroutine(Thread thread) {
        this.thread = thread;
    }

    @Override
    public void wake() {
        LockSupport.unpark(thread);
    }

    @Override
    public int workerIndex() {
        return NO_WORKER;
    }

    @Override
    protected void park(long wakeNanos) {
        parkThread(wakeNanos);
    }

    @Override
    protected void offerWorker(long nowNanos) {}

    static void parkThread(long wakeNanos) {
        if (wakeNanos == NEVER) {
            LockSupport.park();
        } else {
            LockSupport.parkNanos(wakeNanos - nowNanos());
        }
    }
}
