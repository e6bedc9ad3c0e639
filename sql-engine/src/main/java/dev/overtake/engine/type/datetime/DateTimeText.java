package dev.overtake.engine.type.datetime;

import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Writes dates and times in the ISO style, and intervals in the postgres style. */
public final class DateTimeText {
    private final StringBuilder out = new StringBuilder(32);

    private DateTimeText() {}

    public static String date(long date) {
        if (!Dates.isFinite(date)) {
            return infinity(date);
        }
        LocalDate day = Dates.toLocalDate(date);
        return new DateTimeText().day(day).era(day).toString();
    }

    public static String time(long time) {
        return new DateTimeText().clock(time).toString();
    }

    /** Writes an instant as the zone's clocks show it, with their offset; or, given no zone, a plain timestamp. */
    public static String timestamp(long timestamp, @Nullable ZoneId zone) {
        if (!Timestamps.isFinite(timestamp)) {
            return infinity(timestamp);
        }
        long offset = zone == null ? 0 : Timestamps.offsetAt(timestamp, zone);
        LocalDate day = Dates.toLocalDate(Timestamps.date(timestamp + offset));
        DateTimeText text = new DateTimeText().day(day).mark(' ').clock(Timestamps.timeOfDay(timestamp + offset));
        return (zone == null ? text : text.offset(offset)).era(day).toString();
    }

    /** An offset from UTC, such as {@code +02} or {@code -03:30}. */
    public static String utcOffset(long micros) {
        return new DateTimeText().offset(micros).toString();
    }

    public static String interval(Interval interval) {
        var text = new DateTimeText();
        boolean afterMinus = text.quantity(interval.months() / Interval.MONTHS_PER_YEAR, "year", false);
        afterMinus = text.quantity(interval.months() % Interval.MONTHS_PER_YEAR, "mon", afterMinus);
        afterMinus = text.quantity(interval.days(), "day", afterMinus);
        if (interval.micros() != 0 || text.out.isEmpty()) {
            text.beginField(interval.micros(), afterMinus).clock(interval.micros());
        }
        return text.toString();
    }

    private static String infinity(long sign) {
        return sign > 0 ? "infinity" : "-infinity";
    }

    /** Writes a field of an interval unless it is zero, and returns whether the last field written was negative. */
    private boolean quantity(long count, String unit, boolean afterMinus) {
        if (count == 0) {
            return afterMinus;
        }
        beginField(count, afterMinus);
        out.append(Math.abs(count)).append(' ').append(unit).append(count == 1 ? "" : "s");
        return count < 0;
    }

    private DateTimeText beginField(long value, boolean afterMinus) {
        out.append(out.isEmpty() ? "" : " ").append(value < 0 ? "-" : afterMinus ? "+" : "");
        return this;
    }

    private DateTimeText day(LocalDate day) {
        int year = day.getYear() > 0 ? day.getYear() : 1 - day.getYear();
        return digits(year, 4)
                .mark('-')
                .digits(day.getMonthValue(), 2)
                .mark('-')
                .digits(day.getDayOfMonth(), 2);
    }

    private DateTimeText era(LocalDate day) {
        out.append(day.getYear() > 0 ? "" : " BC");
        return this;
    }

    private DateTimeText clock(long micros) {
        digits(micros / Timestamps.HOUR, 2).mark(':').digits(micros / Timestamps.MINUTE % 60, 2);
        mark(':').digits(micros / Timestamps.SECOND % 60, 2);
        long fraction = micros % Timestamps.SECOND;
        if (fraction == 0) {
            return this;
        }
        int width = Timestamps.MAX_PRECISION;
        for (; fraction % 10 == 0; fraction /= 10) {
            width--;
        }
        return mark('.').digits(fraction, width);
    }

    private DateTimeText offset(long micros) {
        mark(micros < 0 ? '-' : '+').digits(micros / Timestamps.HOUR, 2);
        if (micros % Timestamps.HOUR != 0) {
            mark(':').digits(micros / Timestamps.MINUTE % 60, 2);
        }
        return micros % Timestamps.MINUTE == 0 ? this : mark(':').digits(micros / Timestamps.SECOND % 60, 2);
    }

    /** Writes the magnitude of a number, padded with zeros. */
    private DateTimeText digits(long value, int width) {
        long magnitude = Math.abs(value);
        for (long bound = 10, i = 1; i < width; bound *= 10, i++) {
            if (magnitude < bound) {
                out.append('0');
            }
        }
        out.append(magnitude);
        return this;
    }

    private DateTimeText mark(char mark) {
        out.append(mark);
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
