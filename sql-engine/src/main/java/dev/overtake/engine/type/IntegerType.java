package dev.overtake.engine.type;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;

/** The integers of 2, 4 and 8 bytes. */
final class IntegerType extends WordType {
    private final long min;

    IntegerType(int oid, String name, String sqlName, int length) {
        super(oid, name, sqlName, length, Category.NUMERIC, long.class);
        min = -1L << (Byte.SIZE * length - 1);
    }

    @Override
    public void parse(Text text, SessionContext session, Values values, int slot) {
        values.setWord(slot, parse(text, min, ~min, this));
    }

    static long parse(Text text, long min, long max, Type type) {
        Text number = text.strip();
        int length = number.length();
        boolean negative = length > 0 && number.byteAt(0) == '-';
        int start = negative || (length > 0 && number.byteAt(0) == '+') ? 1 : 0;
        if (start == length) {
            throw type.invalidSyntax(text);
        }
        // Counted downwards, because the least value has no positive counterpart.
        long limit = negative ? min : -max;
        long value = 0;
        for (int i = start; i < length; i++) {
            int digit = number.byteAt(i) - '0';
            if (digit < 0 || digit > 9) {
                throw type.invalidSyntax(text);
            } else if (value < Long.MIN_VALUE / 10 || value * 10 < limit + digit) {
                throw new SqlException(
                        SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                        "value \"" + text + "\" is out of range for type " + type.sqlName());
            }
            value = value * 10 - digit;
        }
        return negative ? value : -value;
    }

    @Override
    public void format(Values values, int slot, SessionContext session, ByteSink out) {
        out.putDecimal(values.word(slot));
    }

    @Override
    public boolean sharesKeysWith(Type other) {
        return other instanceof IntegerType;
    }
}
