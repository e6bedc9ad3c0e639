package dev.overtake.engine.function.time;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.SqlCast;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.datetime.DateTimeText;
import dev.overtake.engine.type.datetime.Dates;
import dev.overtake.engine.type.datetime.Interval;
import dev.overtake.engine.type.datetime.Timestamps;
import dev.overtake.engine.type.datetime.Zones;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Conversions among the date and time types, and between zones. */
public final class TimeCasts {
    private TimeCasts() {}

    @SqlCast(implicit = "date timestamp")
    public static long dateToTimestamp(long date) {
        return Dates.toTimestamp(date);
    }

    @SqlCast(implicit = "date timestamptz", volatility = Volatility.STABLE)
    public static long dateToInstant(SessionContext session, long date) {
        return timestampToInstant(session, Dates.toTimestamp(date));
    }

    @SqlCast(assignment = "timestamp date")
    public static long timestampToDate(long timestamp) {
        return Timestamps.date(timestamp);
    }

    @SqlCast(assignment = "timestamp time")
    public static @Nullable Long timestampToTime(long timestamp) {
        return Timestamps.isFinite(timestamp) ? Timestamps.timeOfDay(timestamp) : null;
    }

    @SqlCast(implicit = "timestamp timestamptz", volatility = Volatility.STABLE)
    public static long timestampToInstant(SessionContext session, long timestamp) {
        return checked(Timestamps.toInstant(timestamp, session.timeZone()));
    }

    @SqlCast(assignment = "timestamptz timestamp", volatility = Volatility.STABLE)
    public static long instantToTimestamp(SessionContext session, long instant) {
        return checked(Timestamps.toLocal(instant, session.timeZone()));
    }

    @SqlCast(assignment = "timestamptz date", volatility = Volatility.STABLE)
    public static long instantToDate(SessionContext session, long instant) {
        return timestampToDate(instantToTimestamp(session, instant));
    }

    @SqlCast(assignment = "timestamptz time", volatility = Volatility.STABLE)
    public static @Nullable Long instantToTime(SessionContext session, long instant) {
        return timestampToTime(Timestamps.toLocal(instant, session.timeZone()));
    }

    @SqlCast(implicit = "time interval")
    public static Interval timeToInterval(long time) {
        return new Interval(0, 0, time);
    }

    @SqlCast(assignment = "interval time")
    public static long intervalToTime(Interval interval) {
        return interval.spareMicros();
    }

    @SqlFunction("timezone(text, timestamptz) timestamp")
    public static long instantAtZone(Text zone, long instant) {
        return checked(Timestamps.toLocal(instant, zone(zone)));
    }

    @SqlFunction("timezone(text, timestamp) timestamptz")
    public static long timestampAtZone(Text zone, long timestamp) {
        return checked(Timestamps.toInstant(timestamp, zone(zone)));
    }

    @SqlFunction("timezone(interval, timestamptz) timestamp")
    public static long instantAtOffset(Interval offset, long instant) {
        return TimeArithmetic.timestampPlusInterval(instant, wholeSeconds(offset));
    }

    @SqlFunction("timezone(interval, timestamp) timestamptz")
    public static long timestampAtOffset(Interval offset, long timestamp) {
        return TimeArithmetic.timestampMinusInterval(timestamp, wholeSeconds(offset));
    }

    static ZoneId zone(Text name) {
        ZoneId zone = Zones.byAbbreviationOrName(name.toString());
        if (zone == null) {
            throw Zones.notRecognized(name.toString());
        }
        return zone;
    }

    private static Interval wholeSeconds(Interval offset) {
        if (offset.months() != 0 || offset.days() != 0) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "interval time zone \"" + DateTimeText.interval(offset) + "\" must not include months or days");
        }
        return new Interval(0, 0, offset.micros() - offset.micros() % Timestamps.SECOND);
    }

    private static long checked(long timestamp) {
        return Timestamps.isFinite(timestamp) ? Timestamps.checked(timestamp) : timestamp;
    }
}
