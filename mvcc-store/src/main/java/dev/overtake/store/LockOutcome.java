package dev.overtake.store;

/** What has become of a row since the snapshot in which it was found. */
public enum LockOutcome {
    /** It is locked, and the version that the snapshot sees is the latest. */
    UNCHANGED,
    /** It is locked, and another transaction has committed a newer version: see {@link Transaction#latest}. */
    UPDATED,
    /** Another transaction has deleted it. */
    DELETED,
    /** This transaction has updated or deleted it. */
    CHANGED_BY_SELF,
    /** It is not locked, because that would have meant waiting. */
    BUSY
}
