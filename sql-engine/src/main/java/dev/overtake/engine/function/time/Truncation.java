package dev.overtake.engine.function.time;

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
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** {@code date_trunc}: the start of the unit in which a value lies. */
public final class Truncation {
    private Truncation() {}

    @SqlFunction("date_trunc(text, timestamp) timestamp")
    public static long ofTimestamp(Text unit, long timestamp) {
        return truncate(unit, timestamp, ZoneOffset.UTC, Types.TIMESTAMP);
    }

    @SqlFunction(value = "date_trunc(text, timestamptz) timestamptz", volatility = Volatility.STABLE)
    public static long ofInstant(SessionContext session, Text unit, long instant) {
        return truncate(unit, instant, session.timeZone(), Types.TIMESTAMPTZ);
    }

    @SqlFunction(value = "date_trunc(text, timestamptz, text) timestamptz", volatility = Volatility.STABLE)
    public static long ofInstantInZone(Text unit, long instant, Text zone) {
        return truncate(unit, instant, TimeCasts.zone(zone), Types.TIMESTAMPTZ);
    }

    @SqlFunction("date_trunc(text, interval) interval")
    public static Interval ofInterval(Text name, Interval interval) {
        Unit unit = span(name, Types.INTERVAL);
        if (unit == Unit.WEEK) {
            throw Unit.unsupported(name.toString(), Types.INTERVAL.sqlName())
                    .detail("Months usually have fractional weeks.");
        } else if (unit.months() != 0) {
            return new Interval(interval.months() - interval.months() % unit.months(), 0, 0);
        }
        long micros = unit == Unit.DAY ? 0 : interval.micros() - interval.micros() % unit.micros();
        return new Interval(interval.months(), interval.days(), micros);
    }

    /** A unit shorter than a day keeps the instant's offset. A longer one starts at whatever offset held then. */
    private static long truncate(Text name, long instant, ZoneId zone, Type type) {
        if (!Timestamps.isFinite(instant)) {
            return instant;
        }
        Unit unit = span(name, type);
        long local = Timestamps.toLocal(instant, zone);
        if (unit.micros() != 0) {
            return Timestamps.checked(instant - Math.floorMod(local, unit.micros()));
        }
        LocalDate first = firstDay(unit, Dates.toLocalDate(Timestamps.date(local)));
        return Timestamps.checked(Timestamps.toInstant(Timestamps.of(Dates.of(first), 0), zone));
    }

    private static LocalDate firstDay(Unit unit, LocalDate day) {
        if (unit.days() != 0) {
            return day.minusDays((day.getDayOfWeek().getValue() - 1) % unit.days());
        }
        // Decades begin with a year that ends in 0, but centuries and millennia with one that ends in 1.
        long firstYear = unit == Unit.CENTURY || unit == Unit.MILLENNIUM ? 1 : 0;
        long months = (day.getYear() - firstYear) * Interval.MONTHS_PER_YEAR + day.getMonthValue() - 1;
        return day.withDayOfMonth(1).minusMonths(Math.floorMod(months, unit.months()));
    }

    private static Unit span(Text name, Type type) {
        Unit unit = Unit.parse(name.toString(), type.sqlName());
        if (unit.isOfZone()) {
            throw Unit.unsupported(name.toString(), type.sqlName());
        } else if (!unit.isSpan()) {
            throw Unit.unrecognized(name.toString(), type.sqlName());
        }
        return unit;
    }
}
