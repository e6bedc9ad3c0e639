package dev.overtake.engine.type.number;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Roots and powers of numerics, to the scales that PostgreSQL gives them. */
public final class NumericPowers {
    private static final int GUARD_DIGITS = 24;

    /** PostgreSQL computes e^x only for x within this bound. */
    private static final double MAX_LOGARITHM = 6000;

    private static final double LN_10 = Math.log(10);

    /** Series are summed only for arguments this close to zero, where they converge quickly. */
    private static final BigDecimal SMALL = new BigDecimal("0.01");

    private NumericPowers() {}

    public static Numeric sqrt(Numeric value) {
        if (value.signum() < 0) {
            throw negativeRoot();
        } else if (!value.isFinite()) {
            return value;
        }
        BigDecimal square = value.toBigDecimal();
        int exponent = (NumericDivision.weight(square) + 1) * NumericDivision.GROUP_DIGITS / 2 - 1;
        return sqrt(value, NumericDivision.inexactScale(exponent, square.scale()));
    }

    /** The root of a finite value that is not negative, rounded to a scale. */
    public static Numeric sqrt(Numeric value, int scale) {
        BigInteger root = value.toBigDecimal()
                .scaleByPowerOfTen(2 * (scale + 1))
                .toBigInteger()
                .sqrt();
        return Numeric.of(new BigDecimal(root, scale + 1).setScale(scale, RoundingMode.HALF_UP));
    }

    public static Numeric power(Numeric base, Numeric exponent, Coroutine coroutine) {
        if (base.isNaN() || exponent.isNaN()) {
            return base.equals(Numeric.ONE) || exponent.equals(Numeric.ZERO) ? Numeric.ONE : Numeric.NAN;
        }
        boolean whole = exponent.equals(exponent.round(0, RoundingMode.DOWN));
        checkPower(base.signum(), exponent.signum(), whole);
        boolean negative = base.signum() < 0
                && exponent.isFinite()
                && exponent.toBigDecimal().toBigInteger().testBit(0);
        Numeric magnitude = base.isFinite() && exponent.isFinite()
                ? finitePower(base.toBigDecimal().abs(), exponent.toBigDecimal(), whole, coroutine)
                : limit(base.abs().subtract(Numeric.ONE).signum() * exponent.signum());
        return negative ? magnitude.negate() : magnitude;
    }

    public static Numeric exponential(Numeric value, Coroutine coroutine) {
        if (!value.isFinite()) {
            return value.signum() < 0 ? Numeric.ZERO : value;
        }
        double exponent = value.toDouble();
        if (exponent >= MAX_LOGARITHM) {
            throw Numeric.overflow();
        } else if (exponent <= -MAX_LOGARITHM) {
            return Numeric.of(0, NumericDivision.MAX_INEXACT_SCALE);
        }
        int digits = (int) (exponent / LN_10);
        int scale = NumericDivision.inexactScale(digits, value.scale());
        var context = new MathContext(Math.max(digits + scale, 0) + 2 * GUARD_DIGITS);
        return rounded(exp(value.toBigDecimal(), context, coroutine), context, scale);
    }

    public static Numeric naturalLogarithm(Numeric value, Coroutine coroutine) {
        if (!value.isNaN()) {
            checkLogarithm(value.signum());
        }
        if (!value.isFinite()) {
            return value;
        }
        int scale = NumericDivision.inexactScale(logarithmExponent(value.toBigDecimal()), value.scale());
        var context = new MathContext(scale + 2 * GUARD_DIGITS);
        return rounded(ln(value.toBigDecimal(), context, coroutine), context, scale);
    }

    public static Numeric logarithm(Numeric base, Numeric value, Coroutine coroutine) {
        if (base.isNaN() || value.isNaN()) {
            return Numeric.NAN;
        }
        checkLogarithm(Math.min(base.signum(), value.signum()));
        if (!base.isFinite()) {
            return value.isFinite() ? Numeric.ZERO : Numeric.NAN;
        } else if (!value.isFinite()) {
            return value;
        } else if (base.equals(Numeric.ONE)) {
            throw SqlException.divisionByZero();
        }
        int digits = logarithmExponent(value.toBigDecimal()) - logarithmExponent(base.toBigDecimal());
        int scale = NumericDivision.inexactScale(digits, Math.max(base.scale(), value.scale()));
        var context = new MathContext(Math.max(digits, 0) + scale + 2 * GUARD_DIGITS);
        BigDecimal divisor = ln(base.toBigDecimal(), context, coroutine);
        return rounded(ln(value.toBigDecimal(), context, coroutine).divide(divisor, context), context, scale);
    }

    /** Fails unless a number of this sign has a logarithm. */
    public static void checkLogarithm(double sign) {
        if (sign <= 0) {
            throw new SqlException(
                    SqlState.INVALID_ARGUMENT_FOR_LOG,
                    "cannot take logarithm of " + (sign == 0 ? "zero" : "a negative number"));
        }
    }

    /** Roughly the decimal exponent of ln x, which near 1 is close to x − 1. */
    private static int logarithmExponent(BigDecimal x) {
        BigDecimal distance = x.subtract(BigDecimal.ONE).abs();
        if (distance.signum() == 0) {
            return 0;
        }
        return distance.scaleByPowerOfTen(1).compareTo(BigDecimal.ONE) <= 0
                ? distance.precision() - distance.scale() - 1
                : (int) Math.log10(Math.abs(log10(x) * LN_10));
    }

    /** Fails unless a base and an exponent of these signs have a real power. */
    public static void checkPower(double baseSign, double exponentSign, boolean wholeExponent) {
        if (baseSign == 0 && exponentSign < 0) {
            throw invalid("zero raised to a negative power is undefined");
        } else if (baseSign < 0 && !wholeExponent) {
            throw invalid("a negative number raised to a non-integer power yields a complex result");
        }
    }

    public static SqlException negativeRoot() {
        return invalid("cannot take square root of a negative number");
    }

    private static SqlException invalid(String message) {
        return new SqlException(SqlState.INVALID_ARGUMENT_FOR_POWER_FUNCTION, message);
    }

    private static Numeric limit(int growth) {
        return growth == 0 ? Numeric.ONE : growth > 0 ? Numeric.INFINITY : Numeric.ZERO;
    }

    private static Numeric finitePower(BigDecimal base, BigDecimal exponent, boolean whole, Coroutine coroutine) {
        if (whole && exponent.toBigInteger().bitLength() < Integer.SIZE) {
            return wholePower(base, exponent.intValue(), coroutine);
        } else if (base.signum() == 0) {
            return Numeric.of(0, NumericDivision.MIN_SIGNIFICANT_DIGITS);
        }
        var rough = new MathContext(GUARD_DIGITS);
        double logarithm = ln(base, rough, coroutine).multiply(exponent, rough).doubleValue();
        if (logarithm >= MAX_LOGARITHM) {
            throw Numeric.overflow();
        } else if (logarithm <= -MAX_LOGARITHM) {
            return Numeric.of(0, NumericDivision.MAX_INEXACT_SCALE);
        }
        int digits = (int) (logarithm / LN_10);
        int scale = NumericDivision.inexactScale(digits, Math.max(base.scale(), exponent.scale()));
        var context = new MathContext(Math.max(digits + scale, 0) + 2 * GUARD_DIGITS);
        BigDecimal power = exp(ln(base, context, coroutine).multiply(exponent, context), context, coroutine);
        return rounded(power, context, scale);
    }

    private static Numeric wholePower(BigDecimal base, int exponent, Coroutine coroutine) {
        int scale = NumericDivision.inexactScale(0, base.scale());
        double digits = base.signum() == 0 ? 0 : exponent * log10(base);
        if (digits > Numeric.MAX_INTEGER_DIGITS + 1) {
            throw Numeric.overflow();
        } else if (digits < -scale - 2) {
            return Numeric.of(0, scale);
        }
        var context = new MathContext((int) digits + scale + 2 * GUARD_DIGITS);
        BigDecimal power = BigDecimal.ONE;
        long count = Math.abs((long) exponent);
        for (long bit = Long.highestOneBit(count); bit != 0; bit >>>= 1) {
            coroutine.preemptionPoint();
            power = power.multiply(power, context);
            if ((count & bit) != 0) {
                power = power.multiply(base, context);
            }
        }
        return rounded(exponent < 0 ? BigDecimal.ONE.divide(power, context) : power, context, scale);
    }

    /** Drops the digits that may be wrong first, so that an exact half is seen as one. */
    private static Numeric rounded(BigDecimal value, MathContext context, int scale) {
        BigDecimal trusted = value.round(new MathContext(context.getPrecision() - GUARD_DIGITS));
        return Numeric.of(trusted.setScale(scale, RoundingMode.HALF_UP));
    }

    private static double log10(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return exponent + Math.log10(value.scaleByPowerOfTen(-exponent).doubleValue());
    }

    /** Takes roots until x is near 1, and then sums ln x = 2 (z + z³/3 + z⁵/5 + …) for z = (x − 1) / (x + 1). */
    private static BigDecimal ln(BigDecimal value, MathContext context, Coroutine coroutine) {
        BigDecimal x = value;
        long factor = 2;
        for (; x.subtract(BigDecimal.ONE).abs().compareTo(SMALL) > 0; factor *= 2) {
            coroutine.preemptionPoint();
            x = x.round(context).sqrt(context);
        }
        BigDecimal z = x.subtract(BigDecimal.ONE).divide(x.add(BigDecimal.ONE), context);
        BigDecimal square = z.multiply(z, context);
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal power = z;
        for (int n = 1; matters(power, z, context); n += 2) {
            coroutine.preemptionPoint();
            sum = sum.add(power.divide(BigDecimal.valueOf(n), context), context);
            power = power.multiply(square, context);
        }
        return sum.multiply(BigDecimal.valueOf(factor), context);
    }

    /** Halves x until it is near 0, sums the Taylor series, and squares the sum as often. */
    private static BigDecimal exp(BigDecimal value, MathContext context, Coroutine coroutine) {
        BigDecimal x = value;
        int halvings = 0;
        for (; x.abs().compareTo(SMALL) > 0; halvings++) {
            x = x.divide(BigDecimal.TWO, context);
        }
        BigDecimal sum = BigDecimal.ONE;
        BigDecimal term = x;
        for (int n = 2; matters(term, BigDecimal.ONE, context); n++) {
            coroutine.preemptionPoint();
            sum = sum.add(term, context);
            term = term.multiply(x, context).divide(BigDecimal.valueOf(n), context);
        }
        for (int i = 0; i < halvings; i++) {
            sum = sum.multiply(sum, context);
        }
        return sum;
    }

    private static boolean matters(BigDecimal term, BigDecimal sum, MathContext context) {
        return term.abs().scaleByPowerOfTen(context.getPrecision()).compareTo(sum.abs()) > 0;
    }
}
