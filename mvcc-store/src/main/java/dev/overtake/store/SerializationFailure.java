package dev.overtake.store;

/** A transaction that keeps one snapshot wanted to lock a row that has changed since. */
public final class SerializationFailure extends RuntimeException {
    SerializationFailure(boolean deleted) {
        super("could not serialize access due to concurrent " + (deleted ? "delete" : "update"), null, false, false);
    }
}
