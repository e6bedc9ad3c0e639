package dev.overtake.engine.type.datetime;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The text of one date, time or interval: splits it into fields, reads their numbers, and words its errors. */
final class DateTimeInput {
    private static final int MAX_LENGTH = 256;

    enum Shape {
        /** {@code 19990108}, {@code 1.5} */
        NUMBER,
        /** {@code 04:05:06.789} */
        CLOCK,
        /** {@code +05:30}, {@code -1.5} */
        SIGNED,
        /** {@code january}, {@code -infinity} */
        WORD,
        /** {@code 1999-01-08}, {@code jan/8/99}, {@code europe/paris} */
        COMPOUND
    }

    /** The text is in lower case. */
    record Field(Shape shape, String text) {}

    private final String original;
    private final String type;
    private final String text;
    private int position;

    DateTimeInput(String original, String type) {
        this.original = original;
        this.type = type;
        if (original.length() > MAX_LENGTH) {
            throw invalid();
        }
        this.text = original.toLowerCase(Locale.ROOT);
    }

    List<Field> fields() {
        var fields = new ArrayList<Field>();
        while (position < text.length()) {
            int start = position;
            char first = peek();
            if (isDigit(first) || first == '.') {
                fields.add(new Field(scanNumeral(), text.substring(start, position)));
            } else if (isLetter(first)) {
                fields.add(new Field(scanName(), text.substring(start, position)));
            } else if (first == '+' || first == '-') {
                fields.add(scanSigned());
            } else if ((first >= ' ' && first <= '~') || Character.isWhitespace(first)) {
                position++;
            } else {
                throw invalid();
            }
        }
        return fields;
    }

    private Shape scanNumeral() {
        skip(true, false, "");
        char mark = peek();
        if (mark == ':') {
            skip(true, false, ":.");
            return Shape.CLOCK;
        } else if (mark != '-' && mark != '/' && mark != '.') {
            return Shape.NUMBER;
        }
        position++;
        boolean named = isLetter(peek());
        skip(true, named, "");
        if (mark == '.' && !named && peek() != mark) {
            return Shape.NUMBER;
        } else if (peek() == mark) {
            skip(true, named, String.valueOf(mark));
        }
        return Shape.COMPOUND;
    }

    private Shape scanName() {
        int start = position;
        skip(false, true, "");
        char next = peek();
        boolean continues = next == '-' || next == '/' || next == '.';
        if (continues || ((next == '+' || isDigit(next)) && !isKeyword(text.substring(start, position)))) {
            skip(true, true, "+-/_.:");
            return Shape.COMPOUND;
        }
        return Shape.WORD;
    }

    /** Whether a number may follow the word directly, as in {@code 1h30m}, without making it the name of a zone. */
    private static boolean isKeyword(String word) {
        return (word.length() == 1 && "dhjmsty".contains(word))
                || word.equals("am")
                || word.equals("pm")
                || CalendarNames.month(word) != 0;
    }

    private Field scanSigned() {
        char sign = text.charAt(position++);
        skip(false, false, " ");
        int start = position;
        boolean word = isLetter(peek());
        if (!word && !isDigit(peek())) {
            throw invalid();
        }
        skip(!word, word, word ? "" : ":.-");
        return new Field(word ? Shape.WORD : Shape.SIGNED, sign + text.substring(start, position));
    }

    private void skip(boolean digits, boolean letters, String marks) {
        while ((digits && isDigit(peek())) || (letters && isLetter(peek())) || marks.indexOf(peek()) >= 0) {
            position++;
        }
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : '\0';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z';
    }

    /** Reads a run of digits, of a value up to {@code max}. No digits at all are zero. */
    long whole(String digits, long max) {
        long value = 0;
        for (int i = 0; i < digits.length(); i++) {
            int digit = digits.charAt(i) - '0';
            if (!isDigit(digits.charAt(i))) {
                throw invalid();
            } else if (value > Math.floorDiv(max - digit, 10)) {
                throw fieldOverflow();
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** What stands before a number's point, if it has one. */
    static String wholePart(String number) {
        int point = number.indexOf('.');
        return point < 0 ? number : number.substring(0, point);
    }

    /** The value of what follows a number's point, if it has one. */
    double fraction(String number) {
        int point = number.indexOf('.');
        if (point < 0 || point == number.length() - 1) {
            return 0;
        } else if (!number.chars().skip(point + 1).allMatch(c -> isDigit((char) c))) {
            throw invalid();
        }
        return Double.parseDouble(number.substring(point));
    }

    /** Reads {@code h:m}, {@code h:m:s}, {@code h:m:s.f} or {@code m:s.f} as microseconds, with any number of hours. */
    long clock(String clock) {
        String whole = wholePart(clock);
        boolean fractional = whole.length() < clock.length();
        String[] parts = whole.split(":", -1);
        if (parts.length < 2 || parts.length > 3) {
            throw invalid();
        }
        int minuteIndex = parts.length == 2 && fractional ? 0 : 1;
        long hours = minuteIndex == 0 ? 0 : whole(parts[0], Long.MAX_VALUE / Timestamps.HOUR);
        long seconds = minuteIndex + 1 < parts.length ? whole(parts[minuteIndex + 1], 60) : 0;
        long micros = hours * Timestamps.HOUR
                + whole(parts[minuteIndex], 59) * Timestamps.MINUTE
                + seconds * Timestamps.SECOND
                + (long) Math.rint(fraction(clock) * Timestamps.SECOND);
        if (micros < 0) {
            throw fieldOverflow();
        }
        return micros;
    }

    SqlException invalid() {
        return error(SqlState.INVALID_DATETIME_FORMAT, "invalid input syntax for type " + type);
    }

    SqlException fieldOverflow() {
        return type.equals("interval")
                ? error(SqlState.INTERVAL_FIELD_OVERFLOW, "interval field value out of range")
                : error(SqlState.DATETIME_FIELD_OVERFLOW, "date/time field value out of range");
    }

    SqlException error(SqlState state, String problem) {
        return new SqlException(state, problem + ": \"" + original + "\"");
    }
}
