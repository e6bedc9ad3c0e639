package dev.overtake.engine.type.datetime;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds time zones by name or abbreviation, in any case. The rules are the JDK's copy of the IANA database. */
public final class Zones {
    /** An optional name, and then hours <em>west</em> of Greenwich. */
    private static final Pattern POSIX =
            Pattern.compile("(?:[A-Za-z]*|<[^>]*>)([+-]?)(\\d{1,2})(?::([0-5]?\\d)(?::([0-5]?\\d))?)?");

    /** Names that the IANA database has and the JDK leaves out. */
    private static final Set<String> FIXED_NAMES = Set.of("est", "mst", "hst");

    private Zones() {}

    /** A zone of the database, or a POSIX offset such as {@code UTC+3}; otherwise null. */
    public static @Nullable ZoneId byName(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        if (FIXED_NAMES.contains(key)) {
            return byAbbreviation(key);
        }
        String id = Database.IDS.get(key);
        return id != null ? ZoneId.of(id).normalized() : posixOffset(name);
    }

    /** The usual spelling of a name that {@link #byName} knows. */
    public static String canonicalName(String name) {
        return Database.IDS.getOrDefault(name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT));
    }

    /** As in a timestamp or AT TIME ZONE, where an abbreviation wins over a zone of the same name; otherwise null. */
    public static @Nullable ZoneId byAbbreviationOrName(String name) {
        ZoneId abbreviated = byAbbreviation(name.toLowerCase(Locale.ROOT));
        return abbreviated != null ? abbreviated : byName(name);
    }

    /** A fixed offset east of Greenwich, or null if it is more than 18 hours. */
    public static @Nullable ZoneOffset ofSeconds(long seconds) {
        return seconds < ZoneOffset.MIN.getTotalSeconds() || seconds > ZoneOffset.MAX.getTotalSeconds()
                ? null
                : ZoneOffset.ofTotalSeconds((int) seconds);
    }

    public static SqlException notRecognized(String name) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, "time zone \"" + name + "\" not recognized");
    }

    private static @Nullable ZoneOffset posixOffset(String name) {
        Matcher match = POSIX.matcher(name);
        if (!match.matches()) {
            return null;
        }
        long seconds = 0;
        for (int group = 2; group <= 4; group++) {
            seconds = 60 * seconds + (match.group(group) == null ? 0 : Integer.parseInt(match.group(group)));
        }
        return ofSeconds(match.group(1).equals("-") ? seconds : -seconds);
    }

    /** The common abbreviations, with the meanings that PostgreSQL gives them by default. */
    private static @Nullable ZoneOffset byAbbreviation(String abbreviation) {
        return switch (abbreviation) {
            case "z", "zulu", "ut", "utc", "uct", "gmt", "wet" -> ZoneOffset.UTC;
            case "bst", "cet", "met", "mez", "wat", "wetdst" -> ZoneOffset.ofHours(1);
            case "cest", "mest", "mesz", "eet", "ist", "sast" -> ZoneOffset.ofHours(2);
            case "eest", "eat", "idt" -> ZoneOffset.ofHours(3);
            case "pkt" -> ZoneOffset.ofHours(5);
            case "ict" -> ZoneOffset.ofHours(7);
            case "awst", "hkt", "pht" -> ZoneOffset.ofHours(8);
            case "jst", "kst" -> ZoneOffset.ofHours(9);
            case "acst" -> ZoneOffset.ofHoursMinutes(9, 30);
            case "aest" -> ZoneOffset.ofHours(10);
            case "acdt" -> ZoneOffset.ofHoursMinutes(10, 30);
            case "aedt" -> ZoneOffset.ofHours(11);
            case "nzst" -> ZoneOffset.ofHours(12);
            case "nzdt" -> ZoneOffset.ofHours(13);
            case "ndt" -> ZoneOffset.ofHoursMinutes(-2, -30);
            case "adt", "brt" -> ZoneOffset.ofHours(-3);
            case "nst" -> ZoneOffset.ofHoursMinutes(-3, -30);
            case "ast", "edt" -> ZoneOffset.ofHours(-4);
            case "est", "cdt" -> ZoneOffset.ofHours(-5);
            case "cst", "mdt" -> ZoneOffset.ofHours(-6);
            case "mst", "pdt" -> ZoneOffset.ofHours(-7);
            case "pst", "akdt" -> ZoneOffset.ofHours(-8);
            case "akst" -> ZoneOffset.ofHours(-9);
            case "hst" -> ZoneOffset.ofHours(-10);
            default -> null;
        };
    }

    /** Loaded on first use, which a server whose clients all speak UTC never comes to. */
    private static final class Database {
        static final Map<String, String> IDS = new HashMap<>();

        static {
            for (String id : ZoneId.getAvailableZoneIds()) {
                IDS.put(id.toLowerCase(Locale.ROOT), id);
            }
        }

        private Database() {}
    }
}
