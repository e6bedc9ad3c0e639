package dev.overtake.engine.type;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.datetime.DateTimeText;
import dev.overtake.engine.type.datetime.Timestamps;
import dev.overtake.engine.type.datetime.Zones;
import dev.overtake.engine.type.number.NumberSyntax;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Reads the TimeZone setting. */
public final class TimeZones {
    /** A zone, and how SHOW spells it. */
    public record Zone(ZoneId zone, String name) {}

    public static final Zone UTC = new Zone(ZoneOffset.UTC, "UTC");

    private TimeZones() {}

    /** Takes a zone's name in any case, a POSIX offset such as {@code GMT-2}, or hours east. Fails with 22023. */
    public static Zone parse(String setting) {
        if (setting.equalsIgnoreCase(UTC.name())) {
            return UTC;
        } else if (NumberSyntax.isDecimal(setting)) {
            return hoursEast(setting);
        }
        ZoneId zone = Zones.byName(setting);
        if (zone == null) {
            throw invalid(setting);
        }
        return new Zone(zone, Zones.canonicalName(setting));
    }

    /** Its name is in POSIX form, where the sign is the other way round: 2 is {@code <+02>-02}. */
    private static Zone hoursEast(String hours) {
        long seconds = (long) (Double.parseDouble(hours) * 3600);
        ZoneId zone = Zones.ofSeconds(seconds);
        if (zone == null) {
            throw invalid(hours);
        }
        String east = DateTimeText.utcOffset(seconds * Timestamps.SECOND);
        return new Zone(zone, "<" + east + ">" + DateTimeText.utcOffset(-seconds * Timestamps.SECOND));
    }

    private static SqlException invalid(String setting) {
        return new SqlException(
                SqlState.INVALID_PARAMETER_VALUE, "invalid value for parameter \"TimeZone\": \"" + setting + "\"");
    }
}
