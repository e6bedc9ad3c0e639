package dev.overtake.engine.type;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.number.FloatFormat;
import dev.overtake.engine.type.number.NumberSyntax;
import dev.overtake.engine.type.number.Numeric;

/** The floats of 4 and 8 bytes. In a slot, both are doubles. */
final class FloatType extends WordType {
    private final FloatFormat format;

    FloatType(int oid, String name, String sqlName, int length) {
        super(oid, name, sqlName, length, Category.NUMERIC, double.class);
        format = length == Float.BYTES ? FloatFormat.SINGLE : FloatFormat.DOUBLE;
    }

    @Override
    public boolean isPreferred() {
        return format == FloatFormat.DOUBLE;
    }

    @Override
    public void parse(Text text, SessionContext session, Values values, int slot) {
        String number = text.strip().toString();
        if (NumberSyntax.isDecimal(number)) {
            double value = format.nearest(number);
            if (Double.isInfinite(value) || (value == 0 && !NumberSyntax.isZero(number))) {
                throw new SqlException(
                        SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                        "\"" + number + "\" is out of range for type " + sqlName());
            }
            values.setReal(slot, value);
        } else {
            Numeric special = NumberSyntax.parseNonFinite(number);
            if (special == null) {
                throw invalidSyntax(text);
            }
            values.setReal(slot, special.toDouble());
        }
    }

    @Override
    public void format(Values values, int slot, SessionContext session, ByteSink out) {
        out.putString(format.format(values.real(slot), session.extraFloatDigits()));
    }

    /** Adding zero turns -0 into 0, and all NaNs are given the bits of one, which lie above infinity's. */
    @Override
    long rank(long word) {
        long bits = Double.doubleToLongBits(Double.longBitsToDouble(word) + 0.0);
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }

    @Override
    public boolean sharesKeysWith(Type other) {
        return other instanceof FloatType;
    }

    @Override
    public void store(Values values, int slot, ByteSink out) {
        switch (format) {
            case SINGLE -> out.putInt(Float.floatToIntBits((float) values.real(slot)));
            case DOUBLE -> out.putLong(Double.doubleToLongBits(values.real(slot)));
        }
    }

    @Override
    public void load(byte[] row, int offset, int length, Values values, int slot) {
        long bits = ByteSink.readSigned(row, offset, length());
        switch (format) {
            case SINGLE -> values.setReal(slot, Float.intBitsToFloat((int) bits));
            case DOUBLE -> values.setWord(slot, bits);
        }
    }
}
