package dev.overtake.store;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.store.log.Log;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * One message on its way into the log. A long one goes ahead in parts, only one of which is queued at a time, so that
 * other commits pass between them.
 */
final class RedoMessage {
    private static final int INITIAL_BYTES = 512;

    private final Log log;
    private final Coroutine coroutine;
    private ByteBuffer buffer = ByteBuffer.allocate(INITIAL_BYTES);
    private long firstPart = Log.NO_PART;
    private long latestPart = Log.NO_PART;
    private byte[] lastPayload = {};

    RedoMessage(Log log, Coroutine coroutine) {
        this.log = log;
        this.coroutine = coroutine;
    }

    void add(Redo step) {
        if (buffer.remaining() < step.maxBytes()) {
            int capacity = Math.max(buffer.position() + step.maxBytes(), 2 * buffer.position());
            buffer = ByteBuffer.allocate(capacity).put(buffer.flip());
        }
        step.writeTo(buffer);
        if (buffer.position() > Log.MAX_PAYLOAD_BYTES) {
            buffer.flip();
            while (buffer.remaining() > Log.MAX_PAYLOAD_BYTES) {
                sendPart();
            }
            buffer.compact();
        }
    }

    private void sendPart() {
        byte[] payload = new byte[Log.MAX_PAYLOAD_BYTES];
        buffer.get(payload);
        log.awaitDurable(latestPart, coroutine);
        log.reserve(payload.length, coroutine);
        latestPart = log.append(payload, firstPart, false);
        if (firstPart == Log.NO_PART) {
            firstPart = latestPart;
        }
    }

    boolean isEmpty() {
        return buffer.position() == 0;
    }

    /** Does all of the sending that can wait or fail. {@link #send} must follow. */
    void reserve() {
        lastPayload = Arrays.copyOf(buffer.array(), buffer.position());
        log.reserve(lastPayload.length, coroutine);
    }

    /** Completes the message, and returns its timestamp. */
    long send() {
        return log.append(lastPayload, firstPart, true);
    }
}
