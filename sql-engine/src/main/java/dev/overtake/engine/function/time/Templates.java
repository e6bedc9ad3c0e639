package dev.overtake.engine.function.time;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.datetime.Dates;
import dev.overtake.engine.type.datetime.Timestamps;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a timestamp by a template such as {@code YYYY-MM-DD}. */
public final class Templates {
    /** Every pattern that PostgreSQL knows, the longer first, so that one missing here is not taken for plain text. */
    private static final String PATTERNS =
            "A\\.D\\.|A\\.M\\.|AD|AM|B\\.C\\.|BC|CC|DAY|DDD|DD|DY|D|FF[1-6]|FX|HH24|HH12|HH"
                    + "|IDDD|ID|IW|IYYY|IYY|IY|I|J|MI|MM|MONTH|MON|MS|OF|P\\.M\\.|PM|Q|RM|SSSSS|SSSS|SS|TZH|TZM|TZ|US|WW|W"
                    + "|Y,YYY|YYYY|YYY|YY|Y";

    private static final Pattern PIECE = Pattern.compile(
            "(?<prefix>FM|fm|TM|tm)?(?:(?<pattern>Day|Dy|Month|Mon|" + PATTERNS + "|"
                    + PATTERNS.toLowerCase(Locale.ROOT)
                    + ")(?<suffix>TH|th|SP)?|(?<quote>\")|(?:\\\\(?=\"))?(?<plain>.)|\\z)",
            Pattern.DOTALL);

    private static final Pattern QUOTED_PIECE = Pattern.compile("\"|\\\\?(.)", Pattern.DOTALL);
    private static final int LONGEST_NAME = 9;

    private final LocalDate date;
    private final long time;

    /** Whether the current pattern is padded to its full width, as it is unless FM precedes it. */
    private boolean padded;

    private Templates(long timestamp) {
        date = Dates.toLocalDate(Timestamps.date(timestamp));
        time = Timestamps.timeOfDay(timestamp);
    }

    @SqlFunction(value = "to_char(timestamp, text) text", volatility = Volatility.STABLE)
    public static @Nullable Text ofTimestamp(SessionContext session, long timestamp, Text template) {
        return template.length() == 0 || !Timestamps.isFinite(timestamp)
                ? null
                : new Templates(timestamp).write(template.toString(), session);
    }

    @SqlFunction(value = "to_char(timestamptz, text) text", volatility = Volatility.STABLE)
    public static @Nullable Text ofInstant(SessionContext session, long instant, Text template) {
        return ofTimestamp(session, Timestamps.toLocal(instant, session.timeZone()), template);
    }

    private Text write(String template, SessionContext session) {
        var out = new ByteSink();
        Matcher piece = PIECE.matcher(template);
        boolean quoted = false;
        for (int position = 0; position < template.length(); position = piece.end()) {
            session.coroutine().preemptionPoint();
            piece.usePattern(quoted ? QUOTED_PIECE : PIECE).find(position);
            String plain = quoted ? piece.group(1) : piece.group("plain");
            if (plain != null) {
                out.putString(plain);
            } else if (quoted || piece.group("quote") != null) {
                quoted = !quoted;
            } else if (piece.group("pattern") != null) {
                if (piece.group("suffix") != null || "TM".equalsIgnoreCase(piece.group("prefix"))) {
                    throw unsupported(piece.group());
                }
                padded = piece.group("prefix") == null;
                out.putString(field(piece.group("pattern")));
            }
        }
        return out.toText();
    }

    private String field(String pattern) {
        int year = date.getYear() > 0 ? date.getYear() : 1 - date.getYear();
        long hour = time / Timestamps.HOUR;
        return switch (pattern.toUpperCase(Locale.ROOT)) {
            case "YYYY" -> number(year, 4);
            case "YY" -> number(year % 100, 2);
            case "Q" -> number(date.get(IsoFields.QUARTER_OF_YEAR), 1);
            case "MM" -> number(date.getMonthValue(), 2);
            case "MONTH" -> name(date.getMonth().name(), pattern);
            case "MON" -> inCaseOf(pattern, date.getMonth().name().substring(0, 3));
            case "WW" -> number((date.getDayOfYear() + 6) / 7, 2);
            case "IW" -> number(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
            case "DDD" -> number(date.getDayOfYear(), 3);
            case "DD" -> number(date.getDayOfMonth(), 2);
            case "D" -> number(date.getDayOfWeek().getValue() % 7 + 1, 1);
            case "ID" -> number(date.getDayOfWeek().getValue(), 1);
            case "DAY" -> name(date.getDayOfWeek().name(), pattern);
            case "DY" -> inCaseOf(pattern, date.getDayOfWeek().name().substring(0, 3));
            case "HH24" -> number(hour, 2);
            case "HH", "HH12" -> number((hour + 11) % 12 + 1, 2);
            case "AM", "PM" -> inCaseOf(pattern, hour < 12 ? "AM" : "PM");
            case "MI" -> number(time / Timestamps.MINUTE % 60, 2);
            case "SS" -> number(time / Timestamps.SECOND % 60, 2);
            case "MS" -> zeroPadded(time % Timestamps.SECOND / Timestamps.MILLISECOND, 3);
            case "US" -> zeroPadded(time % Timestamps.SECOND, 6);
            default -> throw unsupported(pattern);
        };
    }

    private String number(long value, int width) {
        return zeroPadded(value, padded ? width : 0);
    }

    private String name(String upperCase, String pattern) {
        return inCaseOf(pattern, upperCase) + " ".repeat(padded ? LONGEST_NAME - upperCase.length() : 0);
    }

    private static String zeroPadded(long value, int width) {
        String digits = Long.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    private static String inCaseOf(String pattern, String upperCase) {
        if (Character.isUpperCase(pattern.charAt(1))) {
            return upperCase;
        }
        int capitals = Character.isUpperCase(pattern.charAt(0)) ? 1 : 0;
        return upperCase.substring(0, capitals) + upperCase.substring(capitals).toLowerCase(Locale.ROOT);
    }

    private static SqlException unsupported(String pattern) {
        return SqlException.unsupported("the to_char pattern \"" + pattern + "\"");
    }
}
