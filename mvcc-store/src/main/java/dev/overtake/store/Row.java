package dev.overtake.store;

import dev.overtake.ilock.Lock;
import org.jspecify.annotations.Nullable;

/** The identity of a row through all its versions, with its lock in its header. */
public final class Row extends Lock {
    final int slot;
    private volatile @Nullable Version head;
    private volatile boolean rekeyed;

    // The vacuum's own: whether the row is on its list to come back to, and the round of its latest visit.
    boolean parked;
    int visitedRound;

    Row(int slot) {
        this.slot = slot;
    }

    /** The newest version, committed or not. Null after the insertion was rolled back. */
    @Nullable
    Version head() {
        return head;
    }

    void setHead(@Nullable Version version) {
        head = version;
    }

    /** Whether two versions ever differed in a key. If not, an index entry needs no check against the version. */
    boolean isRekeyed() {
        return rekeyed;
    }

    /** Must come before the version or the entry that makes it true. */
    void markRekeyed() {
        rekeyed = true;
    }
}
