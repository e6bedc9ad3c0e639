package dev.overtake.engine.type;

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
        return new Zone(ZoneId.of(setting), setting);
    }
}
