package dev.overtake.engine.type.number;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A value of type numeric: an exact decimal that remembers how many fractional digits to show, or NaN or an infinity.
 *
 * <p>It is <em>compact</em>, a long and a scale, whenever its digits fit in a long, and a BigDecimal only otherwise.
 * The scale is never negative. Equality and order ignore it: 1.0 equals 1.00.
 */
public final class Numeric implements Comparable<Numeric> {
    public static final int MAX_INTEGER_DIGITS = 131_072;
    public static final int MAX_SCALE = 16_383;

    public static final Numeric ZERO = new Numeric(Kind.FINITE, 0, 0, null);
    public static final Numeric ONE = new Numeric(Kind.FINITE, 1, 0, null);
    public static final Numeric NAN = new Numeric(Kind.NAN, 0, 0, null);
    public static final Numeric INFINITY = new Numeric(Kind.INFINITY, 1, 0, null);
    public static final Numeric NEGATIVE_INFINITY = new Numeric(Kind.NEGATIVE_INFINITY, -1, 0, null);

    /** What {@link #shifted} gives for a result that does not fit. No compact value has these digits. */
    static final long OVERFLOW = Long.MIN_VALUE;

    /** Every number of this many digits fits in a long. */
    static final int LONG_DIGITS = 18;

    private static final long[] POWERS_OF_TEN = new long[LONG_DIGITS + 1];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i <= LONG_DIGITS; i++) {
            POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
        }
    }

    /** In sort order. */
    private enum Kind {
        NEGATIVE_INFINITY,
        FINITE,
        INFINITY,
        NAN
    }

    private final Kind kind;
    private final long unscaled;
    private final int scale;
    private final @Nullable BigDecimal large;

    private Numeric(Kind kind, long unscaled, int scale, @Nullable BigDecimal large) {
        this.kind = kind;
        this.unscaled = unscaled;
        this.scale = scale;
        this.large = large;
    }

    public static Numeric of(long value) {
        return of(value, 0);
    }

    /** {@code unscaled} × 10^-{@code scale}, for a scale from 0 to {@link #MAX_SCALE}. */
    public static Numeric of(long unscaled, int scale) {
        return unscaled == OVERFLOW
                ? new Numeric(Kind.FINITE, 0, scale, BigDecimal.valueOf(unscaled, scale))
                : new Numeric(Kind.FINITE, unscaled, scale, null);
    }

    /** Fails with 22003 if the value has more digits than the type allows. */
    public static Numeric of(BigDecimal value) {
        if (value.scale() > MAX_SCALE) {
            throw overflow();
        } else if (value.signum() == 0) {
            return of(0, Math.max(value.scale(), 0));
        } else if ((long) value.precision() - value.scale() > MAX_INTEGER_DIGITS) {
            throw overflow();
        }
        BigDecimal plain = value.scale() < 0 ? value.setScale(0) : value;
        BigInteger digits = plain.unscaledValue();
        return digits.bitLength() < Long.SIZE
                ? of(digits.longValue(), plain.scale())
                : new Numeric(Kind.FINITE, 0, plain.scale(), plain);
    }

    /** NaN or an infinity, as the double is. */
    public static Numeric nonFinite(double value) {
        return Double.isNaN(value) ? NAN : value > 0 ? INFINITY : NEGATIVE_INFINITY;
    }

    static SqlException overflow() {
        return new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value overflows numeric format");
    }

    /** {@code value} × 10^{@code digits}, or {@link #OVERFLOW}. */
    static long shifted(long value, int digits) {
        return digits == 0 ? value : digits > LONG_DIGITS ? OVERFLOW : product(value, POWERS_OF_TEN[digits]);
    }

    private static long product(long left, long right) {
        long low = left * right;
        return Math.multiplyHigh(left, right) == low >> 63 ? low : OVERFLOW;
    }

    /** The sum, or {@link #OVERFLOW} if that or either operand is. */
    static long sum(long left, long right) {
        long sum = left + right;
        return left == OVERFLOW || right == OVERFLOW || ((left ^ sum) & (right ^ sum)) < 0 ? OVERFLOW : sum;
    }

    public boolean isFinite() {
        return kind == Kind.FINITE;
    }

    public boolean isNaN() {
        return kind == Kind.NAN;
    }

    public boolean isCompact() {
        return large == null && isFinite();
    }

    /** The digits of a compact value. */
    public long unscaled() {
        return unscaled;
    }

    /** The digits of a finite value, without sign, point or leading zeros. */
    public String unscaledDigits() {
        return large == null
                ? Long.toString(Math.abs(unscaled))
                : large.unscaledValue().abs().toString();
    }

    public int scale() {
        return scale;
    }

    /** Zero for NaN. */
    public int signum() {
        return large == null ? Long.signum(unscaled) : large.signum();
    }

    /** The value, which must be finite. */
    public BigDecimal toBigDecimal() {
        return large == null ? BigDecimal.valueOf(unscaled, scale) : large;
    }

    /** The nearest double, which is an infinity or zero if the value is out of its range. */
    public double toDouble() {
        return isFinite() ? toBigDecimal().doubleValue() : signum() * Double.POSITIVE_INFINITY;
    }

    /** Stands for this value in arithmetic with NaN or an infinity, whose rules are those of floats. */
    double signOrNonFinite() {
        return isFinite() ? signum() : toDouble();
    }

    /** Whether a finite value's magnitude is below 10^{@code exponent}. */
    public boolean isBelowPowerOfTen(int exponent) {
        int digits = exponent + scale;
        if (large != null) {
            return large.precision() <= digits;
        }
        return digits > LONG_DIGITS || Math.abs(unscaled) < POWERS_OF_TEN[Math.max(digits, 0)];
    }

    public Numeric negate() {
        if (!isFinite()) {
            return nonFinite(-toDouble());
        }
        return large == null ? of(-unscaled, scale) : of(large.negate());
    }

    public Numeric abs() {
        return signum() < 0 ? negate() : this;
    }

    public Numeric add(Numeric other) {
        if (isCompact() && other.isCompact()) {
            int common = Math.max(scale, other.scale);
            long sum = sum(shifted(unscaled, common - scale), shifted(other.unscaled, common - other.scale));
            if (sum != OVERFLOW) {
                return of(sum, common);
            }
        }
        return isFinite() && other.isFinite()
                ? of(toBigDecimal().add(other.toBigDecimal()))
                : nonFinite(signOrNonFinite() + other.signOrNonFinite());
    }

    public Numeric subtract(Numeric other) {
        return add(other.negate());
    }

    public Numeric multiply(Numeric other) {
        if (isCompact() && other.isCompact() && scale + other.scale <= MAX_SCALE) {
            long product = product(unscaled, other.unscaled);
            if (product != OVERFLOW) {
                return of(product, scale + other.scale);
            }
        }
        if (!isFinite() || !other.isFinite()) {
            return nonFinite(signOrNonFinite() * other.signOrNonFinite());
        }
        BigDecimal exact = toBigDecimal().multiply(other.toBigDecimal());
        return of(exact.setScale(Math.min(exact.scale(), MAX_SCALE), RoundingMode.HALF_UP));
    }

    /** Rounds to so many fractional digits, or, if that is negative, to a power of ten. */
    public Numeric round(int digits, RoundingMode mode) {
        if (digits == scale || !isFinite()) {
            return this;
        }
        if (large == null && digits > scale) {
            long padded = shifted(unscaled, digits - scale);
            if (padded != OVERFLOW) {
                return of(padded, digits);
            }
        }
        return of(toBigDecimal().setScale(digits, mode));
    }

    @Override
    public int compareTo(Numeric other) {
        if (!isFinite() || !other.isFinite()) {
            return kind.compareTo(other.kind);
        }
        if (large == null && other.large == null) {
            int common = Math.max(scale, other.scale);
            long left = shifted(unscaled, common - scale);
            long right = shifted(other.unscaled, common - other.scale);
            if (left != OVERFLOW && right != OVERFLOW) {
                return Long.compare(left, right);
            }
        }
        return toBigDecimal().compareTo(other.toBigDecimal());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Numeric that && compareTo(that) == 0;
    }

    /** Hashes the digits without their trailing zeros, so that the scale makes no difference. */
    @Override
    public int hashCode() {
        long digits = unscaled;
        int exponent = -scale;
        if (large != null) {
            BigDecimal stripped = large.stripTrailingZeros();
            if (stripped.unscaledValue().bitLength() >= Long.SIZE) {
                return stripped.hashCode();
            }
            digits = stripped.unscaledValue().longValue();
            exponent = -stripped.scale();
        }
        if (digits == 0) {
            return 0;
        }
        for (; digits % 10 == 0; digits /= 10) {
            exponent++;
        }
        return Long.hashCode(digits) + 0x9e3779b1 * exponent;
    }

    @Override
    public String toString() {
        return isFinite() ? toBigDecimal().toPlainString() : Double.toString(toDouble());
    }
}
