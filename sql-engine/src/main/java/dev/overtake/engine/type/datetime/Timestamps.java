package dev.overtake.engine.type.datetime;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;

/** Timestamps, as microseconds since 2000-01-01, from 4714 BC to AD 294276. An <em>instant</em> is one in UTC. */
public final class Timestamps {
    public static final long MILLISECOND = 1000;
    public static final long SECOND = 1000 * MILLISECOND;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;

    public static final long INFINITY = Long.MAX_VALUE;
    public static final long NEGATIVE_INFINITY = Long.MIN_VALUE;
    public static final long UNIX_EPOCH = Dates.UNIX_EPOCH * DAY;

    /** The number of fractional digits in a second. */
    public static final int MAX_PRECISION = 6;

    static final long END = 106_751_983 * DAY;

    private static final long START = Dates.JULIAN_EPOCH * DAY;
    private static final long[] UNIT_BY_PRECISION = {1_000_000, 100_000, 10_000, 1000, 100, 10, 1};

    private Timestamps() {}

    /** The instant on the system's clock. */
    public static long now() {
        Instant now = Instant.now();
        return UNIX_EPOCH + now.getEpochSecond() * SECOND + now.getNano() / 1000;
    }

    public static boolean isFinite(long timestamp) {
        return timestamp != INFINITY && timestamp != NEGATIVE_INFINITY;
    }

    public static boolean isInRange(long timestamp) {
        return timestamp >= START && timestamp < END;
    }

    public static long checked(long timestamp) {
        if (!isInRange(timestamp)) {
            throw Dates.outOfRange("timestamp");
        }
        return timestamp;
    }

    /** The timestamp at a time of day. A date that is out of range by more than an offset from UTC fails. */
    public static long of(long date, long time) {
        if (date < Dates.JULIAN_EPOCH - 1 || date > END / DAY) {
            throw Dates.outOfRange("timestamp");
        }
        return date * DAY + time;
    }

    public static long date(long timestamp) {
        if (!isFinite(timestamp)) {
            return timestamp > 0 ? Dates.INFINITY : Dates.NEGATIVE_INFINITY;
        }
        return Math.floorDiv(timestamp, DAY);
    }

    public static long timeOfDay(long timestamp) {
        return Math.floorMod(timestamp, DAY);
    }

    /** Rounds microseconds, half away from zero, to so many fractional digits of a second. */
    public static long round(long micros, int precision) {
        long unit = UNIT_BY_PRECISION[precision];
        long rest = micros % unit;
        return micros - rest + (2 * Math.abs(rest) >= unit ? Long.signum(rest) * unit : 0);
    }

    /** How far the zone's clocks are ahead of UTC at an instant, in microseconds. */
    public static long offsetAt(long instant, ZoneId zone) {
        ZoneOffset offset = zone instanceof ZoneOffset fixed
                ? fixed
                : zone.getRules().getOffset(Instant.ofEpochSecond(unixSeconds(instant)));
        return offset.getTotalSeconds() * SECOND;
    }

    /** What the zone's clocks show at an instant. Near the ends of the range, that may be a little outside it. */
    public static long toLocal(long instant, ZoneId zone) {
        return isFinite(instant) ? instant + offsetAt(instant, zone) : instant;
    }

    /**
     * When the zone's clocks show a time, which may be a little out of range. A time that they skip is read with the
     * offset before the change, and one that they repeat with the offset after it.
     */
    public static long toInstant(long local, ZoneId zone) {
        if (!isFinite(local)) {
            return local;
        } else if (zone instanceof ZoneOffset fixed) {
            return local - fixed.getTotalSeconds() * SECOND;
        }
        LocalDateTime clock = LocalDateTime.ofEpochSecond(unixSeconds(local), 0, ZoneOffset.UTC);
        ZoneOffsetTransition change = zone.getRules().getTransition(clock);
        ZoneOffset offset = change == null
                ? zone.getRules().getOffset(clock)
                : change.isGap() ? change.getOffsetBefore() : change.getOffsetAfter();
        return local - offset.getTotalSeconds() * SECOND;
    }

    /** Adds months and then days on the zone's calendar, and then elapsed time. */
    public static long add(long instant, Interval interval, ZoneId zone) {
        if (!isFinite(instant)) {
            return instant;
        }
        long result = instant;
        if (interval.months() != 0) {
            long local = toLocal(result, zone);
            long date = Dates.of(Dates.toLocalDate(date(local)).plusMonths(interval.months()));
            result = checked(toInstant(of(date, timeOfDay(local)), zone));
        }
        if (interval.days() != 0) {
            long local = toLocal(result, zone);
            result = checked(toInstant(of(date(local) + interval.days(), timeOfDay(local)), zone));
        }
        try {
            return checked(Math.addExact(result, interval.micros()));
        } catch (ArithmeticException overflow) {
            throw Dates.outOfRange("timestamp");
        }
    }

    private static long unixSeconds(long timestamp) {
        return Math.floorDiv(timestamp, SECOND) - UNIX_EPOCH / SECOND;
    }
}
