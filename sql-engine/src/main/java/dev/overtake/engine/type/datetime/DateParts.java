package dev.overtake.engine.type.datetime;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Collects the numbers and the month's name of a written date, and decides which is which once it has them all. */
final class DateParts {
    private static final int FIRST_YEAR_OF_1900S = 70;

    private final DateTimeInput input;
    private final List<String> numbers = new ArrayList<>(3);
    private int namedMonth;

    DateParts(DateTimeInput input) {
        this.input = input;
    }

    boolean isEmpty() {
        return numbers.isEmpty() && namedMonth == 0;
    }

    boolean isComplete() {
        return numbers.size() == (namedMonth == 0 && !isOrdinal() ? 3 : 2);
    }

    /** Whether this is a year and a day of it, as in {@code 1999.008}. */
    private boolean isOrdinal() {
        return namedMonth == 0
                && numbers.size() == 2
                && numbers.get(0).length() > 2
                && numbers.get(1).length() == 3;
    }

    /** Adds a number or the name of a month. */
    void add(String part) {
        int month = CalendarNames.month(part);
        if (part.isEmpty() || isComplete() || (month != 0 && namedMonth != 0)) {
            throw input.invalid();
        } else if (month != 0) {
            namedMonth = month;
        } else {
            numbers.add(part);
        }
    }

    /** Adds a whole date, with {@code -}, {@code /} or {@code .} between its parts. */
    void addSeparated(String date) {
        int start = 0;
        for (int i = 0; i <= date.length(); i++) {
            if (i == date.length() || "-/.".indexOf(date.charAt(i)) >= 0) {
                add(date.substring(start, i));
                start = i + 1;
            }
        }
        if (!isComplete()) {
            throw input.invalid();
        }
    }

    /** Adds a whole date as {@code yyyymmdd} or {@code yymmdd}. */
    void addJoined(String digits) {
        int yearEnd = digits.length() - 4;
        String year = digits.substring(0, yearEnd);
        // Padding marks the first number as the year, so a short one gets its century here.
        add(yearEnd == 2 ? Long.toString(withCentury(number(year))) : year);
        add(digits.substring(yearEnd, yearEnd + 2));
        add(digits.substring(yearEnd + 2));
    }

    long toDate(boolean beforeChrist) {
        if (!isComplete()) {
            throw input.invalid();
        }
        boolean yearFirst = numbers.getFirst().length() > 2;
        int year = year(yearFirst ? numbers.getFirst() : numbers.getLast(), beforeChrist);
        int dayIndex = numbers.size() - (yearFirst ? 1 : 2);
        int day = number(numbers.get(dayIndex));
        if (isOrdinal()) {
            if (day < 1 || day > 366) {
                throw input.invalid();
            }
            return Dates.of(LocalDate.of(year, 1, 1)) + day - 1;
        }
        int month = namedMonth != 0 ? namedMonth : number(numbers.get(dayIndex - 1));
        if (month < 1 || month > 12 || day < 1 || day > 31) {
            throw input.fieldOverflow().hint("Perhaps you need a different \"datestyle\" setting.");
        }
        LocalDate first = LocalDate.of(year, month, 1);
        if (day > first.lengthOfMonth()) {
            throw input.fieldOverflow();
        }
        return Dates.of(first) + day - 1;
    }

    /** The year as astronomers count it, for whom 1 BC is 0. */
    private int year(String digits, boolean beforeChrist) {
        int year = number(digits);
        if (digits.length() <= 2 && !beforeChrist) {
            return withCentury(year);
        } else if (year == 0 || year > LocalDate.MAX.getYear()) {
            throw input.fieldOverflow();
        }
        return beforeChrist ? 1 - year : year;
    }

    private static int withCentury(int year) {
        return year + (year < FIRST_YEAR_OF_1900S ? 2000 : 1900);
    }

    private int number(String digits) {
        return (int) input.whole(digits, Integer.MAX_VALUE);
    }
}
