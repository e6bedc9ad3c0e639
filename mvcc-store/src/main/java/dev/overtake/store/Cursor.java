package dev.overtake.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks the rows that a snapshot sees. It holds nothing, and is good for as long as the snapshot is open. */
public abstract sealed class Cursor permits TableCursor, IndexCursor {
    private static final byte[] NO_DATA = {};

    final Snapshot snapshot;
    private @Nullable Row row;
    private byte[] data = NO_DATA;

    Cursor(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** Moves to the next row, if there is one. It passes a preemption point for each row that it considers. */
    public abstract boolean next();

    public final Row row() {
        return Objects.requireNonNull(row);
    }

    /** The version of the row that the snapshot sees. It must not be modified. */
    public final byte[] data() {
        return data;
    }

    /** Stands on {@code candidate} if the snapshot sees it. */
    final boolean visit(Row candidate) {
        byte[] visible = snapshot.read(candidate);
        if (visible == null) {
            return false;
        }
        row = candidate;
        data = visible;
        return true;
    }
}
