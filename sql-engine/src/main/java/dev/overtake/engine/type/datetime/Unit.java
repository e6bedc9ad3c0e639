package dev.overtake.engine.type.datetime;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The units of interval input and date_trunc, and the further fields of extract, with all their spellings. */
public enum Unit {
    MICROSECOND(0, 0, 1, "us usec usecs usecond useconds microsecon"),
    MILLISECOND(0, 0, Timestamps.MILLISECOND, "ms msec msecs msecond mseconds millisecon"),
    SECOND(0, 0, Timestamps.SECOND, "s sec secs second seconds"),
    MINUTE(0, 0, Timestamps.MINUTE, "m min mins minute minutes"),
    HOUR(0, 0, Timestamps.HOUR, "h hr hrs hour hours"),
    DAY(0, 1, 0, "d day days"),
    WEEK(0, 7, 0, "w week weeks"),
    MONTH(1, 0, 0, "mon mons month months"),
    QUARTER(3, 0, 0, "qtr quarter"),
    YEAR(12, 0, 0, "y yr yrs year years"),
    DECADE(120, 0, 0, "dec decs decade decades"),
    CENTURY(1200, 0, 0, "c cent century centuries"),
    MILLENNIUM(12_000, 0, 0, "mil mils millennia millennium"),
    DAY_OF_WEEK(0, 0, 0, "dow"),
    ISO_DAY_OF_WEEK(0, 0, 0, "isodow"),
    DAY_OF_YEAR(0, 0, 0, "doy"),
    ISO_YEAR(0, 0, 0, "isoyear"),
    JULIAN(0, 0, 0, "j jd julian"),
    EPOCH(0, 0, 0, "epoch"),
    TIMEZONE(0, 0, 0, "timezone"),
    TIMEZONE_HOUR(0, 0, 0, "timezone_h"),
    TIMEZONE_MINUTE(0, 0, 0, "timezone_m");

    /** PostgreSQL looks only at so many letters, which is why "millisecon" covers both of its endings. */
    private static final int SIGNIFICANT_LETTERS = 10;

    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    static {
        for (Unit unit : values()) {
            for (String spelling : unit.spellings.split(" ", -1)) {
                BY_SPELLING.put(spelling, unit);
            }
        }
    }

    private final int months;
    private final int days;
    private final long micros;
    private final String spellings;

    Unit(int months, int days, long micros, String spellings) {
        this.months = months;
        this.days = days;
        this.micros = micros;
        this.spellings = spellings;
    }

    public static @Nullable Unit find(String name) {
        return BY_SPELLING.get(
                name.substring(0, Math.min(name.length(), SIGNIFICANT_LETTERS)).toLowerCase(Locale.ROOT));
    }

    /** The unit of this name, for a function on the named type. Fails with 22023 if there is none. */
    public static Unit parse(String name, String type) {
        Unit unit = find(name);
        if (unit == null) {
            throw unrecognized(name, type);
        }
        return unit;
    }

    public static SqlException unrecognized(String name, String type) {
        return refusal(SqlState.INVALID_PARAMETER_VALUE, name, "recognized", type);
    }

    /** 0A000, for a unit that makes no sense for the named type. */
    public static SqlException unsupported(String name, String type) {
        return refusal(SqlState.FEATURE_NOT_SUPPORTED, name, "supported", type);
    }

    private static SqlException refusal(SqlState state, String name, String verb, String type) {
        return new SqlException(
                state, "unit \"" + name.toLowerCase(Locale.ROOT) + "\" not " + verb + " for type " + type);
    }

    /** The unit's length, if it is a month or more; otherwise zero. */
    public int months() {
        return months;
    }

    /** The unit's length, if it is a day or a week; otherwise zero. */
    public int days() {
        return days;
    }

    /** The unit's length, if it is less than a day; otherwise zero. */
    public long micros() {
        return micros;
    }

    public boolean isOfZone() {
        return this == TIMEZONE || this == TIMEZONE_HOUR || this == TIMEZONE_MINUTE;
    }

    public boolean isSpan() {
        return months != 0 || days != 0 || micros != 0;
    }
}
