package dev.overtake.engine.type;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** An immutable slice of valid UTF-8 without NUL: the value of every string type. It orders as the C collation does. */
public final class Text extends Bytes {
    public static final Text EMPTY = of("");

    /** The most bytes in a value of type name. */
    static final int MAX_NAME_BYTES = 63;

    private Text(byte[] array, int offset, int length) {
        super(array, offset, length);
    }

    public static Text of(String string) {
        byte[] bytes = string.getBytes(StandardCharsets.UTF_8);
        return new Text(bytes, 0, bytes.length);
    }

    /** Shares bytes that are known to be valid, and that will not change while the text is in use. */
    public static Text wrap(byte[] array, int offset, int length) {
        return new Text(array, offset, length);
    }

    /** Like {@link #wrap}, for bytes from outside: fails with 22021 unless they are valid. */
    public static Text validate(byte[] array, int offset, int length) {
        int end = offset + length;
        for (int i = offset; i < end; ) {
            if (array[i] > 0) {
                i++;
            } else if (isWellFormed(array, i, end)) {
                i += sequenceLength(array[i]);
            } else {
                String sequence = HexFormat.ofDelimiter(" ")
                        .withPrefix("0x")
                        .formatHex(array, i, Math.min(end, i + sequenceLength(array[i])));
                throw new SqlException(
                        SqlState.CHARACTER_NOT_IN_REPERTOIRE,
                        "invalid byte sequence for encoding \"UTF8\": " + sequence);
            }
        }
        return new Text(array, offset, length);
    }

    private static boolean isWellFormed(byte[] array, int start, int end) {
        int lead = array[start] & 0xff;
        int length = sequenceLength(array[start]);
        if (lead < 0xc2 || lead > 0xf4 || length > end - start) {
            return false;
        }
        for (int i = 1; i < length; i++) {
            if (!isContinuation(array[start + i])) {
                return false;
            }
        }
        // These rule out overlong forms, surrogates, and code points beyond U+10FFFF.
        int second = array[start + 1] & 0xff;
        return switch (lead) {
            case 0xe0 -> second >= 0xa0;
            case 0xed -> second < 0xa0;
            case 0xf0 -> second >= 0x90;
            case 0xf4 -> second < 0x90;
            default -> true;
        };
    }

    /** The number of bytes in the character that begins with {@code lead}. */
    public static int sequenceLength(byte lead) {
        int ones = Integer.numberOfLeadingZeros(~lead << 24);
        return ones >= 2 && ones <= 4 ? ones : 1;
    }

    public static boolean isContinuation(byte value) {
        return (value & 0xc0) == 0x80;
    }

    /** The number of characters, which takes a pass over the bytes. */
    public int characterCount() {
        int count = 0;
        for (int i = 0; i < length(); i++) {
            count += isContinuation(byteAt(i)) ? 0 : 1;
        }
        return count;
    }

    /** The byte index that lies so many characters after byte index {@code from}, or else the end. */
    public int advance(int from, long characters) {
        int index = from;
        for (long left = characters; left > 0 && index < length(); left--) {
            index += sequenceLength(byteAt(index));
        }
        return index;
    }

    /** The byte index of the character that has the byte before {@code index}. */
    public int retreat(int index) {
        int start = index - 1;
        while (isContinuation(byteAt(start))) {
            start--;
        }
        return start;
    }

    /** Cut short, between characters, to fit type name. */
    public Text asName() {
        return length() <= MAX_NAME_BYTES ? this : slice(0, retreat(MAX_NAME_BYTES + 1));
    }

    /** The part between two byte indexes, which must be character boundaries. It shares this text's array. */
    public Text slice(int from, int to) {
        return from == 0 && to == length() ? this : new Text(array(), offset() + from, to - from);
    }

    /** Whether C's isspace would say so. */
    public static boolean isSpace(byte value) {
        return value == ' ' || (value >= '\t' && value <= '\r');
    }

    /** Without white space at either end. */
    public Text strip() {
        int start = 0;
        int end = length();
        while (start < end && isSpace(byteAt(start))) {
            start++;
        }
        while (start < end && isSpace(byteAt(end - 1))) {
            end--;
        }
        return slice(start, end);
    }

    public Text withoutTrailingSpaces() {
        int end = length();
        while (end > 0 && byteAt(end - 1) == ' ') {
            end--;
        }
        return slice(0, end);
    }

    @Override
    public String toString() {
        return new String(array(), offset(), length(), StandardCharsets.UTF_8);
    }
}
