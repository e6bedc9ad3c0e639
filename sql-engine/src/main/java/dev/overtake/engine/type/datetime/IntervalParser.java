package dev.overtake.engine.type.datetime;

import dev.overtake.engine.error.SqlException;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an interval: {@code 1 year 2 mons ago}, {@code 3 days 04:05:06}, {@code 1-2}, or {@code P1Y2M3DT4H}. */
public final class IntervalParser {
    private static final Pattern ISO_QUANTITY = Pattern.compile("T|(-?(?:\\d+\\.?\\d*|\\.\\d+))([YMWDHS])");
    private static final Pattern ISO_CALENDAR = Pattern.compile("P(\\d+)-(\\d+)-(\\d+)(?:T(\\d+:\\d+:[\\d.]+))?");
    private static final Pattern ISO_ALTERNATIVE = Pattern.compile("P-?\\d[-\\d.]*(T.*)?|P.*T-?\\d[\\d.:]*");
    private static final Set<Unit> CLOCK_UNITS = EnumSet.range(Unit.MICROSECOND, Unit.HOUR);

    private final DateTimeInput input;
    private final Set<Unit> seen = EnumSet.noneOf(Unit.class);
    private long years;
    private long months;
    private long days;
    private long micros;

    private IntervalParser(String text) {
        input = new DateTimeInput(text, "interval");
    }

    /** A last number without a unit counts in {@code defaultUnit}: seconds, unless the type names its fields. */
    public static Interval parse(String text, Unit defaultUnit) {
        var parser = new IntervalParser(text);
        try {
            if (text.startsWith("P")) {
                parser.readIso(text);
            } else {
                parser.readFields(defaultUnit);
            }
            int days = Math.toIntExact(parser.days);
            long months =
                    (long) Math.toIntExact(parser.years) * Interval.MONTHS_PER_YEAR + Math.toIntExact(parser.months);
            return Interval.of(months, days, parser.micros);
        } catch (ArithmeticException overflow) {
            throw parser.input.fieldOverflow();
        }
    }

    /** Reads from right to left, so that each unit comes before its number. */
    private void readFields(Unit defaultUnit) {
        Unit unit = defaultUnit;
        boolean ago = false;
        for (DateTimeInput.Field field : input.fields().reversed()) {
            String text = field.text();
            if (text.equals("ago")) {
                ago = true;
            } else if (field.shape() == DateTimeInput.Shape.WORD) {
                unit = Unit.find(text);
                if (unit == null || !unit.isSpan() || unit == Unit.QUARTER) {
                    throw input.invalid();
                }
            } else if (text.contains(":")) {
                CLOCK_UNITS.forEach(this::claim);
                micros = Math.addExact(micros, sign(text) * input.clock(unsigned(text)));
                unit = Unit.DAY;
            } else if (text.indexOf('-', 1) > 0) {
                readYearsAndMonths(text);
                unit = Unit.MONTH;
            } else {
                claim(unit);
                if (unit == Unit.SECOND && input.fraction(text) != 0) {
                    claim(Unit.MILLISECOND);
                    claim(Unit.MICROSECOND);
                }
                add(text, unit);
                unit = unit == Unit.HOUR ? Unit.DAY : unit;
            }
        }
        if (seen.isEmpty()) {
            throw input.invalid();
        } else if (ago) {
            years = -years;
            months = -months;
            days = -days;
            micros = Math.negateExact(micros);
        }
    }

    private void readYearsAndMonths(String text) {
        claim(Unit.MONTH);
        String digits = unsigned(text);
        int dash = digits.indexOf('-');
        long wholeYears = input.whole(digits.substring(0, dash), Integer.MAX_VALUE);
        long rest = input.whole(digits.substring(dash + 1), Interval.MONTHS_PER_YEAR - 1);
        months += sign(text) * (wholeYears * Interval.MONTHS_PER_YEAR + rest);
    }

    private void readIso(String text) {
        Matcher calendar = ISO_CALENDAR.matcher(text);
        if (calendar.matches()) {
            add(calendar.group(1), Unit.YEAR);
            add(calendar.group(2), Unit.MONTH);
            add(calendar.group(3), Unit.DAY);
            micros = calendar.group(4) == null ? 0 : input.clock(calendar.group(4));
            return;
        } else if (ISO_ALTERNATIVE.matcher(text).matches()) {
            throw SqlException.unsupported("an abbreviated interval in ISO 8601's alternative format");
        }
        Matcher match = ISO_QUANTITY.matcher(text);
        boolean inTime = false;
        int position = 1;
        do {
            if (!match.region(position, text.length()).lookingAt()) {
                throw input.invalid();
            } else if (match.group(1) == null) {
                inTime = true;
            } else {
                String letter = match.group(2);
                Unit unit = letter.equals("M") && !inTime ? Unit.MONTH : Unit.find(letter);
                if (unit == null || CLOCK_UNITS.contains(unit) != inTime) {
                    throw input.invalid();
                }
                add(match.group(1), unit);
            }
            position = match.end();
        } while (position < text.length());
    }

    /** A fraction of a year is rounded to months. Fractions of the other units are passed down to days and time. */
    private void add(String number, Unit unit) {
        long max = unit.micros() != 0 ? Long.MAX_VALUE : 1L << 31;
        long whole = sign(number) * input.whole(DateTimeInput.wholePart(unsigned(number)), max);
        double fraction = sign(number) * input.fraction(number);
        if (unit.micros() == 0 && whole != (int) whole) {
            throw input.fieldOverflow();
        }
        years += whole * (unit.months() / Interval.MONTHS_PER_YEAR);
        months += whole * (unit.months() % Interval.MONTHS_PER_YEAR);
        days += whole * unit.days();
        double spareMicros = fraction * unit.micros();
        if (unit.months() > 1) {
            months += (long) Math.rint(fraction * unit.months());
        } else if (unit.micros() == 0) {
            double spareDays = fraction * (unit == Unit.MONTH ? Interval.DAYS_PER_MONTH : unit.days());
            days += (long) spareDays;
            spareMicros = spareDays % 1 * Timestamps.DAY;
        }
        long rounded = (long) spareMicros + (long) Math.rint(spareMicros % 1);
        micros = Math.addExact(micros, Math.addExact(Math.multiplyExact(whole, unit.micros()), rounded));
    }

    private void claim(Unit unit) {
        if (!seen.add(unit)) {
            throw input.invalid();
        }
    }

    private static int sign(String number) {
        return number.startsWith("-") ? -1 : 1;
    }

    private static String unsigned(String number) {
        return number.startsWith("-") || number.startsWith("+") ? number.substring(1) : number;
    }
}
