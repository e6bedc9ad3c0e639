package dev.overtake.engine.function.string;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;
import java.util.HashMap;
import java.util.Map;

/** Functions that work on a string's characters one by one. Letters are those of ASCII, as in the C locale. */
public final class Characters {
    private Characters() {}

    @SqlFunction("ascii(text) int4")
    public static long firstCodePoint(Text text) {
        return text.length() == 0
                ? 0
                : text.slice(0, text.advance(0, 1)).toString().codePointAt(0);
    }

    @SqlFunction("chr(int4) text")
    public static Text ofCodePoint(long code) {
        if (code < 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "character number must be positive");
        } else if (code == 0) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "null character not permitted");
        } else if (code > Character.MAX_CODE_POINT) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED, "requested character too large for encoding: " + code);
        } else if (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED, "requested character not valid for encoding: " + code);
        }
        return Text.of(Character.toString((int) code));
    }

    @SqlFunction("initcap(text) text")
    public static Text capitalize(Text text) {
        byte[] result = new byte[text.length()];
        boolean inWord = false;
        for (int i = 0; i < result.length; i++) {
            byte value = text.byteAt(i);
            boolean isLetter = value > 0 && Character.isLetter(value);
            result[i] =
                    !isLetter ? value : (byte) (inWord ? Character.toLowerCase(value) : Character.toUpperCase(value));
            inWord = isLetter || (value >= '0' && value <= '9');
        }
        return Text.wrap(result, 0, result.length);
    }

    /** A character of {@code from} that has no counterpart in {@code to} is deleted. */
    @SqlFunction("translate(text, text, text) text")
    public static Text translate(SessionContext session, Text text, Text from, Text to) {
        Map<Text, Text> replacements = new HashMap<>();
        for (int i = 0, j = 0; i < from.length(); i = from.advance(i, 1), j = to.advance(j, 1)) {
            session.coroutine().preemptionPoint();
            replacements.putIfAbsent(characterAt(from, i), characterAt(to, j));
        }
        var out = new ByteSink();
        for (int i = 0; i < text.length(); i = text.advance(i, 1)) {
            session.coroutine().preemptionPoint();
            Text character = characterAt(text, i);
            out.put(replacements.getOrDefault(character, character));
        }
        return out.toText();
    }

    private static Text characterAt(Text text, int index) {
        return text.slice(index, text.advance(index, 1));
    }
}
