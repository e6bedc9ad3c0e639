package dev.overtake.engine.function.math;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.type.Types;

/** Arithmetic on integers. The narrow types are computed in 64 bits, where they cannot overflow, and then checked. */
public final class IntegerArithmetic {
    private IntegerArithmetic() {}

    @SqlFunction("+(int2, int2) int2")
    public static long addInt2(long left, long right) {
        return NumberCasts.toInt2(left + right);
    }

    @SqlFunction("-(int2, int2) int2")
    public static long subtractInt2(long left, long right) {
        return NumberCasts.toInt2(left - right);
    }

    @SqlFunction("*(int2, int2) int2")
    public static long multiplyInt2(long left, long right) {
        return NumberCasts.toInt2(left * right);
    }

    @SqlFunction("/(int2, int2) int2")
    public static long divideInt2(long left, long right) {
        return NumberCasts.toInt2(left / nonZero(right));
    }

    @SqlFunction("-(int2) int2")
    public static long negateInt2(long value) {
        return NumberCasts.toInt2(-value);
    }

    @SqlFunction({"abs(int2) int2", "@(int2) int2"})
    public static long absInt2(long value) {
        return value < 0 ? negateInt2(value) : value;
    }

    @SqlFunction({"+(int4, int4) int4", "+(int4, int2) int4", "+(int2, int4) int4"})
    public static long addInt4(long left, long right) {
        return NumberCasts.toInt4(left + right);
    }

    @SqlFunction({"-(int4, int4) int4", "-(int4, int2) int4", "-(int2, int4) int4"})
    public static long subtractInt4(long left, long right) {
        return NumberCasts.toInt4(left - right);
    }

    @SqlFunction({"*(int4, int4) int4", "*(int4, int2) int4", "*(int2, int4) int4"})
    public static long multiplyInt4(long left, long right) {
        return NumberCasts.toInt4(left * right);
    }

    @SqlFunction({"/(int4, int4) int4", "/(int4, int2) int4", "/(int2, int4) int4"})
    public static long divideInt4(long left, long right) {
        return NumberCasts.toInt4(left / nonZero(right));
    }

    @SqlFunction("-(int4) int4")
    public static long negateInt4(long value) {
        return NumberCasts.toInt4(-value);
    }

    @SqlFunction({"abs(int4) int4", "@(int4) int4"})
    public static long absInt4(long value) {
        return value < 0 ? negateInt4(value) : value;
    }

    @SqlFunction({
        "+(int8, int8) int8",
        "+(int8, int4) int8",
        "+(int8, int2) int8",
        "+(int4, int8) int8",
        "+(int2, int8) int8"
    })
    public static long addInt8(long left, long right) {
        try {
            return Math.addExact(left, right);
        } catch (ArithmeticException overflow) {
            throw NumberCasts.outOfRange(Types.INT8);
        }
    }

    @SqlFunction({
        "-(int8, int8) int8",
        "-(int8, int4) int8",
        "-(int8, int2) int8",
        "-(int4, int8) int8",
        "-(int2, int8) int8"
    })
    public static long subtractInt8(long left, long right) {
        try {
            return Math.subtractExact(left, right);
        } catch (ArithmeticException overflow) {
            throw NumberCasts.outOfRange(Types.INT8);
        }
    }

    @SqlFunction({
        "*(int8, int8) int8",
        "*(int8, int4) int8",
        "*(int8, int2) int8",
        "*(int4, int8) int8",
        "*(int2, int8) int8"
    })
    public static long multiplyInt8(long left, long right) {
        try {
            return Math.multiplyExact(left, right);
        } catch (ArithmeticException overflow) {
            throw NumberCasts.outOfRange(Types.INT8);
        }
    }

    @SqlFunction({
        "/(int8, int8) int8",
        "/(int8, int4) int8",
        "/(int8, int2) int8",
        "/(int4, int8) int8",
        "/(int2, int8) int8"
    })
    public static long divideInt8(long left, long right) {
        try {
            return Math.divideExact(left, nonZero(right));
        } catch (ArithmeticException overflow) {
            throw NumberCasts.outOfRange(Types.INT8);
        }
    }

    @SqlFunction("-(int8) int8")
    public static long negateInt8(long value) {
        return subtractInt8(0, value);
    }

    @SqlFunction({"abs(int8) int8", "@(int8) int8"})
    public static long absInt8(long value) {
        return value < 0 ? negateInt8(value) : value;
    }

    @SqlFunction({"+(int2) int2", "+(int4) int4", "+(int8) int8"})
    public static long plus(long value) {
        return value;
    }

    @SqlFunction({
        "%(int2, int2) int2",
        "%(int4, int4) int4",
        "%(int8, int8) int8",
        "mod(int2, int2) int2",
        "mod(int4, int4) int4",
        "mod(int8, int8) int8"
    })
    public static long remainder(long left, long right) {
        return left % nonZero(right);
    }

    @SqlFunction({"&(int2, int2) int2", "&(int4, int4) int4", "&(int8, int8) int8"})
    public static long and(long left, long right) {
        return left & right;
    }

    @SqlFunction({"|(int2, int2) int2", "|(int4, int4) int4", "|(int8, int8) int8"})
    public static long or(long left, long right) {
        return left | right;
    }

    @SqlFunction({"#(int2, int2) int2", "#(int4, int4) int4", "#(int8, int8) int8"})
    public static long xor(long left, long right) {
        return left ^ right;
    }

    @SqlFunction({"~(int2) int2", "~(int4) int4", "~(int8) int8"})
    public static long not(long value) {
        return ~value;
    }

    @SqlFunction("<<(int2, int4) int2")
    public static long shiftLeftInt2(long value, long bits) {
        return (short) shiftLeftInt4(value, bits);
    }

    @SqlFunction("<<(int4, int4) int4")
    public static long shiftLeftInt4(long value, long bits) {
        return (int) (value << (bits & 31));
    }

    @SqlFunction("<<(int8, int4) int8")
    public static long shiftLeftInt8(long value, long bits) {
        return value << bits;
    }

    @SqlFunction({">>(int2, int4) int2", ">>(int4, int4) int4"})
    public static long shiftRightInt4(long value, long bits) {
        return value >> (bits & 31);
    }

    @SqlFunction(">>(int8, int4) int8")
    public static long shiftRightInt8(long value, long bits) {
        return value >> bits;
    }

    private static long nonZero(long divisor) {
        if (divisor == 0) {
            throw SqlException.divisionByZero();
        }
        return divisor;
    }
}
