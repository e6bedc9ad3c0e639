package dev.overtake.frontend.pgwire;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.frontend.net.ClientSocket;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts what the client sends into messages. A wait that is interrupted loses nothing: the next call goes on with it. */
final class Inbound {
    /** The limit on messages that carry SQL or data. */
    private static final int MAX_LARGE_BYTES = ByteSink.MAX_SIZE;

    private static final int MAX_SMALL_BYTES = 10_000;
    private static final byte[] NOTHING = {};

    /** The type of the first message, which has none on the wire. */
    static final char STARTUP = 0;

    private final ClientSocket socket;

    // The bytes that have arrived and are not yet consumed. Those before `position` are never overwritten.
    private byte[] bytes = NOTHING;
    private int position;
    private int limit;

    // Offsets in all that the client has sent.
    private long frameStart;
    private long frameEnd;

    /** A message, not yet decoded. */
    record Frame(char type, Body body) {}

    Inbound(ClientSocket socket) {
        this.socket = socket;
    }

    /** The next message if all of it has arrived, and otherwise null. */
    @Nullable
    Frame poll(boolean startup) {
        socket.throwIfEnded();
        int header = startup ? Integer.BYTES : 1 + Integer.BYTES;
        if (!gather(header)) {
            return null;
        }
        char type = startup ? STARTUP : (char) (bytes[position] & 0xFF);
        long length = ByteSink.readSigned(bytes, position + header - Integer.BYTES, Integer.BYTES) - Integer.BYTES;
        int max = maxLength(type, startup);
        if (length < 0 || length > max) {
            throw new Fatal(Body.malformed("invalid message length")
                    .detail("A message of this type may have up to " + max + " bytes, not " + length + "."));
        }
        if (!gather(header + (int) length)) {
            return null;
        }
        Frame frame = new Frame(type, new Body(bytes, position + header, (int) length));
        position += header + (int) length;
        frameStart = frameEnd;
        frameEnd += header + length;
        if (position == limit) {
            bytes = NOTHING; // An idle connection holds no buffer.
            position = 0;
            limit = 0;
        }
        return frame;
    }

    /** How many bytes the client had sent before the latest message. */
    long frameStart() {
        return frameStart;
    }

    /** Waits for a message in the middle of a statement, which a cancel or a time limit can end. */
    Frame awaitInStatement() {
        Frame frame;
        while ((frame = poll(false)) == null) {
            socket.coroutine().suspendUntil(Coroutine.NEVER);
        }
        return frame;
    }

    /** Waits for a message between statements, where a cancel means nothing. Null if the deadline comes first. */
    @Nullable
    Frame await(boolean startup, long deadlineNanos) {
        Frame frame;
        while ((frame = poll(startup)) == null
                && (deadlineNanos == Coroutine.NEVER || Coroutine.nowNanos() < deadlineNanos)) {
            socket.coroutine().suspendUninterruptiblyUntil(deadlineNanos);
        }
        return frame;
    }

    private static int maxLength(char type, boolean startup) {
        return switch (type) {
            case 'Q', 'P', 'B', 'F', 'd' -> MAX_LARGE_BYTES;
            case 'D', 'E', 'C', 'S', 'H', 'X', 'c', 'f' -> MAX_SMALL_BYTES;
            default -> {
                if (!startup) {
                    throw new Fatal(SqlState.PROTOCOL_VIOLATION, "invalid frontend message type " + (int) type);
                }
                yield MAX_SMALL_BYTES;
            }
        };
    }

    /** Tries to have so many bytes lie together. Memory grows with what has arrived, not with what was announced. */
    private boolean gather(int count) {
        while (limit - position < count) {
            byte[] more = socket.poll();
            if (more == null) {
                return false;
            }
            int held = limit - position;
            if (held == 0) {
                bytes = more;
                position = 0;
                limit = more.length;
                continue;
            }
            if (more.length > bytes.length - limit) {
                int capacity = Math.max(held + more.length, Math.min(2 * held, count + more.length));
                bytes = Arrays.copyOfRange(bytes, position, position + capacity);
                position = 0;
                limit = held;
            }
            System.arraycopy(more, 0, bytes, limit, more.length);
            limit += more.length;
        }
        return true;
    }
}
