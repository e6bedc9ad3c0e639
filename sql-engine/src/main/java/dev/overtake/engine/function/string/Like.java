package dev.overtake.engine.function.string;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;

/**
 * LIKE and ILIKE. After a mismatch only the latest {@code %} is given another character: whatever an earlier one could
 * take, it can take too. So matching needs no recursion, and at most the product of the two lengths in steps.
 */
public final class Like {
    private static final byte ESCAPE = '\\';

    private Like() {}

    @SqlFunction({"~~(text, text) bool", "~~(bpchar, text) bool", "~~(name, text) bool"})
    public static boolean matches(SessionContext session, Text text, Text pattern) {
        int t = 0;
        int p = 0;
        int afterWildcard = -1;
        int wildcardEnd = 0;
        while (t < text.length()) {
            // Text has no zero byte, so the end of the pattern matches nothing.
            byte wanted = p < pattern.length() ? pattern.byteAt(p++) : 0;
            if (wanted == '%') {
                if (p == pattern.length()) {
                    return true;
                }
                afterWildcard = p;
                wildcardEnd = t;
            } else if (wanted == '_') {
                t += Text.sequenceLength(text.byteAt(t));
            } else if (text.byteAt(t) == (wanted == ESCAPE ? escaped(pattern, p++) : wanted)) {
                t++;
            } else if (afterWildcard < 0) {
                return false;
            } else {
                if (t > wildcardEnd || (t & StringSearch.POINT_MASK) == StringSearch.POINT_MASK) {
                    session.coroutine().preemptionPoint();
                }
                wildcardEnd += Text.sequenceLength(text.byteAt(wildcardEnd));
                t = wildcardEnd;
                p = afterWildcard;
            }
        }
        while (p < pattern.length() && pattern.byteAt(p) == '%') {
            p++;
        }
        return p == pattern.length();
    }

    @SqlFunction({"!~~(text, text) bool", "!~~(bpchar, text) bool", "!~~(name, text) bool"})
    public static boolean differs(SessionContext session, Text text, Text pattern) {
        return !matches(session, text, pattern);
    }

    @SqlFunction({"~~*(text, text) bool", "~~*(bpchar, text) bool", "~~*(name, text) bool"})
    public static boolean matchesIgnoringCase(SessionContext session, Text text, Text pattern) {
        return matches(session, StringBuilding.lower(text), StringBuilding.lower(pattern));
    }

    @SqlFunction({"!~~*(text, text) bool", "!~~*(bpchar, text) bool", "!~~*(name, text) bool"})
    public static boolean differsIgnoringCase(SessionContext session, Text text, Text pattern) {
        return !matchesIgnoringCase(session, text, pattern);
    }

    /** Rewrites a pattern that has its own escape character, or none, to use the backslash. */
    @SqlFunction("like_escape(text, text) text")
    public static Text withEscape(Text pattern, Text escape) {
        if (escape.characterCount() > 1) {
            throw new SqlException(SqlState.INVALID_ESCAPE_SEQUENCE, "invalid escape string")
                    .hint("Escape string must be empty or one character.");
        }
        var out = new ByteSink(pattern.length());
        boolean afterEscape = false;
        for (int i = 0; i < pattern.length(); i = pattern.advance(i, 1)) {
            boolean isEscape = !afterEscape && escape.length() > 0 && pattern.hasAt(i, escape);
            if (isEscape || (!afterEscape && pattern.byteAt(i) == ESCAPE)) {
                out.putByte(ESCAPE);
            }
            if (!isEscape) {
                out.put(pattern.slice(i, pattern.advance(i, 1)));
            }
            afterEscape = isEscape;
        }
        return out.toText();
    }

    private static byte escaped(Text pattern, int index) {
        if (index == pattern.length()) {
            throw new SqlException(SqlState.INVALID_ESCAPE_SEQUENCE, "LIKE pattern must not end with escape character");
        }
        return pattern.byteAt(index);
    }
}
