package dev.overtake.ilock;

/** A way to hold a lock. One lock is only ever taken in the modes of one family. */
public sealed interface LockMode permits RowLockMode, TableLockMode {
    /** This mode's place in its family. */
    int ordinal();

    /** The modes that exclude this one, as a bit for each ordinal. The relation is symmetric. */
    int conflicts();

    /** Whether a request waits behind an earlier one of its priority that a holder still keeps waiting. */
    boolean queuesStrictly();

    default boolean conflictsWith(LockMode other) {
        return (conflicts() & (1 << other.ordinal())) != 0;
    }

    /** Whether holding this mode keeps out all that {@code other} would. */
    default boolean covers(LockMode other) {
        return (other.conflicts() & ~conflicts()) == 0;
    }
}
