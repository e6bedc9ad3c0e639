package dev.overtake.engine.function.math;

import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.number.Numeric;
import dev.overtake.engine.type.number.NumericDivision;
import dev.overtake.engine.type.number.NumericPowers;
import java.math.RoundingMode;

/** The operators and functions of type numeric. */
public final class NumericArithmetic {
    private NumericArithmetic() {}

    @SqlFunction("+(numeric, numeric) numeric")
    public static Numeric add(Numeric left, Numeric right) {
        return left.add(right);
    }

    @SqlFunction("-(numeric, numeric) numeric")
    public static Numeric subtract(Numeric left, Numeric right) {
        return left.subtract(right);
    }

    @SqlFunction("*(numeric, numeric) numeric")
    public static Numeric multiply(Numeric left, Numeric right) {
        return left.multiply(right);
    }

    @SqlFunction("/(numeric, numeric) numeric")
    public static Numeric divide(Numeric left, Numeric right) {
        return NumericDivision.divide(left, right);
    }

    @SqlFunction("div(numeric, numeric) numeric")
    public static Numeric divideWhole(Numeric left, Numeric right) {
        return NumericDivision.divideWhole(left, right);
    }

    @SqlFunction({"%(numeric, numeric) numeric", "mod(numeric, numeric) numeric"})
    public static Numeric remainder(Numeric left, Numeric right) {
        return NumericDivision.remainder(left, right);
    }

    @SqlFunction("+(numeric) numeric")
    public static Numeric plus(Numeric value) {
        return value;
    }

    @SqlFunction("-(numeric) numeric")
    public static Numeric negate(Numeric value) {
        return value.negate();
    }

    @SqlFunction({"abs(numeric) numeric", "@(numeric) numeric"})
    public static Numeric abs(Numeric value) {
        return value.abs();
    }

    @SqlFunction("sign(numeric) numeric")
    public static Numeric sign(Numeric value) {
        return value.isNaN() ? value : Numeric.of(value.signum());
    }

    @SqlFunction("round(numeric) numeric")
    public static Numeric round(Numeric value) {
        return roundTo(value, 0);
    }

    @SqlFunction("round(numeric, int4) numeric")
    public static Numeric roundTo(Numeric value, long digits) {
        return value.round(withinLimits(digits), RoundingMode.HALF_UP);
    }

    @SqlFunction("trunc(numeric) numeric")
    public static Numeric truncate(Numeric value) {
        return truncateTo(value, 0);
    }

    @SqlFunction("trunc(numeric, int4) numeric")
    public static Numeric truncateTo(Numeric value, long digits) {
        return value.round(withinLimits(digits), RoundingMode.DOWN);
    }

    @SqlFunction({"ceil(numeric) numeric", "ceiling(numeric) numeric"})
    public static Numeric ceiling(Numeric value) {
        return value.round(0, RoundingMode.CEILING);
    }

    @SqlFunction("floor(numeric) numeric")
    public static Numeric floor(Numeric value) {
        return value.round(0, RoundingMode.FLOOR);
    }

    @SqlFunction("sqrt(numeric) numeric")
    public static Numeric sqrt(Numeric value) {
        return NumericPowers.sqrt(value);
    }

    @SqlFunction({"^(numeric, numeric) numeric", "power(numeric, numeric) numeric", "pow(numeric, numeric) numeric"})
    public static Numeric power(SessionContext session, Numeric base, Numeric exponent) {
        return NumericPowers.power(base, exponent, session.coroutine());
    }

    private static int withinLimits(long digits) {
        return Math.clamp(digits, -Numeric.MAX_INTEGER_DIGITS - 1, Numeric.MAX_SCALE);
    }
}
