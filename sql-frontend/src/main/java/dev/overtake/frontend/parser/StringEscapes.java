package dev.overtake.frontend.parser;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.Text;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** Builds the value of an {@code E'...'} string. Its escapes can name single bytes, so it is checked as UTF-8. */
final class StringEscapes {
    private static final String UNPAIRED_SURROGATE = "invalid Unicode surrogate pair";
    private static final String OUT_OF_RANGE = "invalid Unicode escape value";

    private final String sql;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    StringEscapes(String sql) {
        this.sql = sql;
    }

    /** Appends the character or the escape at an index of the text, and gives the index after it. */
    int appendFrom(int index) {
        if (sql.charAt(index) != '\\' || index + 1 == sql.length()) {
            return appendCharacter(index);
        }
        char letter = sql.charAt(index + 1);
        int control = "bfnrt".indexOf(letter);
        if (control >= 0) {
            bytes.write("\b\f\n\r\t".charAt(control));
            return index + 2;
        } else if (letter >= '0' && letter <= '7') {
            return appendByte(index + 1, 3, 8);
        } else if (letter == 'x' && hasHexDigits(sql, index + 2, 1)) {
            return appendByte(index + 2, 2, 16);
        }
        return startsUnicodeEscape(index) ? appendUnicode(index) : appendCharacter(index + 1);
    }

    String decoded() {
        byte[] value = bytes.toByteArray();
        String decoded = Text.validate(value, 0, value.length).toString();
        if (decoded.indexOf('\0') >= 0) {
            throw zeroByte();
        }
        return decoded;
    }

    static SqlException zeroByte() {
        return new SqlException(
                SqlState.CHARACTER_NOT_IN_REPERTOIRE, "invalid byte sequence for encoding \"UTF8\": 0x00");
    }

    private int appendCharacter(int index) {
        int codePoint = sql.codePointAt(index);
        append(codePoint);
        return index + Character.charCount(codePoint);
    }

    private void append(int codePoint) {
        if (codePoint < 0x80) {
            bytes.write(codePoint);
        } else {
            bytes.writeBytes(Character.toString(codePoint).getBytes(UTF_8));
        }
    }

    private int appendByte(int from, int maxDigits, int radix) {
        int end = from;
        while (end < from + maxDigits && hasHexDigits(sql, end, 1) && Character.digit(sql.charAt(end), radix) >= 0) {
            end++;
        }
        bytes.write(Integer.parseInt(sql, from, end, radix));
        return end;
    }

    private int appendUnicode(int index) {
        int end = endOfUnicodeEscape(index);
        int codePoint = HexFormat.fromHexDigits(sql, index + 2, end);
        if (isHighSurrogate(codePoint)) {
            int second = end;
            end = startsUnicodeEscape(second) ? endOfUnicodeEscape(second) : Math.min(second + 1, sql.length());
            int low = startsUnicodeEscape(second) ? HexFormat.fromHexDigits(sql, second + 2, end) : 0;
            if (!isLowSurrogate(low)) {
                throw SyntaxErrors.near(UNPAIRED_SURROGATE, sql, second, end);
            }
            codePoint = Character.toCodePoint((char) codePoint, (char) low);
        } else if (isLowSurrogate(codePoint) || !isInRange(codePoint)) {
            throw SyntaxErrors.near(isInRange(codePoint) ? UNPAIRED_SURROGATE : OUT_OF_RANGE, sql, index, end);
        }
        append(codePoint);
        return end;
    }

    private boolean startsUnicodeEscape(int index) {
        return sql.startsWith("\\u", index) || sql.startsWith("\\U", index);
    }

    private int endOfUnicodeEscape(int index) {
        int digits = sql.charAt(index + 1) == 'u' ? 4 : 8;
        if (!hasHexDigits(sql, index + 2, digits)) {
            throw new SqlException(SqlState.INVALID_ESCAPE_SEQUENCE, "invalid Unicode escape")
                    .hint("Unicode escapes must be \\uXXXX or \\UXXXXXXXX.")
                    .position(index);
        }
        return index + 2 + digits;
    }

    static boolean isUnicodeEscapeCharacter(String text) {
        return text.length() == 1
                && text.charAt(0) < 0x80
                && !hasHexDigits(text, 0, 1)
                && !"+'\"".contains(text)
                && !Lexer.isBlank(text.charAt(0));
    }

    /** Decodes the content of a {@code U&} string or name, which begins at the given offset of the statement. */
    static String decodeUnicode(String content, char escape, int offset) {
        var value = new StringBuilder();
        boolean awaitsLowSurrogate = false;
        int index = 0;
        while (index < content.length()) {
            int position = offset + index;
            int unit = content.charAt(index++);
            boolean escaped = unit == escape;
            if (escaped && content.startsWith(Character.toString(escape), index)) {
                index++;
            } else if (escaped) {
                int digits = content.startsWith("+", index) ? 6 : 4;
                int first = digits == 6 ? index + 1 : index;
                if (!hasHexDigits(content, first, digits)) {
                    throw SyntaxErrors.at("invalid Unicode escape", position)
                            .hint("Unicode escapes must be \\XXXX or \\+XXXXXX.");
                }
                index = first + digits;
                unit = HexFormat.fromHexDigits(content, first, index);
            }
            if (!isInRange(unit) || awaitsLowSurrogate != isLowSurrogate(unit)) {
                throw SyntaxErrors.at(isInRange(unit) ? UNPAIRED_SURROGATE : OUT_OF_RANGE, position);
            }
            awaitsLowSurrogate = isHighSurrogate(unit);
            value.appendCodePoint(unit);
        }
        if (awaitsLowSurrogate) {
            throw SyntaxErrors.at(UNPAIRED_SURROGATE, offset + index);
        }
        return value.toString();
    }

    private static boolean hasHexDigits(String text, int from, int count) {
        for (int i = from; i < from + count; i++) {
            if (i >= text.length() || !HexFormat.isHexDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isInRange(int codePoint) {
        return codePoint > 0 && codePoint <= Character.MAX_CODE_POINT;
    }

    private static boolean isHighSurrogate(int unit) {
        return unit >= Character.MIN_HIGH_SURROGATE && unit <= Character.MAX_HIGH_SURROGATE;
    }

    private static boolean isLowSurrogate(int unit) {
        return unit >= Character.MIN_LOW_SURROGATE && unit <= Character.MAX_LOW_SURROGATE;
    }
}
