package dev.overtake.store.log;

import org.jspecify.annotations.Nullable;

/** A record between its append and its write: a link in the chain from the newest back to the last one written. */
final class PendingRecord {
    private static final byte[] WRITTEN = {};

    final long firstPart;
    final boolean complete;
    private byte[] payload;

    // Set before the compare-and-set that publishes the record.
    long sequence;

    @Nullable
    PendingRecord previous;

    PendingRecord(byte[] payload, long firstPart, boolean complete) {
        this.payload = payload;
        this.firstPart = firstPart;
        this.complete = complete;
    }

    /** The start of the chain, standing for all that recovery found. */
    static PendingRecord alreadyWritten(long sequence) {
        PendingRecord record = new PendingRecord(WRITTEN, Log.NO_PART, true);
        record.sequence = sequence;
        return record;
    }

    byte[] payload() {
        return payload;
    }

    /** Lets go of the payload and of all earlier records. */
    void markWritten() {
        payload = WRITTEN;
        previous = null;
    }
}
