package dev.overtake.bench.ceiling;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Answers each message of one client with constant bytes, chosen by its type alone: every statement succeeds and
 * returns no rows. It reads headers and skips bodies, so it buffers no input, however that is split.
 */
final class Responder {
    private static final int PROTOCOL_3 = 3 << 16;
    private static final int SSL_REQUEST = 1234 << 16 | 5679;
    private static final int GSS_REQUEST = 1234 << 16 | 5680;

    /** A length and a code. */
    private static final int STARTUP_HEADER_BYTES = 8;

    /** A type and a length. */
    private static final int HEADER_BYTES = 5;

    private static final byte[] NOTHING = {};
    private static final byte[] NO_ENCRYPTION = {'N'};
    private static final byte[] PARSED = message('1', "");
    private static final byte[] BOUND = message('2', "");
    private static final byte[] CLOSED = message('3', "");
    private static final byte[] NO_DATA = message('n', "");
    private static final byte[] COMPLETE = message('C', "DO\0");
    private static final byte[] READY = message('Z', "I");
    private static final byte[] COMPLETE_AND_READY = join(COMPLETE, READY);
    private static final byte[] WELCOME = join(
            message('R', "\0\0\0\0"),
            parameter("server_version", "15.0"),
            parameter("client_encoding", "UTF8"),
            parameter("standard_conforming_strings", "on"),
            READY);

    private final Consumer<byte[]> client;
    private final byte[] output = new byte[1024];
    private int outputBytes;
    private int headerBytes = STARTUP_HEADER_BYTES;
    private int headerBytesRead;
    private long header;
    private int bodyBytesLeft;
    private byte[] reply = NOTHING;

    Responder(Consumer<byte[]> client) {
        this.client = client;
    }

    /** Answers the messages that {@code bytes} complete, and tells whether the conversation goes on. */
    boolean receive(byte[] bytes) {
        for (int at = 0; at < bytes.length; ) {
            if (bodyBytesLeft == 0) {
                header = header << 8 | Byte.toUnsignedInt(bytes[at++]);
                if (++headerBytesRead < headerBytes) {
                    continue;
                }
                headerBytesRead = 0;
                if (!(headerBytes == HEADER_BYTES ? beginMessage() : beginStartup())) {
                    flush();
                    return false;
                }
            }
            int skipped = Math.min(bodyBytesLeft, bytes.length - at);
            at += skipped;
            bodyBytesLeft -= skipped;
            if (bodyBytesLeft == 0) {
                if (outputBytes + reply.length > output.length) {
                    flush();
                }
                System.arraycopy(reply, 0, output, outputBytes, reply.length);
                outputBytes += reply.length;
            }
        }
        flush();
        return true;
    }

    private boolean beginStartup() {
        switch ((int) header) {
            case SSL_REQUEST, GSS_REQUEST -> reply = NO_ENCRYPTION;
            case PROTOCOL_3 -> {
                reply = WELCOME;
                headerBytes = HEADER_BYTES;
            }
            default -> {
                return false;
            }
        }
        return expectBody((int) (header >>> 32), STARTUP_HEADER_BYTES);
    }

    private boolean beginMessage() {
        switch ((byte) (header >>> 32)) {
            case 'P' -> reply = PARSED;
            case 'B' -> reply = BOUND;
            case 'D' -> reply = NO_DATA;
            case 'E' -> reply = COMPLETE;
            case 'S' -> reply = READY;
            case 'Q' -> reply = COMPLETE_AND_READY;
            case 'C' -> reply = CLOSED;
            case 'H' -> reply = NOTHING;
            default -> {
                return false;
            }
        }
        return expectBody((int) header, Integer.BYTES);
    }

    private boolean expectBody(int length, int alreadyRead) {
        bodyBytesLeft = length - alreadyRead;
        return length >= alreadyRead;
    }

    private void flush() {
        if (outputBytes > 0) {
            client.accept(Arrays.copyOf(output, outputBytes));
            outputBytes = 0;
        }
    }

    private static byte[] parameter(String name, String value) {
        return message('S', name + '\0' + value + '\0');
    }

    private static byte[] message(char type, String body) {
        return ByteBuffer.allocate(HEADER_BYTES + body.length())
                .put((byte) type)
                .putInt(Integer.BYTES + body.length())
                .put(body.getBytes(US_ASCII))
                .array();
    }

    private static byte[] join(byte[]... messages) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Arrays.stream(messages).forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}
