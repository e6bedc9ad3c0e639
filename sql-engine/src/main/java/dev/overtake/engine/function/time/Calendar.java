package dev.overtake.engine.function.time;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.datetime.Dates;
import dev.overtake.engine.type.datetime.Interval;
import dev.overtake.engine.type.datetime.Timestamps;
import java.time.DateTimeException;
import java.time.LocalDate;

/** Dates from their fields, and differences counted in the calendar's years, months and days. */
public final class Calendar {
    private Calendar() {}

    /** A negative year is one before Christ. */
    @SqlFunction("make_date(int4, int4, int4) date")
    public static long makeDate(long year, long month, long day) {
        try {
            if (year != 0) {
                return Dates.checked(
                        Dates.of(LocalDate.of((int) (year < 0 ? year + 1 : year), (int) month, (int) day)));
            }
        } catch (DateTimeException _) {
            throw fieldOverflow(year, month, day);
        }
        throw fieldOverflow(year, month, day);
    }

    @SqlFunction("to_timestamp(float8) timestamptz")
    public static long fromUnixSeconds(double seconds) {
        if (Double.isInfinite(seconds)) {
            return seconds > 0 ? Timestamps.INFINITY : Timestamps.NEGATIVE_INFINITY;
        } else if (Double.isNaN(seconds)) {
            throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "timestamp cannot be NaN");
        }
        double sinceEpoch = seconds + (double) Timestamps.UNIX_EPOCH / Timestamps.SECOND;
        return Timestamps.checked((long) Math.rint(sinceEpoch * Timestamps.SECOND));
    }

    @SqlFunction("age(timestamp, timestamp) interval")
    public static Interval age(long end, long start) {
        if (!Timestamps.isFinite(end) || !Timestamps.isFinite(start)) {
            throw Dates.outOfRange("timestamp");
        }
        return end >= start ? difference(end, start) : difference(start, end).negate();
    }

    @SqlFunction(value = "age(timestamptz, timestamptz) interval", volatility = Volatility.STABLE)
    public static Interval ageOfInstant(SessionContext session, long end, long start) {
        return age(Timestamps.toLocal(end, session.timeZone()), Timestamps.toLocal(start, session.timeZone()));
    }

    @SqlFunction(value = "age(timestamp) interval", volatility = Volatility.STABLE)
    public static Interval ageToday(SessionContext session, long start) {
        return age(Dates.toTimestamp(TimeCasts.instantToDate(session, session.transactionStartMicros())), start);
    }

    @SqlFunction(value = "age(timestamptz) interval", volatility = Volatility.STABLE)
    public static Interval ageOfInstantToday(SessionContext session, long start) {
        return ageToday(session, Timestamps.toLocal(start, session.timeZone()));
    }

    /** Subtracts field by field. A borrowed month has as many days as the earlier timestamp's. */
    private static Interval difference(long later, long earlier) {
        LocalDate to = Dates.toLocalDate(Timestamps.date(later));
        LocalDate from = Dates.toLocalDate(Timestamps.date(earlier));
        long micros = Timestamps.timeOfDay(later) - Timestamps.timeOfDay(earlier);
        int days = to.getDayOfMonth() - from.getDayOfMonth() - (micros < 0 ? 1 : 0);
        int months = (to.getYear() - from.getYear()) * Interval.MONTHS_PER_YEAR
                + to.getMonthValue()
                - from.getMonthValue()
                - (days < 0 ? 1 : 0);
        return new Interval(months, days < 0 ? days + from.lengthOfMonth() : days, Timestamps.timeOfDay(micros));
    }

    private static SqlException fieldOverflow(long year, long month, long day) {
        return new SqlException(
                SqlState.DATETIME_FIELD_OVERFLOW,
                "date field value out of range: %d-%02d-%02d".formatted(year, month, day));
    }
}
