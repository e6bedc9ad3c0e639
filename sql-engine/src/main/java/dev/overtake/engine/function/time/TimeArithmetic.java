package dev.overtake.engine.function.time;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.datetime.Dates;
import dev.overtake.engine.type.datetime.Interval;
import dev.overtake.engine.type.datetime.Timestamps;
import java.time.ZoneOffset;

/** The arithmetic operators of dates, times, timestamps and intervals. An infinite value stays as it is. */
public final class TimeArithmetic {
    private TimeArithmetic() {}

    @SqlFunction("+(date, int4) date")
    public static long datePlusDays(long date, long days) {
        return Dates.isFinite(date) ? Dates.checked(date + days) : date;
    }

    @SqlFunction("+(int4, date) date")
    public static long daysPlusDate(long days, long date) {
        return datePlusDays(date, days);
    }

    @SqlFunction("-(date, int4) date")
    public static long dateMinusDays(long date, long days) {
        return datePlusDays(date, -days);
    }

    @SqlFunction("-(date, date) int4")
    public static long dateMinusDate(long end, long start) {
        if (!Dates.isFinite(end) || !Dates.isFinite(start)) {
            throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "cannot subtract infinite dates");
        }
        return end - start;
    }

    @SqlFunction("+(date, time) timestamp")
    public static long datePlusTime(long date, long time) {
        return datePlusInterval(date, TimeCasts.timeToInterval(time));
    }

    @SqlFunction("+(time, date) timestamp")
    public static long timePlusDate(long time, long date) {
        return datePlusTime(date, time);
    }

    @SqlFunction("+(date, interval) timestamp")
    public static long datePlusInterval(long date, Interval interval) {
        return timestampPlusInterval(Dates.toTimestamp(date), interval);
    }

    @SqlFunction("+(interval, date) timestamp")
    public static long intervalPlusDate(Interval interval, long date) {
        return datePlusInterval(date, interval);
    }

    @SqlFunction("-(date, interval) timestamp")
    public static long dateMinusInterval(long date, Interval interval) {
        return datePlusInterval(date, interval.negate());
    }

    @SqlFunction("+(time, interval) time")
    public static long timePlusInterval(long time, Interval interval) {
        return Timestamps.timeOfDay(time + interval.spareMicros());
    }

    @SqlFunction("+(interval, time) time")
    public static long intervalPlusTime(Interval interval, long time) {
        return timePlusInterval(time, interval);
    }

    @SqlFunction("-(time, interval) time")
    public static long timeMinusInterval(long time, Interval interval) {
        return Timestamps.timeOfDay(time - interval.spareMicros());
    }

    @SqlFunction("-(time, time) interval")
    public static Interval timeMinusTime(long end, long start) {
        return new Interval(0, 0, end - start);
    }

    @SqlFunction("+(timestamp, interval) timestamp")
    public static long timestampPlusInterval(long timestamp, Interval interval) {
        return Timestamps.add(timestamp, interval, ZoneOffset.UTC);
    }

    @SqlFunction("+(interval, timestamp) timestamp")
    public static long intervalPlusTimestamp(Interval interval, long timestamp) {
        return timestampPlusInterval(timestamp, interval);
    }

    @SqlFunction("-(timestamp, interval) timestamp")
    public static long timestampMinusInterval(long timestamp, Interval interval) {
        return timestampPlusInterval(timestamp, interval.negate());
    }

    @SqlFunction(value = "+(timestamptz, interval) timestamptz", volatility = Volatility.STABLE)
    public static long instantPlusInterval(SessionContext session, long instant, Interval interval) {
        return Timestamps.add(instant, interval, session.timeZone());
    }

    @SqlFunction(value = "+(interval, timestamptz) timestamptz", volatility = Volatility.STABLE)
    public static long intervalPlusInstant(SessionContext session, Interval interval, long instant) {
        return instantPlusInterval(session, instant, interval);
    }

    @SqlFunction(value = "-(timestamptz, interval) timestamptz", volatility = Volatility.STABLE)
    public static long instantMinusInterval(SessionContext session, long instant, Interval interval) {
        return instantPlusInterval(session, instant, interval.negate());
    }

    @SqlFunction({"-(timestamp, timestamp) interval", "-(timestamptz, timestamptz) interval"})
    public static Interval timestampMinusTimestamp(long end, long start) {
        if (!Timestamps.isFinite(end) || !Timestamps.isFinite(start)) {
            throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "cannot subtract infinite timestamps");
        }
        return Interval.between(start, end);
    }

    @SqlFunction("+(interval, interval) interval")
    public static Interval intervalPlusInterval(Interval left, Interval right) {
        return left.add(right);
    }

    @SqlFunction("-(interval, interval) interval")
    public static Interval intervalMinusInterval(Interval left, Interval right) {
        return left.subtract(right);
    }

    @SqlFunction("-(interval) interval")
    public static Interval negate(Interval interval) {
        return interval.negate();
    }

    @SqlFunction("*(interval, float8) interval")
    public static Interval intervalTimesFactor(Interval interval, double factor) {
        return interval.multiply(factor);
    }

    @SqlFunction("*(float8, interval) interval")
    public static Interval factorTimesInterval(double factor, Interval interval) {
        return interval.multiply(factor);
    }

    @SqlFunction("/(interval, float8) interval")
    public static Interval divide(Interval interval, double divisor) {
        return interval.divide(divisor);
    }
}
