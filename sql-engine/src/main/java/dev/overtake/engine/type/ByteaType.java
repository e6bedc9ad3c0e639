package dev.overtake.engine.type;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.util.HexFormat;

/** Binary strings. They are read in the hex or the escape format, and written in hex. */
final class ByteaType extends Type {
    ByteaType() {
        super(17, "bytea", "bytea", VARIABLE, Category.USER, Bytes.class);
    }

    @Override
    public void parse(Text text, SessionContext session, Values values, int slot) {
        var out = new ByteSink(text.length());
        if (text.length() >= 2 && text.byteAt(0) == '\\' && text.byteAt(1) == 'x') {
            parseHex(text, out);
        } else {
            parseEscapes(text, out);
        }
        values.setObject(slot, new Bytes(out.array(), 0, out.size()));
    }

    private static void parseHex(Text text, ByteSink out) {
        int i = 2;
        while (i < text.length()) {
            if (Text.isSpace(text.byteAt(i))) {
                i++;
            } else {
                out.putByte((hexDigit(text, i) << 4) | hexDigit(text, i + 1));
                i += 2;
            }
        }
    }

    private static int hexDigit(Text text, int index) {
        if (index == text.length()) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid hexadecimal data: odd number of digits");
        } else if (!HexFormat.isHexDigit(text.byteAt(index))) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "invalid hexadecimal digit: \"" + text.slice(index, text.advance(index, 1)) + "\"");
        }
        return HexFormat.fromHexDigit(text.byteAt(index));
    }

    private static void parseEscapes(Text text, ByteSink out) {
        int i = 0;
        while (i < text.length()) {
            if (text.byteAt(i) != '\\') {
                out.putByte(text.byteAt(i++));
            } else if (i + 1 < text.length() && text.byteAt(i + 1) == '\\') {
                out.putByte('\\');
                i += 2;
            } else {
                out.putByte((digit(text, i + 1, 4) << 6) | (digit(text, i + 2, 8) << 3) | digit(text, i + 3, 8));
                i += 4;
            }
        }
    }

    private static int digit(Text text, int index, int radix) {
        int digit = index < text.length() ? text.byteAt(index) - '0' : -1;
        if (digit < 0 || digit >= radix) {
            throw new SqlException(SqlState.INVALID_TEXT_REPRESENTATION, "invalid input syntax for type bytea");
        }
        return digit;
    }

    @Override
    public void format(Values values, int slot, SessionContext session, ByteSink out) {
        var value = (Bytes) values.object(slot);
        out.putByte('\\');
        out.putByte('x');
        for (int i = 0; i < value.length(); i++) {
            out.putByte(HexFormat.of().toHighHexDigit(value.byteAt(i)));
            out.putByte(HexFormat.of().toLowHexDigit(value.byteAt(i)));
        }
    }

    @Override
    public void receive(byte[] bytes, int offset, int length, Values values, int slot) {
        load(bytes, offset, length, values, slot);
    }

    @Override
    public void send(Values values, int slot, ByteSink out) {
        store(values, slot, out);
    }

    @Override
    public int compare(Values left, int leftSlot, Values right, int rightSlot) {
        return ((Bytes) left.object(leftSlot)).compareTo((Bytes) right.object(rightSlot));
    }

    @Override
    public int hash(Values values, int slot) {
        return mix(values.object(slot).hashCode());
    }

    /** A zero byte becomes 00 01, so that 00 00 can end the key. */
    @Override
    public void encodeKey(Values values, int slot, ByteSink out) {
        var value = (Bytes) values.object(slot);
        for (int i = 0; i < value.length(); i++) {
            out.putByte(value.byteAt(i));
            if (value.byteAt(i) == 0) {
                out.putByte(1);
            }
        }
        out.putShort(0);
    }

    @Override
    public void store(Values values, int slot, ByteSink out) {
        out.put((Bytes) values.object(slot));
    }

    @Override
    public void load(byte[] row, int offset, int length, Values values, int slot) {
        values.setObject(slot, new Bytes(row, offset, length));
    }
}
