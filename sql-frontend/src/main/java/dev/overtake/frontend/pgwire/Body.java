package dev.overtake.frontend.pgwire;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.Bytes;
import dev.overtake.engine.type.Text;

/** Reads the fields of one message. Its bytes are never overwritten, so values may keep pointing into them. */
final class Body {
    private final byte[] bytes;
    private final int end;
    private int position;

    Body(byte[] bytes, int offset, int length) {
        this.bytes = bytes;
        this.position = offset;
        this.end = offset + length;
    }

    int readByte() {
        return bytes[take(1)] & 0xFF;
    }

    int readUnsignedShort() {
        return (int) ByteSink.readSigned(bytes, take(Short.BYTES), Short.BYTES) & 0xFFFF;
    }

    int readInt() {
        return (int) ByteSink.readSigned(bytes, take(Integer.BYTES), Integer.BYTES);
    }

    Bytes readBytes(int length) {
        return new Bytes(bytes, take(length), length);
    }

    Bytes readRest() {
        return readBytes(end - position);
    }

    /** A string that ends in NUL. Fails with 22021 unless it is UTF-8. */
    String readString() {
        int start = position;
        while (position < end && bytes[position] != 0) {
            position++;
        }
        if (position == end) {
            throw malformed("invalid string in message");
        }
        int length = position++ - start;
        return length == 0 ? "" : Text.validate(bytes, start, length).toString();
    }

    void expectEnd() {
        if (position != end) {
            throw malformed("invalid message format");
        }
    }

    private int take(int count) {
        if (count < 0 || count > end - position) {
            throw malformed("insufficient data left in message");
        }
        position += count;
        return position - count;
    }

    static SqlException malformed(String message) {
        return new SqlException(SqlState.PROTOCOL_VIOLATION, message);
    }
}
