package dev.overtake.engine.type.number;

import dev.overtake.engine.error.SqlException;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Division of numerics. A quotient has no exact scale, so it gets the one that PostgreSQL would choose. */
public final class NumericDivision {
    /** An inexact result has at least this many significant digits, so that it is no worse than a float8. */
    static final int MIN_SIGNIFICANT_DIGITS = 16;

    static final int MAX_INEXACT_SCALE = 1000;

    /** PostgreSQL keeps decimal digits in groups of four, aligned on the point, and its scales show it. */
    static final int GROUP_DIGITS = 4;

    private NumericDivision() {}

    public static Numeric divide(Numeric dividend, Numeric divisor) {
        if (!areOrdinary(dividend, divisor)) {
            return nonFiniteQuotient(dividend, divisor);
        }
        BigDecimal left = dividend.toBigDecimal();
        BigDecimal right = divisor.toBigDecimal();
        int weight = weight(left) - weight(right) - (leadingGroup(left) <= leadingGroup(right) ? 1 : 0);
        int scale = inexactScale(weight * GROUP_DIGITS, Math.max(left.scale(), right.scale()));
        return Numeric.of(left.divide(right, scale, RoundingMode.HALF_UP));
    }

    /** The quotient, truncated towards zero. */
    public static Numeric divideWhole(Numeric dividend, Numeric divisor) {
        return areOrdinary(dividend, divisor)
                ? Numeric.of(wholeQuotient(dividend, divisor))
                : nonFiniteQuotient(dividend, divisor);
    }

    public static Numeric remainder(Numeric dividend, Numeric divisor) {
        if (!areOrdinary(dividend, divisor)) {
            return dividend.isFinite() && !divisor.isNaN() ? dividend : Numeric.NAN;
        }
        BigDecimal multiple = wholeQuotient(dividend, divisor).multiply(divisor.toBigDecimal());
        return Numeric.of(dividend.toBigDecimal().subtract(multiple));
    }

    /** The scale of an inexact result of about 10^{@code exponent}, whose operands had the given scale. */
    static int inexactScale(int exponent, int operandScale) {
        return Math.min(Math.max(MIN_SIGNIFICANT_DIGITS - exponent, operandScale), MAX_INEXACT_SCALE);
    }

    /** The power of 10,000 of the first group of digits that is not zero. */
    static int weight(BigDecimal value) {
        return value.signum() == 0 ? 0 : Math.floorDiv(value.precision() - value.scale() - 1, GROUP_DIGITS);
    }

    private static int leadingGroup(BigDecimal value) {
        return Math.abs(value.scaleByPowerOfTen(-GROUP_DIGITS * weight(value)).intValue());
    }

    private static BigDecimal wholeQuotient(Numeric dividend, Numeric divisor) {
        return dividend.toBigDecimal().divide(divisor.toBigDecimal(), 0, RoundingMode.DOWN);
    }

    /** Whether both are finite. Fails if anything but NaN is divided by zero. */
    private static boolean areOrdinary(Numeric dividend, Numeric divisor) {
        if (divisor.isFinite() && divisor.signum() == 0 && !dividend.isNaN()) {
            throw SqlException.divisionByZero();
        }
        return dividend.isFinite() && divisor.isFinite();
    }

    private static Numeric nonFiniteQuotient(Numeric dividend, Numeric divisor) {
        double quotient = dividend.signOrNonFinite() / divisor.signOrNonFinite();
        return quotient == 0 ? Numeric.ZERO : Numeric.nonFinite(quotient);
    }
}
