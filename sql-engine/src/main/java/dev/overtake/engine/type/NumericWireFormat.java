package dev.overtake.engine.type;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.number.Numeric;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;

/**
 * The protocol's binary form of a numeric. All fields have 2 bytes: the number of groups, the power of 10,000 of the
 * first, the sign, the scale, and then the groups of four decimal digits, without zero groups at either end.
 */
final class NumericWireFormat {
    private static final int HEADER_BYTES = 8;
    private static final int GROUP_DIGITS = 4;
    private static final int GROUP_BASE = 10_000;

    private static final int POSITIVE = 0x0000;
    private static final int NEGATIVE = 0x4000;
    private static final int NAN = 0xc000;
    private static final int INFINITY = 0xd000;
    private static final int NEGATIVE_INFINITY = 0xf000;

    /** It means nothing, but it is what PostgreSQL sends. */
    private static final int SCALE_OF_INFINITY = 32;

    private NumericWireFormat() {}

    static int signCode(Numeric value) {
        if (value.isFinite()) {
            return value.signum() < 0 ? NEGATIVE : POSITIVE;
        }
        return value.isNaN() ? NAN : value.signum() > 0 ? INFINITY : NEGATIVE_INFINITY;
    }

    static Numeric nonFinite(int signCode) {
        return switch (signCode) {
            case NAN -> Numeric.NAN;
            case INFINITY -> Numeric.INFINITY;
            case NEGATIVE_INFINITY -> Numeric.NEGATIVE_INFINITY;
            default -> throw invalid("sign");
        };
    }

    static void write(Numeric value, ByteSink out) {
        String digits = "";
        int fractionGroups = Math.ceilDiv(value.scale(), GROUP_DIGITS);
        if (value.isFinite() && value.signum() != 0) {
            digits = value.unscaledDigits() + "0".repeat(fractionGroups * GROUP_DIGITS - value.scale());
            digits = "0".repeat(Math.floorMod(-digits.length(), GROUP_DIGITS)) + digits;
        }
        int end = digits.length();
        while (digits.startsWith("0000", end - GROUP_DIGITS)) {
            end -= GROUP_DIGITS;
        }
        out.putShort(end / GROUP_DIGITS);
        out.putShort(end == 0 ? 0 : digits.length() / GROUP_DIGITS - fractionGroups - 1);
        out.putShort(signCode(value));
        out.putShort(value.isFinite() || value.isNaN() ? value.scale() : SCALE_OF_INFINITY);
        for (int i = 0; i < end; i += GROUP_DIGITS) {
            out.putShort(Integer.parseInt(digits, i, i + GROUP_DIGITS, 10));
        }
    }

    static Numeric read(byte[] bytes, int offset, int length) {
        Type.checkBinaryLength(Math.min(length, HEADER_BYTES), HEADER_BYTES);
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, length);
        int groups = in.getChar();
        int weight = in.getShort();
        int sign = in.getChar();
        int scale = in.getChar();
        Type.checkBinaryLength(in.remaining(), groups * Short.BYTES);
        if (sign != POSITIVE && sign != NEGATIVE) {
            return nonFinite(sign);
        } else if (scale > Numeric.MAX_SCALE) {
            throw invalid("scale");
        }
        var unscaled = new BigDecimal(readGroups(in, groups));
        BigDecimal magnitude =
                unscaled.scaleByPowerOfTen((weight + 1 - groups) * GROUP_DIGITS).setScale(scale, RoundingMode.DOWN);
        return Numeric.of(sign == NEGATIVE ? magnitude.negate() : magnitude);
    }

    /** By halves, because one group at a time would take quadratic time. */
    private static BigInteger readGroups(ByteBuffer in, int count) {
        if (count > 1) {
            int low = count / 2;
            return readGroups(in, count - low)
                    .multiply(BigInteger.valueOf(GROUP_BASE).pow(low))
                    .add(readGroups(in, low));
        }
        int group = count == 0 ? 0 : in.getChar();
        if (group >= GROUP_BASE) {
            throw invalid("digit");
        }
        return BigInteger.valueOf(group);
    }

    private static SqlException invalid(String field) {
        return new SqlException(
                SqlState.INVALID_BINARY_REPRESENTATION, "invalid " + field + " in external \"numeric\" value");
    }
}
