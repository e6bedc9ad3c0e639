package dev.overtake.integration.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A message from the server. */
public sealed interface Reply {
    record Column(String name, int typeOid) {}

    record Columns(List<Column> columns) implements Reply {}

    /** Values are text, and a null is the word NULL. */
    record Row(List<String> values) implements Reply {
        @Override
        public String toString() {
            return String.join(" | ", values);
        }
    }

    record Complete(String tag) implements Reply {}

    /** An error or a notice. Fields that the server left out are empty. */
    record Report(String severity, String state, String message, String detail, String position) implements Reply {
        public boolean isError() {
            return severity.equals("ERROR") || severity.equals("FATAL");
        }
    }

    record Parameter(String name, String value) implements Reply {}

    record Key(int processId, int secret) implements Reply {}

    /** The status is I when idle, T in a transaction and E in a failed one. */
    record Ready(char status) implements Reply {}

    /** The messages of which tests need only the type. */
    enum Signal implements Reply {
        AUTHENTICATED('R'),
        PROTOCOL_NEGOTIATED('v'),
        PARSED('1'),
        BOUND('2'),
        CLOSED('3'),
        NO_DATA('n'),
        SUSPENDED('s'),
        EMPTY_QUERY('I'),
        COPY_IN('G');

        private final char type;

        Signal(char type) {
            this.type = type;
        }

        private static Signal of(char type) {
            for (Signal signal : values()) {
                if (signal.type == type) {
                    return signal;
                }
            }
            throw new AssertionError("unexpected message of type " + type);
        }
    }

    static Reply decode(char type, ByteBuffer body) {
        return switch (type) {
            case 'T' -> readColumns(body);
            case 'D' -> readRow(body);
            case 'C' -> new Complete(readString(body));
            case 'E', 'N' -> readReport(body);
            case 'S' -> new Parameter(readString(body), readString(body));
            case 'K' -> new Key(body.getInt(), body.getInt());
            case 'Z' -> new Ready((char) body.get());
            default -> Signal.of(type);
        };
    }

    private static Columns readColumns(ByteBuffer body) {
        List<Column> columns = new ArrayList<>();
        for (int left = body.getShort(); left > 0; left--) {
            String name = readString(body);
            body.position(body.position() + 6); // The table and the column's number.
            columns.add(new Column(name, body.getInt()));
            body.position(body.position() + 8); // The type's length and modifier, and the format.
        }
        return new Columns(columns);
    }

    private static Row readRow(ByteBuffer body) {
        List<String> values = new ArrayList<>();
        for (int left = body.getShort(); left > 0; left--) {
            int length = body.getInt();
            values.add(length < 0 ? "NULL" : readText(body, length));
        }
        return new Row(values);
    }

    private static Report readReport(ByteBuffer body) {
        Map<Character, String> fields = new HashMap<>(Map.of('D', "", 'P', ""));
        for (byte code = body.get(); code != 0; code = body.get()) {
            fields.put((char) code, readString(body));
        }
        return new Report(fields.get('S'), fields.get('C'), fields.get('M'), fields.get('D'), fields.get('P'));
    }

    private static String readString(ByteBuffer body) {
        int length = 0;
        while (body.get(body.position() + length) != 0) {
            length++;
        }
        String text = readText(body, length);
        body.get();
        return text;
    }

    private static String readText(ByteBuffer body, int length) {
        byte[] bytes = new byte[length];
        body.get(bytes);
        return new String(bytes, UTF_8);
    }
}
