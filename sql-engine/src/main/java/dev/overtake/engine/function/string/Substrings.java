package dev.overtake.engine.function.string;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.type.Bytes;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;

/** Functions that measure a string or take a part of it. A part shares the bytes of the whole. */
public final class Substrings {
    private static final Text SPACE = Text.of(" ");

    private Substrings() {}

    @SqlFunction({"length(text) int4", "char_length(text) int4", "character_length(text) int4"})
    public static long length(Text text) {
        return text.characterCount();
    }

    @SqlFunction({"length(bpchar) int4", "char_length(bpchar) int4", "character_length(bpchar) int4"})
    public static long unpaddedLength(Text text) {
        return text.withoutTrailingSpaces().characterCount();
    }

    @SqlFunction({
        "octet_length(text) int4",
        "octet_length(bpchar) int4",
        "octet_length(bytea) int4",
        "length(bytea) int4"
    })
    public static long octetLength(Bytes bytes) {
        return bytes.length();
    }

    @SqlFunction({"substring(text, int4) text", "substr(text, int4) text"})
    public static Text suffix(Text text, long start) {
        return text.slice(text.advance(0, start - 1), text.length());
    }

    @SqlFunction({"substring(text, int4, int4) text", "substr(text, int4, int4) text"})
    public static Text substring(Text text, long start, long count) {
        if (count < 0) {
            throw new SqlException(SqlState.SUBSTRING_ERROR, "negative substring length not allowed");
        }
        int from = text.advance(0, start - 1);
        return text.slice(from, text.advance(from, start + count - Math.max(start, 1)));
    }

    /** SQL's {@code substring(text FROM pattern)}. Without it, a quoted pattern would be taken for a position. */
    @SqlFunction("substring(text, text) text")
    @SuppressWarnings("DoNotCallSuggester")
    public static Text matching(Text text, Text pattern) {
        throw SqlException.unsupported("substring with a regular expression");
    }

    /** Declared for the same reason: it decides what arguments of unknown type are. */
    @SqlFunction("substring(text, text, text) text")
    @SuppressWarnings("DoNotCallSuggester")
    public static Text similar(Text text, Text pattern, Text escape) {
        throw SqlException.unsupported("substring with a SIMILAR pattern");
    }

    @SqlFunction("left(text, int4) text")
    public static Text left(Text text, long count) {
        return text.slice(0, text.advance(0, count < 0 ? text.characterCount() + count : count));
    }

    @SqlFunction("right(text, int4) text")
    public static Text right(Text text, long count) {
        return text.slice(text.advance(0, count < 0 ? -count : text.characterCount() - count), text.length());
    }

    @SqlFunction("btrim(text) text")
    public static Text trimSpaces(Text text) {
        return trimEndSpaces(trimStartSpaces(text));
    }

    @SqlFunction("ltrim(text) text")
    public static Text trimStartSpaces(Text text) {
        int start = 0;
        while (text.hasAt(start, SPACE)) {
            start++;
        }
        return text.slice(start, text.length());
    }

    @SqlFunction("rtrim(text) text")
    public static Text trimEndSpaces(Text text) {
        return text.withoutTrailingSpaces();
    }

    @SqlFunction("btrim(text, text) text")
    public static Text trim(SessionContext session, Text text, Text characters) {
        return trimEnd(session, trimStart(session, text, characters), characters);
    }

    @SqlFunction("ltrim(text, text) text")
    public static Text trimStart(SessionContext session, Text text, Text characters) {
        int start = 0;
        while (start < text.length() && isAmong(session, text, start, characters)) {
            start = text.advance(start, 1);
        }
        return text.slice(start, text.length());
    }

    @SqlFunction("rtrim(text, text) text")
    public static Text trimEnd(SessionContext session, Text text, Text characters) {
        int end = text.length();
        while (end > 0 && isAmong(session, text, text.retreat(end), characters)) {
            end = text.retreat(end);
        }
        return text.slice(0, end);
    }

    private static boolean isAmong(SessionContext session, Text text, int index, Text characters) {
        return StringSearch.indexOf(session, characters, text.slice(index, text.advance(index, 1)), 0) >= 0;
    }
}
