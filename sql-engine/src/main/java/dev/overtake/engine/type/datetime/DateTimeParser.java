package dev.overtake.engine.type.datetime;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date, a time or a timestamp. All three take the same fields in nearly any order, and each keeps those that it
 * has a use for: a date may be followed by a time and a zone, as JDBC drivers send it.
 */
public final class DateTimeParser {
    private static final long ABSENT = Long.MIN_VALUE;
    private static final int MAX_OFFSET_HOURS = 15;

    private final DateTimeInput input;
    private final DateParts parts;
    private final boolean wantsDate;
    private final ZoneId sessionZone;
    private final long now;

    private long date = ABSENT;
    private long time = ABSENT;
    private @Nullable ZoneId zone;
    private @Nullable String era;
    private @Nullable String meridiem;
    private boolean julianDayFollows;

    private DateTimeParser(String text, String type, boolean wantsDate, ZoneId sessionZone, long now) {
        this.input = new DateTimeInput(text, type);
        this.parts = new DateParts(input);
        this.wantsDate = wantsDate;
        this.sessionZone = sessionZone;
        this.now = now;
        for (DateTimeInput.Field field : input.fields()) {
            switch (field.shape()) {
                case NUMBER -> readNumber(field.text());
                case CLOCK -> setTime(input.clock(field.text()));
                case SIGNED -> setZone(offset(field.text()));
                case WORD -> readWord(field.text());
                case COMPOUND -> readCompound(field.text());
            }
        }
        finish();
    }

    /** The zone and the instant {@code now} give their meaning to words such as "today". */
    public static long date(String text, ZoneId sessionZone, long now) {
        var parser = new DateTimeParser(text, "date", true, sessionZone, now);
        if (Dates.isFinite(parser.date) && !Dates.isInRange(parser.date)) {
            throw parser.outOfRange("date");
        }
        return parser.date;
    }

    public static long time(String text, ZoneId sessionZone, long now) {
        return new DateTimeParser(text, "time", false, sessionZone, now).time;
    }

    /** A timestamp without time zone. It ignores a zone in the text. */
    public static long timestamp(String text, ZoneId sessionZone, long now) {
        return new DateTimeParser(text, "timestamp", true, sessionZone, now).toInstant(ZoneOffset.UTC);
    }

    /** A timestamp with time zone. */
    public static long instant(String text, ZoneId sessionZone, long now) {
        var parser = new DateTimeParser(text, "timestamp with time zone", true, sessionZone, now);
        return parser.toInstant(parser.zone == null ? sessionZone : parser.zone);
    }

    private long toInstant(ZoneId in) {
        if (!Dates.isFinite(date)) {
            return Dates.toTimestamp(date);
        } else if (date < Dates.JULIAN_EPOCH - 1 || Dates.isAfterAllTimestamps(date - 1)) {
            throw outOfRange("timestamp");
        }
        long instant = Timestamps.toInstant(Timestamps.of(date, time == ABSENT ? 0 : time), in);
        if (!Timestamps.isInRange(instant)) {
            throw outOfRange("timestamp");
        }
        return instant;
    }

    private boolean hasDate() {
        return date != ABSENT || parts.isComplete();
    }

    private void readNumber(String number) {
        boolean fractional = number.contains(".");
        if (julianDayFollows) {
            julianDayFollows = false;
            setDate(Dates.JULIAN_EPOCH + input.whole(DateTimeInput.wholePart(number), Integer.MAX_VALUE));
            if (fractional) {
                setTime((long) (input.fraction(number) * Timestamps.DAY));
            }
        } else if (hasDate() || !wantsDate) {
            readJoinedTime(number);
        } else if (fractional) {
            parts.addSeparated(number);
        } else if (number.length() >= 6 && parts.isEmpty()) {
            parts.addJoined(number);
        } else {
            parts.add(number);
        }
    }

    /** Reads {@code hhmm} or {@code hhmmss}, with any fraction of a second. */
    private void readJoinedTime(String number) {
        String digits = DateTimeInput.wholePart(number);
        if (digits.length() != 4 && digits.length() != 6) {
            throw input.invalid();
        }
        String seconds = digits.length() == 4 ? "0" + number.substring(4) : number.substring(4);
        setTime(input.clock(digits.substring(0, 2) + ":" + digits.substring(2, 4) + ":" + seconds));
    }

    private void readCompound(String field) {
        boolean named = DateTimeInput.isLetter(field.charAt(0));
        int dash = field.indexOf('-');
        if (named && (hasDate() || !parts.isEmpty() || !wantsDate)) {
            ZoneId found = Zones.byName(field);
            if (found == null) {
                throw Zones.notRecognized(field);
            }
            setZone(found);
        } else if (dash > 0 && (hasDate() || (!wantsDate && dash == field.lastIndexOf('-')))) {
            readJoinedTime(field.substring(0, dash));
            setZone(offset(field.substring(dash)));
        } else {
            parts.addSeparated(field);
        }
    }

    private void readWord(String word) {
        switch (word) {
            case "t", "at", "on" -> {}
            case "j", "jd", "julian" -> julianDayFollows = true;
            case "am", "pm" -> meridiem = once(meridiem, word);
            case "ad", "bc" -> era = once(era, word);
            case "allballs" -> setTime(0);
            case "infinity" -> setSpecialDate(Dates.INFINITY);
            case "-infinity" -> setSpecialDate(Dates.NEGATIVE_INFINITY);
            case "yesterday" -> setSpecialDate(today() - 1);
            case "today" -> setSpecialDate(today());
            case "tomorrow" -> setSpecialDate(today() + 1);
            case "epoch" -> {
                setSpecialDate(Dates.UNIX_EPOCH);
                setTime(0);
                setZone(ZoneOffset.UTC);
            }
            case "now" -> {
                setDate(today());
                setTime(Timestamps.timeOfDay(Timestamps.toLocal(now, sessionZone)));
                setZone(Zones.ofSeconds(Timestamps.offsetAt(now, sessionZone) / Timestamps.SECOND));
            }
            default -> {
                if (CalendarNames.month(word) != 0) {
                    parts.add(word);
                } else if (!CalendarNames.isWeekday(word)) {
                    setZone(Zones.byAbbreviationOrName(word));
                }
            }
        }
    }

    private long today() {
        return Timestamps.date(Timestamps.toLocal(now, sessionZone));
    }

    /** Reads {@code ±h}, {@code ±hhmm}, {@code ±h:m} or {@code ±h:m:s}. */
    private ZoneOffset offset(String field) {
        String[] numbers = field.substring(1).split(":", -1);
        if (numbers.length > 3) {
            throw input.invalid();
        }
        long hours = input.whole(numbers[0], Integer.MAX_VALUE);
        long minutes = numbers.length > 1 ? input.whole(numbers[1], Integer.MAX_VALUE) : 0;
        long seconds = numbers.length > 2 ? input.whole(numbers[2], Integer.MAX_VALUE) : 0;
        if (numbers.length == 1 && numbers[0].length() > 2) {
            minutes = hours % 100;
            hours /= 100;
        }
        if (hours > MAX_OFFSET_HOURS || minutes > 59 || seconds > 59) {
            throw input.error(SqlState.INVALID_TIME_ZONE_DISPLACEMENT_VALUE, "time zone displacement out of range");
        }
        int total = (int) ((hours * 60 + minutes) * 60 + seconds);
        return ZoneOffset.ofTotalSeconds(field.charAt(0) == '-' ? -total : total);
    }

    private void finish() {
        if (!parts.isEmpty()) {
            setDate(parts.toDate("bc".equals(era)));
        }
        if (meridiem != null) {
            long clock = time == ABSENT ? 0 : time;
            if (clock >= 13 * Timestamps.HOUR) {
                throw input.fieldOverflow();
            }
            time = clock % (12 * Timestamps.HOUR) + (meridiem.equals("pm") ? 12 * Timestamps.HOUR : 0);
        }
        // Without a date, a zone that has changed its offset does not name one.
        boolean vagueZone = date == ABSENT && zone != null && !(zone instanceof ZoneOffset);
        if ((wantsDate ? date : time) == ABSENT || vagueZone) {
            throw input.invalid();
        }
    }

    private void setSpecialDate(long value) {
        if (!wantsDate) {
            throw input.invalid();
        }
        setDate(value);
    }

    private void setDate(long value) {
        if (date != ABSENT) {
            throw input.invalid();
        }
        date = value;
    }

    private void setTime(long value) {
        if (value > Timestamps.DAY) {
            throw input.fieldOverflow();
        } else if (time != ABSENT) {
            throw input.invalid();
        }
        time = value;
    }

    private void setZone(@Nullable ZoneId value) {
        zone = once(zone, value);
    }

    private <T> T once(@Nullable T earlier, @Nullable T value) {
        if (earlier != null || value == null) {
            throw input.invalid();
        }
        return value;
    }

    private SqlException outOfRange(String type) {
        return input.error(SqlState.DATETIME_FIELD_OVERFLOW, type + " out of range");
    }
}
