package dev.overtake.store;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * One logical step in the log. A log message is a run of these, applied whole or not at all. Each is a byte for its
 * kind, the 8-byte id of a table or sequence, and then:
 *
 * <pre>
 * 1 Put              slot (8), length (4), data
 * 2 Delete           slot (8)
 * 3 CreateTable
 * 4 DropTable
 * 5 CreateSequence   start (8)
 * 6 DropSequence
 * 7 MoveSequence     value (8), used (1)
 * </pre>
 */
sealed interface Redo {
    /** The most that a step takes beside the data of a row. */
    int MAX_OVERHEAD_BYTES = 21;

    long id();

    @SuppressWarnings("ArrayRecordComponent")
    record Put(long id, int slot, byte[] data) implements Redo {}

    record Delete(long id, int slot) implements Redo {}

    record CreateTable(long id) implements Redo {}

    record DropTable(long id) implements Redo {}

    record CreateSequence(long id, long start) implements Redo {}

    record DropSequence(long id) implements Redo {}

    /** Logged outside any transaction, so it can precede the creation of its sequence. */
    record MoveSequence(long id, Sequence.Position position) implements Redo {}

    default int maxBytes() {
        return MAX_OVERHEAD_BYTES + (this instanceof Put put ? put.data.length : 0);
    }

    default ByteBuffer writeTo(ByteBuffer out) {
        return switch (this) {
            case Put(long _, int slot, byte[] data) ->
                begin(out, 1).putLong(slot).putInt(data.length).put(data);
            case Delete(long _, int slot) -> begin(out, 2).putLong(slot);
            case CreateTable _ -> begin(out, 3);
            case DropTable _ -> begin(out, 4);
            case CreateSequence(long _, long start) -> begin(out, 5).putLong(start);
            case DropSequence _ -> begin(out, 6);
            case MoveSequence(long _, Sequence.Position(long value, boolean used)) ->
                begin(out, 7).putLong(value).put((byte) (used ? 1 : 0));
        };
    }

    private ByteBuffer begin(ByteBuffer out, int kind) {
        return out.put((byte) kind).putLong(id());
    }

    /** The next step of a message, or null at its end. */
    static @Nullable Redo readFrom(DataInputStream in) throws IOException {
        int kind = in.read();
        if (kind < 0) {
            return null;
        }
        long id = in.readLong();
        return switch (kind) {
            case 1 -> new Put(id, Math.toIntExact(in.readLong()), readData(in));
            case 2 -> new Delete(id, Math.toIntExact(in.readLong()));
            case 3 -> new CreateTable(id);
            case 4 -> new DropTable(id);
            case 5 -> new CreateSequence(id, in.readLong());
            case 6 -> new DropSequence(id);
            case 7 -> new MoveSequence(id, new Sequence.Position(in.readLong(), in.readBoolean()));
            default -> throw new IOException("the log holds a step of unknown kind " + kind);
        };
    }

    private static byte[] readData(DataInputStream in) throws IOException {
        byte[] data = new byte[in.readInt()];
        in.readFully(data);
        return data;
    }
}
