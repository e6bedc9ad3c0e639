package dev.overtake.integration.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** A message for the server, built field by field, so that it may be as malformed as a test likes. */
public final class Packet {
    public static final int PROTOCOL_3_0 = 3 << 16;

    private static final char NO_TYPE = 0;
    private static final int CANCEL_REQUEST = 80_877_102;

    private final char type;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    public Packet(char type) {
        this.type = type;
    }

    /** The first message of a connection, which has a code in place of a type. */
    public static Packet opening(int code) {
        return new Packet(NO_TYPE).int32(code);
    }

    public static Packet startup(String... namesAndValues) {
        return opening(PROTOCOL_3_0).strings(namesAndValues).bytes(0);
    }

    public static Packet cancel(int processId, int secret) {
        return opening(CANCEL_REQUEST).int32(processId).int32(secret);
    }

    public static Packet query(String sql) {
        return new Packet('Q').strings(sql);
    }

    public static Packet parse(String statement, String sql) {
        return new Packet('P').strings(statement, sql).int16(0);
    }

    /** Arguments and results are text. */
    public static Packet bind(String portal, String statement, String... arguments) {
        Packet packet = new Packet('B').strings(portal, statement).int16(0).int16(arguments.length);
        for (String argument : arguments) {
            packet.int32(argument.getBytes(UTF_8).length).text(argument);
        }
        return packet.int16(0);
    }

    public static Packet describePortal(String portal) {
        return new Packet('D').bytes('P').strings(portal);
    }

    public static Packet execute(String portal, int maxRows) {
        return new Packet('E').strings(portal).int32(maxRows);
    }

    public static Packet sync() {
        return new Packet('S');
    }

    /** Parse, Bind, Describe and Execute of the unnamed statement, with no Sync. */
    public static Packet[] extended(String sql) {
        return new Packet[] {parse("", sql), bind("", ""), describePortal(""), execute("", 0)};
    }

    public Packet bytes(int... values) {
        for (int value : values) {
            body.write(value);
        }
        return this;
    }

    public Packet int16(int value) {
        return bytes(value >> 8, value);
    }

    public Packet int32(int value) {
        return int16(value >> 16).int16(value);
    }

    public Packet text(String value) {
        body.writeBytes(value.getBytes(UTF_8));
        return this;
    }

    /** Each ends in NUL. */
    public Packet strings(String... values) {
        for (String value : values) {
            text(value).bytes(0);
        }
        return this;
    }

    public byte[] encode() {
        return encodeWithLength(Integer.BYTES + body.size());
    }

    public byte[] encodeWithLength(int length) {
        ByteBuffer bytes = ByteBuffer.allocate((type == NO_TYPE ? 0 : 1) + Integer.BYTES + body.size());
        if (type != NO_TYPE) {
            bytes.put((byte) type);
        }
        return bytes.putInt(length).put(body.toByteArray()).array();
    }
}
