package dev.overtake.store;

/** The outcome of one transaction. All its versions point here, so one store publishes them all. */
final class Stamp {
    /** Later than every snapshot. A transaction that is rolled back keeps it. */
    static final long UNCOMMITTED = Long.MAX_VALUE;

    private static final long DECIDING = -1;

    private volatile long timestamp = UNCOMMITTED;

    /** Must come before the timestamp is taken: from then on, a new snapshot may include it. */
    void beginCommit() {
        timestamp = DECIDING;
    }

    void publish(long commitTimestamp) {
        timestamp = commitTimestamp;
    }

    /** Waits out the few instructions between the two methods above, in which the writer never suspends. */
    long timestamp() {
        long value;
        while ((value = timestamp) == DECIDING) {
            Thread.onSpinWait();
        }
        return value;
    }
}
