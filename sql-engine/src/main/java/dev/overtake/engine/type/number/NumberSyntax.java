package dev.overtake.engine.type.number;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the notation that numerics and floats share. Each method takes text without surrounding spaces. */
public final class NumberSyntax {
    /** An exponent beyond this is out of every range, whatever digits stand before it. */
    private static final long HUGE_EXPONENT = Integer.MAX_VALUE / 2;

    private NumberSyntax() {}

    /** Returns null if the text is not a number. Fails with 22003 if it has too many digits. */
    public static @Nullable Numeric parseNumeric(String text) {
        int end = mantissaEnd(text);
        if (end < 0) {
            return parseNonFinite(text);
        }
        int point = text.indexOf('.');
        long scale = (point < 0 ? 0 : end - point - 1) - exponent(text, end);
        long unscaled = 0;
        int significant = 0;
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            if (isDigit(c) && (significant > 0 || c != '0')) {
                unscaled = 10 * unscaled + (c - '0');
                significant++;
            }
        }
        if (scale > Numeric.MAX_SCALE || (significant > 0 && significant - scale > Numeric.MAX_INTEGER_DIGITS)) {
            throw Numeric.overflow();
        }
        return significant <= Numeric.LONG_DIGITS && scale >= 0
                ? Numeric.of(text.charAt(0) == '-' ? -unscaled : unscaled, (int) scale)
                : Numeric.of(significant == 0 ? BigDecimal.ZERO : new BigDecimal(text));
    }

    /** NaN or an infinity in any of its spellings; otherwise null. */
    public static @Nullable Numeric parseNonFinite(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "nan" -> Numeric.NAN;
            case "infinity", "+infinity", "inf", "+inf" -> Numeric.INFINITY;
            case "-infinity", "-inf" -> Numeric.NEGATIVE_INFINITY;
            default -> null;
        };
    }

    /** Whether the text is digits with an optional sign, point and exponent. */
    public static boolean isDecimal(String text) {
        return mantissaEnd(text) >= 0;
    }

    /** Whether a decimal has no digit but 0 before its exponent. */
    public static boolean isZero(String decimal) {
        return decimal.chars().limit(mantissaEnd(decimal)).noneMatch(c -> c >= '1' && c <= '9');
    }

    /** Where the exponent or else the end of the text is; or -1 if it is not a decimal. */
    private static int mantissaEnd(String text) {
        int start = skipSign(text, 0);
        int end = skipDigits(text, start);
        int digits = end - start;
        if (text.startsWith(".", end)) {
            end = skipDigits(text, end + 1);
            digits = end - start - 1;
        }
        if (digits == 0 || end == text.length()) {
            return digits == 0 ? -1 : end;
        }
        int exponent = skipSign(text, end + 1);
        boolean valid = (text.charAt(end) == 'e' || text.charAt(end) == 'E')
                && exponent < text.length()
                && skipDigits(text, exponent) == text.length();
        return valid ? end : -1;
    }

    private static long exponent(String text, int mantissaEnd) {
        long magnitude = 0;
        for (int i = skipSign(text, mantissaEnd + 1); i < text.length(); i++) {
            magnitude = 10 * magnitude + (text.charAt(i) - '0');
            if (magnitude >= HUGE_EXPONENT) {
                throw Numeric.overflow();
            }
        }
        return text.startsWith("-", mantissaEnd + 1) ? -magnitude : magnitude;
    }

    private static int skipSign(String text, int index) {
        return text.startsWith("-", index) || text.startsWith("+", index) ? index + 1 : index;
    }

    private static int skipDigits(String text, int from) {
        int index = from;
        while (index < text.length() && isDigit(text.charAt(index))) {
            index++;
        }
        return index;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
