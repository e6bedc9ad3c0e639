package dev.overtake.ilock;

/** A node of the wait graph: one owner's wait for one lock, as other threads see it and steer it. */
final class Wait {
    final Lock lock;
    final Request request;
    private volatile boolean insistent;
    private volatile boolean doomed;

    Wait(Lock lock, Request request) {
        this.lock = lock;
        this.request = request;
        this.insistent = request.insistent();
    }

    boolean isInsistent() {
        return insistent;
    }

    boolean isDoomed() {
        return doomed;
    }

    /** Tells the waiter to stop deferring to other waiters. */
    void insist() {
        insistent = true;
        request.owner().wake();
    }

    /** Tells the waiter that it is a deadlock's victim. */
    void doom() {
        doomed = true;
        request.owner().wake();
    }

    boolean isBlockedBy(LockOwner holder) {
        for (Hold hold : Crowd.of(lock.state()).holds()) {
            if (hold.owner == holder && hold.blocks(request.owner(), request.mode())) {
                return true;
            }
        }
        return false;
    }
}
