package dev.overtake.engine.type.datetime;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.time.LocalDate;

/** Dates, as days since 2000-01-01, from 4714 BC to AD 5874897. */
public final class Dates {
    public static final long INFINITY = Integer.MAX_VALUE;
    public static final long NEGATIVE_INFINITY = Integer.MIN_VALUE;

    /** 1970-01-01. */
    public static final long UNIX_EPOCH = -10_957;

    /** The day from which Julian days are counted, and the first date. */
    public static final long JULIAN_EPOCH = -2_451_545;

    private static final long END = 2_145_031_949;

    private Dates() {}

    public static boolean isFinite(long date) {
        return date != INFINITY && date != NEGATIVE_INFINITY;
    }

    public static boolean isInRange(long date) {
        return date >= JULIAN_EPOCH && date < END;
    }

    public static long checked(long date) {
        if (!isInRange(date)) {
            throw outOfRange("date");
        }
        return date;
    }

    public static long of(LocalDate date) {
        return date.toEpochDay() + UNIX_EPOCH;
    }

    public static LocalDate toLocalDate(long date) {
        return LocalDate.ofEpochDay(date - UNIX_EPOCH);
    }

    /** The timestamp of the date's midnight. */
    public static long toTimestamp(long date) {
        if (!isFinite(date)) {
            return date > 0 ? Timestamps.INFINITY : Timestamps.NEGATIVE_INFINITY;
        } else if (isAfterAllTimestamps(date)) {
            throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "date out of range for timestamp");
        }
        return date * Timestamps.DAY;
    }

    /** Whether the date is finite, but later than any finite timestamp. */
    public static boolean isAfterAllTimestamps(long date) {
        return date >= Timestamps.END / Timestamps.DAY && date != INFINITY;
    }

    /** 22008, for a value of the named type. */
    public static SqlException outOfRange(String type) {
        return new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, type + " out of range");
    }
}
