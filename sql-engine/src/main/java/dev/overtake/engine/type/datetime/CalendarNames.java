package dev.overtake.engine.type.datetime;

/** The English names of months and weekdays, in lower case. */
final class CalendarNames {
    private CalendarNames() {}

    /** From 1 to 12; or 0 if the word names no month. */
    static int month(String word) {
        return switch (word) {
            case "jan", "january" -> 1;
            case "feb", "february" -> 2;
            case "mar", "march" -> 3;
            case "apr", "april" -> 4;
            case "may" -> 5;
            case "jun", "june" -> 6;
            case "jul", "july" -> 7;
            case "aug", "august" -> 8;
            case "sep", "sept", "september" -> 9;
            case "oct", "october" -> 10;
            case "nov", "november" -> 11;
            case "dec", "december" -> 12;
            default -> 0;
        };
    }

    static boolean isWeekday(String word) {
        return switch (word) {
            case "sun", "sunday", "mon", "monday", "tue", "tues", "tuesday", "wed", "weds", "wednesday" -> true;
            case "thu", "thur", "thurs", "thursday", "fri", "friday", "sat", "saturday" -> true;
            default -> false;
        };
    }
}
