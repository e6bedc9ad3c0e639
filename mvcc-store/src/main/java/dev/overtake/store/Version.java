package dev.overtake.store;

import dev.overtake.coroutine.Handles;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** One state of a row. It takes 32 bytes beside its data. */
final class Version {
    private static final VarHandle MARK = Handles.field(MethodHandles.lookup(), "mark");
    private static final VarHandle WRITER = Handles.field(MethodHandles.lookup(), "writer");
    private static final VarHandle OLDER = Handles.field(MethodHandles.lookup(), "older");

    /** Null if the row was deleted. */
    final byte @Nullable [] data;

    /** The commit timestamp once it has been copied from the writer; until then, the command's number, negated. */
    private volatile long mark;

    private volatile @Nullable Stamp writer;
    private volatile @Nullable Version older;

    private Version(byte @Nullable [] data, long mark, @Nullable Stamp writer, @Nullable Version older) {
        // Plain stores: the version is published by the store that makes it a row's head.
        this.data = data;
        MARK.set(this, mark);
        WRITER.set(this, writer);
        OLDER.set(this, older);
    }

    /** A version written by {@code command}, which is positive, of a running transaction. */
    static Version uncommitted(byte @Nullable [] data, Stamp writer, long command, @Nullable Version older) {
        return new Version(data, -command, writer, older);
    }

    /** A version that every snapshot sees. */
    static Version recovered(byte[] data) {
        return new Version(data, 0, null, null);
    }

    /** The timestamp of the writer's commit, or {@link Stamp#UNCOMMITTED}. */
    long timestamp() {
        long timestamp = mark;
        if (timestamp >= 0) {
            return timestamp;
        }
        Stamp stamp = writer;
        return stamp == null ? mark : stamp.timestamp();
    }

    boolean isWrittenBy(Stamp transaction) {
        return writer == transaction;
    }

    /** Only for the running writer. */
    long command() {
        return -mark;
    }

    /** Spares later readers the look at the writer. */
    void settle(long commitTimestamp) {
        MARK.setRelease(this, commitTimestamp);
        WRITER.setRelease(this, (Stamp) null);
    }

    @Nullable
    Version older() {
        return older;
    }

    void linkTo(@Nullable Version next) {
        if (older != next) {
            older = next;
        }
    }
}
