package dev.overtake.engine.type.datetime;

import dev.overtake.engine.error.SqlException;
import java.util.function.DoubleUnaryOperator;

/**
 * A span of months, days and microseconds. They are kept apart because the first two have no fixed length; only for
 * order and for fractions does a month count as 30 days, and a day as 24 hours.
 */
public record Interval(int months, int days, long micros) implements Comparable<Interval> {
    public static final int DAYS_PER_MONTH = 30;
    public static final int MONTHS_PER_YEAR = 12;

    private static final double SECONDS_PER_DAY = 86_400;

    /** Fails with 22008 if the months or days do not fit. */
    public static Interval of(long months, long days, long micros) {
        if (months != (int) months || days != (int) days) {
            throw outOfRange();
        }
        return new Interval((int) months, (int) days, micros);
    }

    /** The time from {@code start} to {@code end}, with whole days of 24 hours counted as days. */
    public static Interval between(long start, long end) {
        long elapsed = difference(end, start);
        return of(0, elapsed / Timestamps.DAY, elapsed % Timestamps.DAY);
    }

    public Interval add(Interval other) {
        try {
            return of((long) months + other.months, (long) days + other.days, Math.addExact(micros, other.micros));
        } catch (ArithmeticException overflow) {
            throw outOfRange();
        }
    }

    public Interval subtract(Interval other) {
        return of((long) months - other.months, (long) days - other.days, difference(micros, other.micros));
    }

    public Interval negate() {
        return of(-(long) months, -(long) days, difference(0, micros));
    }

    public Interval multiply(double factor) {
        return scale(field -> field * factor);
    }

    public Interval divide(double divisor) {
        if (divisor == 0) {
            throw SqlException.divisionByZero();
        }
        return scale(field -> field / divisor);
    }

    /** Scales each field, and passes fractions down: from months to days, and from days to time. */
    private Interval scale(DoubleUnaryOperator scaling) {
        double newMonths = scaling.applyAsDouble(months);
        double newDays = scaling.applyAsDouble(days);
        double spareDays = toSixPlaces(newMonths % 1 * DAYS_PER_MONTH);
        double spareSeconds = toSixPlaces((newDays % 1 + spareDays - (long) spareDays) * SECONDS_PER_DAY);
        double newMicros =
                Math.rint(scaling.applyAsDouble((double) micros) + spareSeconds % SECONDS_PER_DAY * Timestamps.SECOND);
        if (!(Math.abs(newMicros) < 0x1p63 && Math.abs(newDays) <= 0x1p31)) {
            throw outOfRange();
        }
        long wholeDays = (long) newDays + (long) spareDays + (long) (spareSeconds / SECONDS_PER_DAY);
        return of((long) newMonths, wholeDays, (long) newMicros);
    }

    /** With {@link #spareMicros}, the length by which intervals are ordered. */
    public long wholeDays() {
        return (long) months * DAYS_PER_MONTH + days + Math.floorDiv(micros, Timestamps.DAY);
    }

    public long spareMicros() {
        return Timestamps.timeOfDay(micros);
    }

    /** Orders by length, so that unequal records, such as 1 day and 24 hours, may tie. */
    @Override
    public int compareTo(Interval other) {
        int order = Long.compare(wholeDays(), other.wholeDays());
        return order != 0 ? order : Long.compare(spareMicros(), other.spareMicros());
    }

    private static double toSixPlaces(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    private static long difference(long left, long right) {
        try {
            return Math.subtractExact(left, right);
        } catch (ArithmeticException overflow) {
            throw outOfRange();
        }
    }

    private static SqlException outOfRange() {
        return Dates.outOfRange("interval");
    }
}
