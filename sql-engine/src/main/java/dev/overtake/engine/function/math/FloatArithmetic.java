package dev.overtake.engine.function.math;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.type.number.NumericPowers;
import java.util.concurrent.ThreadLocalRandom;

/** Arithmetic on floats. A float4 is computed as a double and then rounded, which for these operators is the same. */
public final class FloatArithmetic {
    private FloatArithmetic() {}

    @SqlFunction({"+(float8, float8) float8", "+(float4, float8) float8", "+(float8, float4) float8"})
    public static double add(double left, double right) {
        return checked(left + right, eitherInfinite(left, right), true);
    }

    @SqlFunction({"-(float8, float8) float8", "-(float4, float8) float8", "-(float8, float4) float8"})
    public static double subtract(double left, double right) {
        return add(left, -right);
    }

    @SqlFunction({"*(float8, float8) float8", "*(float4, float8) float8", "*(float8, float4) float8"})
    public static double multiply(double left, double right) {
        return checked(left * right, eitherInfinite(left, right), left == 0 || right == 0);
    }

    @SqlFunction({"/(float8, float8) float8", "/(float4, float8) float8", "/(float8, float4) float8"})
    public static double divide(double left, double right) {
        if (right == 0 && !Double.isNaN(left)) {
            throw SqlException.divisionByZero();
        }
        return checked(left / right, Double.isInfinite(left), left == 0 || Double.isInfinite(right));
    }

    @SqlFunction("+(float4, float4) float4")
    public static double addFloat4(double left, double right) {
        return NumberCasts.toFloat4(add(left, right));
    }

    @SqlFunction("-(float4, float4) float4")
    public static double subtractFloat4(double left, double right) {
        return NumberCasts.toFloat4(subtract(left, right));
    }

    @SqlFunction("*(float4, float4) float4")
    public static double multiplyFloat4(double left, double right) {
        return NumberCasts.toFloat4(multiply(left, right));
    }

    @SqlFunction("/(float4, float4) float4")
    public static double divideFloat4(double left, double right) {
        return NumberCasts.toFloat4(divide(left, right));
    }

    @SqlFunction({"+(float4) float4", "+(float8) float8"})
    public static double plus(double value) {
        return value;
    }

    @SqlFunction({"-(float4) float4", "-(float8) float8"})
    public static double negate(double value) {
        return -value;
    }

    @SqlFunction({"abs(float4) float4", "abs(float8) float8", "@(float4) float4", "@(float8) float8"})
    public static double abs(double value) {
        return Math.abs(value);
    }

    @SqlFunction("pi() float8")
    public static double pi() {
        return Math.PI;
    }

    @SqlFunction("sign(float8) float8")
    public static double sign(double value) {
        return value > 0 ? 1 : value < 0 ? -1 : 0;
    }

    @SqlFunction("round(float8) float8")
    public static double round(double value) {
        return Math.rint(value);
    }

    @SqlFunction("trunc(float8) float8")
    public static double truncate(double value) {
        return value < 0 ? Math.ceil(value) : Math.floor(value);
    }

    @SqlFunction({"ceil(float8) float8", "ceiling(float8) float8"})
    public static double ceiling(double value) {
        return Math.ceil(value);
    }

    @SqlFunction("floor(float8) float8")
    public static double floor(double value) {
        return Math.floor(value);
    }

    @SqlFunction({"sqrt(float8) float8", "|/(float8) float8"})
    public static double sqrt(double value) {
        if (value < 0) {
            throw NumericPowers.negativeRoot();
        }
        return Math.sqrt(value);
    }

    /** Unlike in Java, 1 to any power is 1, and so is -1 to an infinite one. */
    @SqlFunction({"^(float8, float8) float8", "power(float8, float8) float8", "pow(float8, float8) float8"})
    public static double power(double base, double exponent) {
        if (base == 1 || (base == -1 && Double.isInfinite(exponent))) {
            return 1;
        }
        if (!Double.isNaN(exponent)) {
            NumericPowers.checkPower(base, exponent, Math.floor(exponent) == exponent);
        }
        boolean infinite = eitherInfinite(base, exponent);
        return checked(Math.pow(base, exponent), infinite, infinite || base == 0);
    }

    @SqlFunction(value = "random() float8", volatility = Volatility.VOLATILE)
    public static double random() {
        return ThreadLocalRandom.current().nextDouble();
    }

    public static double checked(double result, boolean mayBeInfinite, boolean mayBeZero) {
        if (Double.isInfinite(result) && !mayBeInfinite) {
            throw new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value out of range: overflow");
        } else if (result == 0 && !mayBeZero) {
            throw new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value out of range: underflow");
        }
        return result;
    }

    private static boolean eitherInfinite(double left, double right) {
        return Double.isInfinite(left) || Double.isInfinite(right);
    }
}
