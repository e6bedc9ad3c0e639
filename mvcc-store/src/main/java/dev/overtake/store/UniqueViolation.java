package dev.overtake.store;

/** A row would have shared a unique key with another. The write is half done, and must be rolled back. */
public final class UniqueViolation extends RuntimeException {
    private final transient Index index;
    private final byte[] data;

    UniqueViolation(Index index, byte[] data) {
        super("duplicate key", null, false, false);
        this.index = index;
        this.data = data;
    }

    public Index index() {
        return index;
    }

    /** The row that was refused. */
    public byte[] data() {
        return data;
    }
}
