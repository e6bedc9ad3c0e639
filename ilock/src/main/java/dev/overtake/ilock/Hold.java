package dev.overtake.ilock;

/** An owner's possession of a lock in one mode. An owner that upgrades has one of these for each step. */
sealed class Hold implements LockState permits PrivateHold {
    final LockOwner owner;
    final LockMode mode;

    Hold(LockOwner owner, LockMode mode) {
        this.owner = owner;
        this.mode = mode;
    }

    /** False for a hold that was released and that is about to leave the lock's word. */
    boolean isLive() {
        return true;
    }

    final boolean blocks(LockOwner asker, LockMode wanted) {
        return owner != asker && mode.conflictsWith(wanted) && isLive();
    }
}
