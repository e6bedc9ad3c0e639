package dev.overtake.engine.function.math;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.Cast;
import dev.overtake.engine.function.SqlCast;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.number.FloatFormat;
import dev.overtake.engine.type.number.Numeric;
import java.math.RoundingMode;
import java.util.List;

/** Casts among the numbers, oid and boolean. Halves round to even from a float, and away from zero from a numeric. */
public final class NumberCasts {
    private static final long MAX_OID = 0xffff_ffffL;

    private NumberCasts() {}

    /** The casts that leave the word as it is. */
    public static List<Cast> relabelings() {
        return List.of(
                Cast.relabel(Types.INT2, Types.INT4, Cast.Context.IMPLICIT),
                Cast.relabel(Types.INT2, Types.INT8, Cast.Context.IMPLICIT),
                Cast.relabel(Types.INT4, Types.INT8, Cast.Context.IMPLICIT),
                Cast.relabel(Types.FLOAT4, Types.FLOAT8, Cast.Context.IMPLICIT),
                Cast.relabel(Types.OID, Types.INT8, Cast.Context.ASSIGNMENT));
    }

    @SqlCast(assignment = {"int4 int2", "int8 int2"})
    public static long toInt2(long value) {
        if (value != (short) value) {
            throw outOfRange(Types.INT2);
        }
        return value;
    }

    @SqlCast(assignment = "int8 int4")
    public static long toInt4(long value) {
        if (value != (int) value) {
            throw outOfRange(Types.INT4);
        }
        return value;
    }

    @SqlCast(assignment = {"float4 int2", "float8 int2"})
    public static long floatToInt2(double value) {
        return toInt2(round(value, Types.INT2));
    }

    @SqlCast(assignment = {"float4 int4", "float8 int4"})
    public static long floatToInt4(double value) {
        return toInt4(round(value, Types.INT4));
    }

    @SqlCast(assignment = {"float4 int8", "float8 int8"})
    public static long floatToInt8(double value) {
        return round(value, Types.INT8);
    }

    @SqlCast(assignment = "numeric int2")
    public static long numericToInt2(Numeric value) {
        return toInt2(round(value, Types.INT2));
    }

    @SqlCast(assignment = "numeric int4")
    public static long numericToInt4(Numeric value) {
        return toInt4(round(value, Types.INT4));
    }

    @SqlCast(assignment = "numeric int8")
    public static long numericToInt8(Numeric value) {
        return round(value, Types.INT8);
    }

    @SqlCast(implicit = {"int2 float4", "int4 float4", "int8 float4"})
    public static double integerToFloat4(long value) {
        return (float) value;
    }

    @SqlCast(implicit = {"int2 float8", "int4 float8", "int8 float8"})
    public static double integerToFloat8(long value) {
        return (double) value;
    }

    @SqlCast(assignment = "float8 float4")
    public static double toFloat4(double value) {
        return FloatArithmetic.checked((float) value, Double.isInfinite(value), value == 0);
    }

    @SqlCast(implicit = "numeric float4")
    public static double numericToFloat4(Numeric value) {
        return value.isFinite() ? inRange(value.toBigDecimal().floatValue(), value, Types.FLOAT4) : value.toDouble();
    }

    @SqlCast(implicit = "numeric float8")
    public static double numericToFloat8(Numeric value) {
        return value.isFinite() ? inRange(value.toDouble(), value, Types.FLOAT8) : value.toDouble();
    }

    @SqlCast(implicit = {"int2 numeric", "int4 numeric", "int8 numeric"})
    public static Numeric integerToNumeric(long value) {
        return Numeric.of(value);
    }

    @SqlCast(assignment = "float4 numeric")
    public static Numeric float4ToNumeric(double value) {
        return FloatFormat.SINGLE.toNumeric(value);
    }

    @SqlCast(assignment = "float8 numeric")
    public static Numeric float8ToNumeric(double value) {
        return FloatFormat.DOUBLE.toNumeric(value);
    }

    @SqlCast(implicit = {"int2 oid", "int4 oid"})
    public static long int4ToOid(long value) {
        return value & MAX_OID;
    }

    @SqlCast(implicit = "int8 oid")
    public static long int8ToOid(long value) {
        if (value < 0 || value > MAX_OID) {
            throw new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "OID out of range");
        }
        return value;
    }

    @SqlCast(assignment = "oid int4")
    public static long oidToInt4(long value) {
        return (int) value;
    }

    @SqlCast(explicit = "int4 bool")
    public static boolean int4ToBoolean(long value) {
        return value != 0;
    }

    @SqlCast(explicit = "bool int4")
    public static long booleanToInt4(boolean value) {
        return value ? 1 : 0;
    }

    static SqlException outOfRange(Type type) {
        return new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, type.sqlName() + " out of range");
    }

    private static long round(double value, Type target) {
        double rounded = Math.rint(value);
        if (rounded >= -0x1p63 && rounded < 0x1p63) {
            return (long) rounded;
        }
        throw outOfRange(target);
    }

    private static long round(Numeric value, Type target) {
        if (!value.isFinite()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "cannot convert " + (value.isNaN() ? "NaN" : "infinity") + " to " + target.sqlName());
        }
        try {
            return value.toBigDecimal().setScale(0, RoundingMode.HALF_UP).longValueExact();
        } catch (ArithmeticException overflow) {
            throw outOfRange(target);
        }
    }

    private static double inRange(double result, Numeric source, Type target) {
        if (Double.isInfinite(result) || (result == 0 && source.signum() != 0)) {
            throw new SqlException(
                    SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                    "\"" + source + "\" is out of range for type " + target.sqlName());
        }
        return result;
    }
}
