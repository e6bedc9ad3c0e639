package dev.overtake.engine.function.time;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.datetime.Dates;
import dev.overtake.engine.type.datetime.Interval;
import dev.overtake.engine.type.datetime.Timestamps;
import dev.overtake.engine.type.datetime.Unit;
import dev.overtake.engine.type.number.Numeric;
import dev.overtake.engine.type.number.NumericDivision;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import org.jspecify.annotations.Nullable;

/** {@code extract}, which gives a field as a numeric, and {@code date_part}, which gives it as a float8. */
public final class Extraction {
    private static final long SECONDS_PER_DAY = Timestamps.DAY / Timestamps.SECOND;

    /** 365.25 days. */
    private static final long SECONDS_PER_YEAR = 1461 * SECONDS_PER_DAY / 4;

    private Extraction() {}

    @SqlFunction("extract(text, date) numeric")
    public static @Nullable Numeric fromDate(Text name, long date) {
        Unit unit = Unit.parse(name.toString(), Types.DATE.sqlName());
        if (unit.micros() != 0 || unit.isOfZone()) {
            throw unsupported(name, Types.DATE);
        } else if (!Dates.isFinite(date)) {
            return ofInfinity(unit, date);
        }
        return Numeric.of(unit == Unit.EPOCH ? (date - Dates.UNIX_EPOCH) * SECONDS_PER_DAY : ofCalendar(unit, date));
    }

    @SqlFunction("extract(text, time) numeric")
    public static Numeric fromTime(Text name, long time) {
        Unit unit = Unit.parse(name.toString(), Types.TIME.sqlName());
        if (unit.micros() == 0 && unit != Unit.EPOCH) {
            throw unsupported(name, Types.TIME);
        }
        return unit == Unit.EPOCH ? seconds(time) : ofClock(unit, time);
    }

    @SqlFunction("extract(text, timestamp) numeric")
    public static @Nullable Numeric fromTimestamp(Text name, long timestamp) {
        return extract(name, timestamp, ZoneOffset.UTC, Types.TIMESTAMP);
    }

    @SqlFunction(value = "extract(text, timestamptz) numeric", volatility = Volatility.STABLE)
    public static @Nullable Numeric fromInstant(SessionContext session, Text name, long instant) {
        return extract(name, instant, session.timeZone(), Types.TIMESTAMPTZ);
    }

    @SqlFunction("extract(text, interval) numeric")
    public static Numeric fromInterval(Text name, Interval interval) {
        Unit unit = Unit.parse(name.toString(), Types.INTERVAL.sqlName());
        long years = interval.months() / Interval.MONTHS_PER_YEAR;
        long months = interval.months() % Interval.MONTHS_PER_YEAR;
        long days = months * Interval.DAYS_PER_MONTH + interval.days();
        return switch (unit) {
            case MICROSECOND, MILLISECOND, SECOND, MINUTE, HOUR -> ofClock(unit, interval.micros());
            case DAY -> Numeric.of(interval.days());
            case MONTH -> Numeric.of(months);
            case QUARTER -> Numeric.of(months / unit.months() + 1);
            case YEAR, DECADE, CENTURY, MILLENNIUM -> Numeric.of(interval.months() / unit.months());
            case EPOCH -> seconds(interval.micros()).add(Numeric.of(years * SECONDS_PER_YEAR + days * SECONDS_PER_DAY));
            default -> throw unsupported(name, Types.INTERVAL);
        };
    }

    @SqlFunction("date_part(text, date) float8")
    public static @Nullable Double partOfDate(Text name, long date) {
        return partOfTimestamp(name, Dates.toTimestamp(date));
    }

    @SqlFunction("date_part(text, time) float8")
    public static double partOfTime(Text name, long time) {
        return fromTime(name, time).toDouble();
    }

    @SqlFunction("date_part(text, timestamp) float8")
    public static @Nullable Double partOfTimestamp(Text name, long timestamp) {
        return toDouble(fromTimestamp(name, timestamp));
    }

    @SqlFunction(value = "date_part(text, timestamptz) float8", volatility = Volatility.STABLE)
    public static @Nullable Double partOfInstant(SessionContext session, Text name, long instant) {
        return toDouble(fromInstant(session, name, instant));
    }

    @SqlFunction("date_part(text, interval) float8")
    public static double partOfInterval(Text name, Interval interval) {
        return fromInterval(name, interval).toDouble();
    }

    private static @Nullable Numeric extract(Text name, long instant, ZoneId zone, Type type) {
        Unit unit = Unit.parse(name.toString(), type.sqlName());
        if (!Timestamps.isFinite(instant)) {
            return ofInfinity(unit, instant);
        } else if (unit.isOfZone() && type.equals(Types.TIMESTAMP)) {
            throw unsupported(name, type);
        }
        long offset = Timestamps.offsetAt(instant, zone);
        long date = Timestamps.date(instant + offset);
        long time = Timestamps.timeOfDay(instant + offset);
        return switch (unit) {
            case MICROSECOND, MILLISECOND, SECOND, MINUTE, HOUR -> ofClock(unit, time);
            case EPOCH -> seconds(instant).subtract(seconds(Timestamps.UNIX_EPOCH));
            case JULIAN ->
                NumericDivision.divide(Numeric.of(time), Numeric.of(Timestamps.DAY))
                        .add(Numeric.of(ofCalendar(unit, date)));
            case TIMEZONE -> Numeric.of(offset / Timestamps.SECOND);
            case TIMEZONE_HOUR -> ofClock(Unit.HOUR, offset);
            case TIMEZONE_MINUTE -> ofClock(Unit.MINUTE, offset);
            default -> Numeric.of(ofCalendar(unit, date));
        };
    }

    private static Numeric ofClock(Unit unit, long micros) {
        long withinMinute = micros % Timestamps.MINUTE;
        return switch (unit) {
            case MICROSECOND -> Numeric.of(withinMinute);
            case MILLISECOND -> Numeric.of(withinMinute, 3);
            case SECOND -> seconds(withinMinute);
            case MINUTE -> Numeric.of(micros % Timestamps.HOUR / Timestamps.MINUTE);
            case HOUR -> Numeric.of(micros / Timestamps.HOUR);
            default -> throw new IllegalArgumentException(unit.name());
        };
    }

    private static long ofCalendar(Unit unit, long date) {
        LocalDate day = Dates.toLocalDate(date);
        return switch (unit) {
            case DAY -> day.getDayOfMonth();
            case WEEK -> day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            case MONTH -> day.getMonthValue();
            case QUARTER -> day.get(IsoFields.QUARTER_OF_YEAR);
            case YEAR -> skippingZero(day.getYear());
            case DECADE -> Math.floorDiv(day.getYear(), 10);
            case CENTURY -> skippingZero(Math.ceilDiv(day.getYear(), 100));
            case MILLENNIUM -> skippingZero(Math.ceilDiv(day.getYear(), 1000));
            case DAY_OF_WEEK -> day.getDayOfWeek().getValue() % 7;
            case ISO_DAY_OF_WEEK -> day.getDayOfWeek().getValue();
            case DAY_OF_YEAR -> day.getDayOfYear();
            case ISO_YEAR -> skippingZero(day.get(IsoFields.WEEK_BASED_YEAR));
            case JULIAN -> date - Dates.JULIAN_EPOCH;
            default -> throw new IllegalArgumentException(unit.name());
        };
    }

    /** Fields that grow with time are infinite, and those that cycle are NULL. */
    private static @Nullable Numeric ofInfinity(Unit unit, long sign) {
        return switch (unit) {
            case YEAR, DECADE, CENTURY, MILLENNIUM, ISO_YEAR, JULIAN, EPOCH ->
                sign > 0 ? Numeric.INFINITY : Numeric.NEGATIVE_INFINITY;
            default -> null;
        };
    }

    /** There is no year, century or millennium 0: before the first comes -1. */
    private static long skippingZero(long count) {
        return count > 0 ? count : count - 1;
    }

    private static Numeric seconds(long micros) {
        return Numeric.of(micros, Timestamps.MAX_PRECISION);
    }

    /** PostgreSQL gives NULL, which a function whose result is a word cannot. */
    private static @Nullable Double toDouble(@Nullable Numeric value) {
        return value == null ? null : value.toDouble();
    }

    private static SqlException unsupported(Text name, Type type) {
        return Unit.unsupported(name.toString(), type.sqlName());
    }
}
