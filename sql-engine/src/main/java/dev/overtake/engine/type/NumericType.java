package dev.overtake.engine.type;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.number.NumberSyntax;
import dev.overtake.engine.type.number.Numeric;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/**
 * The type numeric. It is stored as a 2-byte scale, and then the digits as a two's-complement integer of as few bytes as
 * hold them. NaN and the infinities are only the 2-byte codes that they have on the wire, which no scale reaches.
 */
final class NumericType extends Type {
    private static final int MAX_PRECISION = 1000;
    private static final int SCALE_BITS = 11;

    /** The first byte of a key. */
    private static final int KEY_NEGATIVE_INFINITY = 1;

    private static final int KEY_NEGATIVE = 2;
    private static final int KEY_ZERO = 3;
    private static final int KEY_POSITIVE = 4;
    private static final int KEY_INFINITY = 5;
    private static final int KEY_NAN = 6;

    NumericType() {
        super(1700, "numeric", "numeric", VARIABLE, Category.NUMERIC, Numeric.class);
    }

    @Override
    public String sqlName(int typmod) {
        return typmod == NO_TYPMOD ? sqlName() : "numeric(" + precision(typmod) + "," + scale(typmod) + ")";
    }

    @Override
    public void parse(Text text, SessionContext session, Values values, int slot) {
        Numeric value = NumberSyntax.parseNumeric(text.strip().toString());
        if (value == null) {
            throw invalidSyntax(text);
        }
        values.setObject(slot, value);
    }

    @Override
    public void format(Values values, int slot, SessionContext session, ByteSink out) {
        out.putString(values.object(slot).toString());
    }

    @Override
    public void receive(byte[] bytes, int offset, int length, Values values, int slot) {
        values.setObject(slot, NumericWireFormat.read(bytes, offset, length));
    }

    @Override
    public void send(Values values, int slot, ByteSink out) {
        NumericWireFormat.write((Numeric) values.object(slot), out);
    }

    @Override
    int encodeTypmod(List<Integer> modifiers) {
        int precision = modifiers.getFirst();
        int scale = modifiers.size() > 1 ? modifiers.get(1) : 0;
        if (modifiers.size() > 2) {
            throw invalidModifier("invalid NUMERIC type modifier");
        } else if (precision < 1 || precision > MAX_PRECISION) {
            throw invalidModifier("NUMERIC precision " + precision + " must be between 1 and " + MAX_PRECISION);
        } else if (scale < -MAX_PRECISION || scale > MAX_PRECISION) {
            throw invalidModifier(
                    "NUMERIC scale " + scale + " must be between " + -MAX_PRECISION + " and " + MAX_PRECISION);
        }
        return ((precision << Short.SIZE) | (scale & ((1 << SCALE_BITS) - 1))) + TYPMOD_BIAS;
    }

    private static int precision(int typmod) {
        return (typmod - TYPMOD_BIAS) >> Short.SIZE;
    }

    private static int scale(int typmod) {
        return (typmod - TYPMOD_BIAS) << (Integer.SIZE - SCALE_BITS) >> (Integer.SIZE - SCALE_BITS);
    }

    @Override
    public void enforce(Values values, int slot, int typmod, boolean explicit) {
        var value = (Numeric) values.object(slot);
        if (typmod == NO_TYPMOD || value.isNaN()) {
            return;
        } else if (!value.isFinite()) {
            throw fieldOverflow(typmod, "cannot hold an infinite value");
        }
        Numeric rounded = value.round(scale(typmod), RoundingMode.HALF_UP);
        int integerDigits = precision(typmod) - scale(typmod);
        if (!rounded.isBelowPowerOfTen(integerDigits)) {
            String bound = integerDigits == 0 ? "1" : "10^" + integerDigits;
            throw fieldOverflow(typmod, "must round to an absolute value less than " + bound);
        }
        values.setObject(slot, rounded);
    }

    private static SqlException fieldOverflow(int typmod, String rule) {
        return new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "numeric field overflow")
                .detail("A field with precision " + precision(typmod) + ", scale " + scale(typmod) + " " + rule + ".");
    }

    @Override
    public int compare(Values left, int leftSlot, Values right, int rightSlot) {
        return ((Numeric) left.object(leftSlot)).compareTo((Numeric) right.object(rightSlot));
    }

    @Override
    public int hash(Values values, int slot) {
        return mix(values.object(slot).hashCode());
    }

    /** After the first byte: the exponent, the digits in pairs, and a zero; all inverted for a negative number. */
    @Override
    public void encodeKey(Values values, int slot, ByteSink out) {
        var value = (Numeric) values.object(slot);
        int sign = value.signum();
        if (!value.isFinite()) {
            out.putByte(sign == 0 ? KEY_NAN : sign > 0 ? KEY_INFINITY : KEY_NEGATIVE_INFINITY);
            return;
        }
        out.putByte(sign == 0 ? KEY_ZERO : sign > 0 ? KEY_POSITIVE : KEY_NEGATIVE);
        if (sign == 0) {
            return;
        }
        String digits = value.unscaledDigits();
        int start = out.size();
        WordType.encodeWord(digits.length() - value.scale(), out);
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        for (int i = 0; i < end; i += 2) {
            out.putByte(1 + 10 * (digits.charAt(i) - '0') + (i + 1 < end ? digits.charAt(i + 1) - '0' : 0));
        }
        out.putByte(0);
        for (int i = start; sign < 0 && i < out.size(); i++) {
            out.array()[i] = (byte) ~out.array()[i];
        }
    }

    @Override
    public void store(Values values, int slot, ByteSink out) {
        var value = (Numeric) values.object(slot);
        out.putShort(value.isFinite() ? value.scale() : NumericWireFormat.signCode(value));
        if (value.isCompact()) {
            long digits = value.unscaled();
            int bits = Long.SIZE - Long.numberOfLeadingZeros(digits < 0 ? ~digits : digits);
            WordType.putLowBytes(digits, bits / Byte.SIZE + 1, out);
        } else if (value.isFinite()) {
            out.put(value.toBigDecimal().unscaledValue().toByteArray());
        }
    }

    @Override
    public void load(byte[] row, int offset, int length, Values values, int slot) {
        int header = (int) ByteSink.readSigned(row, offset, Short.BYTES) & 0xffff;
        int start = offset + Short.BYTES;
        int size = length - Short.BYTES;
        if (size == 0) {
            values.setObject(slot, NumericWireFormat.nonFinite(header));
        } else if (size > Long.BYTES) {
            values.setObject(slot, Numeric.of(new BigDecimal(new BigInteger(row, start, size), header)));
        } else {
            long digits = row[start];
            for (int i = 1; i < size; i++) {
                digits = (digits << Byte.SIZE) | (row[start + i] & 0xff);
            }
            values.setObject(slot, Numeric.of(digits, header));
        }
    }
}
