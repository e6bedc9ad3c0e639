package dev.overtake.engine.type;

import java.util.HexFormat;
import java.util.UUID;

/** UUIDs, held as their 16 bytes, and ordered as those are. */
final class UuidType extends Type {
    private static final int BYTES = 16;

    UuidType() {
        super(2950, "uuid", "uuid", BYTES, Category.USER, Bytes.class);
    }

    /** Takes braces around the digits, and a hyphen after any group of four. */
    @Override
    public void parse(Text text, SessionContext session, Values values, int slot) {
        boolean braced = text.length() >= 2 && text.byteAt(0) == '{' && text.byteAt(text.length() - 1) == '}';
        Text digits = braced ? text.slice(1, text.length() - 1) : text;
        byte[] bytes = new byte[BYTES];
        int position = 0;
        for (int i = 0; i < BYTES; i++) {
            if (i > 0 && i % 2 == 0 && position < digits.length() && digits.byteAt(position) == '-') {
                position++;
            }
            if (position + 2 > digits.length()
                    || !HexFormat.isHexDigit(digits.byteAt(position))
                    || !HexFormat.isHexDigit(digits.byteAt(position + 1))) {
                throw invalidSyntax(text);
            }
            int high = HexFormat.fromHexDigit(digits.byteAt(position++));
            bytes[i] = (byte) ((high << 4) | HexFormat.fromHexDigit(digits.byteAt(position++)));
        }
        if (position < digits.length()) {
            throw invalidSyntax(text);
        }
        load(bytes, 0, BYTES, values, slot);
    }

    @Override
    public void format(Values values, int slot, SessionContext session, ByteSink out) {
        var value = (Bytes) values.object(slot);
        long high = ByteSink.readSigned(value.array(), value.offset(), Long.BYTES);
        long low = ByteSink.readSigned(value.array(), value.offset() + Long.BYTES, Long.BYTES);
        out.putString(new UUID(high, low).toString());
    }

    @Override
    public void receive(byte[] bytes, int offset, int length, Values values, int slot) {
        checkBinaryLength(length, BYTES);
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

    @Override
    public void encodeKey(Values values, int slot, ByteSink out) {
        store(values, slot, out);
    }

    @Override
    public int storedWidth() {
        return BYTES;
    }

    @Override
    public void store(Values values, int slot, ByteSink out) {
        out.put((Bytes) values.object(slot));
    }

    @Override
    public void load(byte[] row, int offset, int length, Values values, int slot) {
        values.setObject(slot, new Bytes(row, offset, BYTES));
    }
}
