package dev.overtake.engine.function.string;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;

/** Functions that look for one string in another. In UTF-8, a match of bytes is always a match of whole characters. */
public final class StringSearch {
    /** A search has a preemption point wherever its index has none of these bits. */
    static final int POINT_MASK = 0xff;

    private StringSearch() {}

    @SqlFunction({"strpos(text, text) int4", "position(text, text) int4"})
    public static long position(SessionContext session, Text text, Text part) {
        int index = indexOf(session, text, part, 0);
        return index < 0 ? 0 : text.slice(0, index).characterCount() + 1L;
    }

    @SqlFunction({"starts_with(text, text) bool", "^@(text, text) bool"})
    public static boolean startsWith(Text text, Text prefix) {
        return text.hasAt(0, prefix);
    }

    @SqlFunction("replace(text, text, text) text")
    public static Text replace(SessionContext session, Text text, Text part, Text replacement) {
        int match = part.length() == 0 ? -1 : indexOf(session, text, part, 0);
        if (match < 0) {
            return text;
        }
        var out = new ByteSink(text.length());
        int copied = 0;
        for (; match >= 0; match = indexOf(session, text, part, copied)) {
            out.put(text.slice(copied, match));
            out.put(replacement);
            copied = match + part.length();
        }
        out.put(text.slice(copied, text.length()));
        return out.toText();
    }

    /** A negative field counts from the end. */
    @SqlFunction("split_part(text, text, int4) text")
    public static Text splitPart(SessionContext session, Text text, Text delimiter, long field) {
        if (field == 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "field position must not be zero");
        } else if (delimiter.length() == 0) {
            return field == 1 || field == -1 ? text : Text.EMPTY;
        }
        long skipped = field > 0 ? field - 1 : count(session, text, delimiter) + 1 + field;
        int start = 0;
        int end = indexOf(session, text, delimiter, start);
        for (; skipped > 0 && end >= 0; skipped--) {
            start = end + delimiter.length();
            end = indexOf(session, text, delimiter, start);
        }
        return skipped == 0 ? text.slice(start, end < 0 ? text.length() : end) : Text.EMPTY;
    }

    private static int count(SessionContext session, Text text, Text part) {
        int count = 0;
        for (int i = indexOf(session, text, part, 0); i >= 0; i = indexOf(session, text, part, i + part.length())) {
            count++;
        }
        return count;
    }

    /** The byte index of the first match at or after {@code from}, or -1. */
    static int indexOf(SessionContext session, Text text, Text part, int from) {
        if (part.length() == 0) {
            return from;
        }
        byte first = part.byteAt(0);
        for (int i = from; i <= text.length() - part.length(); i++) {
            if (text.byteAt(i) == first || (i & POINT_MASK) == POINT_MASK) {
                session.coroutine().preemptionPoint();
                if (text.hasAt(i, part)) {
                    return i;
                }
            }
        }
        return -1;
    }
}
