package dev.overtake.ilock;

import org.jspecify.annotations.Nullable;

/** A weak hold on a {@link SharedLock} that its owner records for itself, in a list that others can read. */
final class PrivateHold extends Hold {
    final SharedLock lock;
    final @Nullable PrivateHold earlier;
    final int depth;
    private volatile boolean released;

    PrivateHold(LockOwner owner, TableLockMode mode, SharedLock lock, @Nullable PrivateHold earlier) {
        super(owner, mode);
        this.lock = lock;
        this.earlier = earlier;
        this.depth = earlier == null ? 1 : earlier.depth + 1;
    }

    @Override
    boolean isLive() {
        return !released;
    }

    // Each of the next two methods writes its own side and then reads the other's. So if they cross, at least one of
    // them takes the hold out of the word again.

    /** Copies this hold into the lock's word, where a strong request can wait for it. */
    void expose(LockOwner actor) {
        lock.update(crowd -> crowd.contains(this) ? crowd : crowd.with(this), actor);
        if (released) {
            lock.update(crowd -> crowd.without(this), actor);
        }
    }

    void release() {
        released = true;
        LockState state = lock.state();
        if (state != null && Crowd.of(state).contains(this)) {
            lock.update(crowd -> crowd.without(this), owner);
        }
    }
}
