package dev.overtake.store;

/** A point in a transaction to which it can roll back, any number of times, until it rolls back to an earlier one. */
public final class Savepoint {
    final int changes;
    final int locks;

    Savepoint(int changes, int locks) {
        this.changes = changes;
        this.locks = locks;
    }
}
