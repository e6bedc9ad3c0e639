package dev.overtake.engine.type.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** The two binary floating-point formats, and their decimal forms. A value of either is passed as a double. */
public enum FloatFormat {
    SINGLE(6, 0x1p24, Float.MIN_NORMAL),
    DOUBLE(15, 0x1p53, Double.MIN_NORMAL);

    private static final int MIN_PLAIN_EXPONENT = -4;

    /** Any decimal of so many digits survives a trip through this format. */
    private final int safeDigits;

    /** From here on, not every integer is a value. */
    private final double sparseFrom;

    private final double minNormal;

    FloatFormat(int safeDigits, double sparseFrom, double minNormal) {
        this.safeDigits = safeDigits;
        this.sparseFrom = sparseFrom;
        this.minNormal = minNormal;
    }

    /** The value nearest to a decimal, which is an infinity or zero if that is out of range. */
    public double nearest(String decimal) {
        return this == SINGLE ? Float.parseFloat(decimal) : Double.parseDouble(decimal);
    }

    /** The value's safe digits, as a cast to numeric keeps them. */
    public Numeric toNumeric(double value) {
        return Double.isFinite(value) ? Numeric.of(rounded(value, safeDigits)) : Numeric.nonFinite(value);
    }

    /** The shortest text that reads back exactly if {@code extraDigits} is positive; otherwise a rounded one. */
    public String format(double value, int extraDigits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
        int precision = Math.clamp(safeDigits + extraDigits, 1, safeDigits);
        BigDecimal decimal = extraDigits > 0 ? shortest(Math.abs(value)) : rounded(Math.abs(value), precision);
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= MIN_PLAIN_EXPONENT && exponent < precision) {
            return sign + decimal.toPlainString();
        }
        return sign
                + decimal.scaleByPowerOfTen(-exponent).toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static BigDecimal rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    }

    /**
     * Java's shortest form differs from PostgreSQL's only at the ends of the range: it has at least two digits, and it
     * may lie exactly halfway to a neighbouring value. There, the digits are searched for.
     */
    private BigDecimal shortest(double value) {
        String java = this == SINGLE ? Float.toString((float) value) : Double.toString(value);
        BigDecimal decimal = new BigDecimal(java).stripTrailingZeros();
        if (value == 0 || (value >= minNormal && value < sparseFrom)) {
            return decimal;
        }
        var exact = new BigDecimal(value);
        BigDecimal low =
                exact.subtract(halfGapAbove(this == SINGLE ? Math.nextDown((float) value) : Math.nextDown(value)));
        BigDecimal high = exact.add(halfGapAbove(value));
        for (int digits = Math.max(decimal.precision() - 1, 1); ; digits++) {
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
                BigDecimal candidate = exact.round(new MathContext(digits, mode));
                if (candidate.compareTo(low) > 0 && candidate.compareTo(high) < 0) {
                    return candidate.stripTrailingZeros();
                }
            }
        }
    }

    private BigDecimal halfGapAbove(double value) {
        return new BigDecimal(this == SINGLE ? Math.ulp((float) value) : Math.ulp(value)).divide(BigDecimal.TWO);
    }
}
