package dev.overtake.ilock;

/** A wait ended without the lock. The owner still has all that it held before. */
public abstract sealed class LockFailure extends RuntimeException {
    private LockFailure(String message) {
        super(message, null, false, false);
    }

    /** The waiter was chosen to break a cycle. Its owner must release locks for the others to go on. */
    public static final class Deadlock extends LockFailure {
        Deadlock() {
            super("deadlock detected");
        }
    }

    /** The wait outlasted the owner's time limit. */
    public static final class Timeout extends LockFailure {
        Timeout() {
            super("lock wait timed out");
        }
    }
}
