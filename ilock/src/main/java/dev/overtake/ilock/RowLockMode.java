package dev.overtake.ilock;

/** PostgreSQL's four row-lock modes, weakest first. */
public enum RowLockMode implements LockMode {
    /** Keeps the row and its keys in place. */
    KEY_SHARE(0b1000),
    /** Keeps the whole row as it is. */
    SHARE(0b1100),
    /** Allows a change of columns that are in no unique key. */
    NO_KEY_UPDATE(0b1110),
    /** Allows any change, and deletion. */
    UPDATE(0b1111);

    private final int conflicts;

    RowLockMode(int conflicts) {
        this.conflicts = conflicts;
    }

    @Override
    public int conflicts() {
        return conflicts;
    }

    /** As in PostgreSQL, a sharer may join the holders of a row although a writer waits for them. */
    @Override
    public boolean queuesStrictly() {
        return false;
    }
}
