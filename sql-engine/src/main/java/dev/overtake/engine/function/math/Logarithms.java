package dev.overtake.engine.function.math;

import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.number.Numeric;
import dev.overtake.engine.type.number.NumericPowers;

/** Logarithms and the exponential function, of floats and of numerics. */
public final class Logarithms {
    private static final Numeric TEN = Numeric.of(10);
    private static final double LOG_OF_E = 0x1.bcb7b1526e50ep-2;

    /** The first 40 bits of the decimal logarithm of 2, whose multiples by an exponent are exact; and the rest. */
    private static final double LOG_OF_2_HIGH = 0x1.34413509f6p-2;

    private static final double LOG_OF_2_LOW = 0x1.9fef311f12b36p-42;

    private Logarithms() {}

    @SqlFunction("ln(float8) float8")
    public static double natural(double value) {
        NumericPowers.checkLogarithm(value);
        return Math.log(value);
    }

    /** Takes the steps that the C library takes, because {@link Math#log10} often differs in the last digit. */
    @SqlFunction({"log(float8) float8", "log10(float8) float8"})
    public static double decimal(double value) {
        NumericPowers.checkLogarithm(value);
        int exponent = Math.getExponent(value) + (value < 1 ? 1 : 0);
        double ofMantissa = LOG_OF_E * Math.log(Math.scalb(value, -exponent));
        return (exponent * LOG_OF_2_LOW + ofMantissa) + exponent * LOG_OF_2_HIGH;
    }

    @SqlFunction("exp(float8) float8")
    public static double exponential(double value) {
        return FloatArithmetic.checked(Math.exp(value), Double.isInfinite(value), Double.isInfinite(value));
    }

    @SqlFunction("ln(numeric) numeric")
    public static Numeric naturalOfNumeric(SessionContext session, Numeric value) {
        return NumericPowers.naturalLogarithm(value, session.coroutine());
    }

    @SqlFunction({"log(numeric) numeric", "log10(numeric) numeric"})
    public static Numeric decimalOfNumeric(SessionContext session, Numeric value) {
        return toBase(session, TEN, value);
    }

    @SqlFunction("log(numeric, numeric) numeric")
    public static Numeric toBase(SessionContext session, Numeric base, Numeric value) {
        return NumericPowers.logarithm(base, value, session.coroutine());
    }

    @SqlFunction("exp(numeric) numeric")
    public static Numeric exponentialOfNumeric(SessionContext session, Numeric value) {
        return NumericPowers.exponential(value, session.coroutine());
    }
}
