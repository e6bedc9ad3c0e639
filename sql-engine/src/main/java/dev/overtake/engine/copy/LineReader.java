package dev.overtake.engine.copy;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.CopyOptions;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the input into lines. The first line decides which ending all must have. An ending does not count after a
 * backslash in the text format, nor within quotes in CSV. A line of just {@code \.} ends the data.
 */
final class LineReader {
    private static final int BUFFER_BYTES = 64 << 10;
    private static final int END = -1;

    private enum Ending {
        UNKNOWN,
        LF,
        CR,
        CRLF
    }

    private final ByteSource source;
    private final Coroutine coroutine;
    private final boolean csv;
    private final int quote;
    private final int escape;
    private final boolean[] isSpecial = new boolean[1 << Byte.SIZE];
    private byte[] buffer = new byte[BUFFER_BYTES];

    /** The current line begins at start, and the bytes that have been read end at limit. */
    private int start;

    private int limit;
    private boolean sourceEnded;
    private Ending ending = Ending.UNKNOWN;
    private long number;

    LineReader(ByteSource source, CopyOptions options, Coroutine coroutine) {
        this.source = source;
        this.coroutine = coroutine;
        csv = options.csv();
        quote = csv ? options.quote() : END;
        escape = csv ? options.escape() : '\\';
        isSpecial['\n'] = true;
        isSpecial['\r'] = true;
        isSpecial[escape] = true;
        if (csv) {
            isSpecial[quote] = true;
        }
    }

    /** The number of the line being read, from 1. */
    long number() {
        return number;
    }

    /** The next line without its ending, which lasts until the next call; or null after the last. */
    @Nullable
    Text next() {
        number++;
        if (peek(0) == END || (csv && isEndMarker(0))) {
            discardRest();
            return null;
        }
        boolean quoted = false;
        for (int at = skipOrdinary(0); ; at = skipOrdinary(at + 1)) {
            int c = peek(at);
            if (c == END) {
                return take(at, 0);
            } else if (c == '\n' || c == '\r') {
                if (!quoted) {
                    return take(at, endingLength(at));
                }
                if (c == (ending == Ending.LF ? '\n' : '\r')) {
                    number++;
                }
            } else if (c == quote) {
                quoted = !quoted;
            } else if (!csv && peek(at + 1) == '.') {
                return takeLast(at);
            } else if (csv ? quoted && (peek(at + 1) == quote || peek(at + 1) == escape) : peek(at + 1) != END) {
                at++;
            }
        }
    }

    /** The position, within the line, of the next special byte or of the end of the input. */
    private int skipOrdinary(int from) {
        int at = from;
        while (peek(at) != END) {
            byte[] bytes = buffer;
            int i = start + at;
            while (i < limit && !isSpecial[bytes[i] & 0xff]) {
                i++;
            }
            at = i - start;
            if (i < limit) {
                break;
            }
        }
        return at;
    }

    private int endingLength(int at) {
        boolean mayBePair = ending == Ending.UNKNOWN || ending == Ending.CRLF;
        Ending found = peek(at) == '\n' ? Ending.LF : mayBePair && peek(at + 1) == '\n' ? Ending.CRLF : Ending.CR;
        if (ending != Ending.UNKNOWN && ending != found) {
            String name = found == Ending.LF ? "newline" : "carriage return";
            String way = csv ? "quoted CSV field" : found == Ending.LF ? "\"\\n\"" : "\"\\r\"";
            throw badFormat((csv ? "unquoted " : "literal ") + name + " found in data")
                    .hint("Use " + way + " to represent " + name + ".");
        }
        ending = found;
        return found == Ending.CRLF ? 2 : 1;
    }

    private boolean isEndMarker(int at) {
        return peek(at) == '\\' && peek(at + 1) == '.' && (peek(at + 2) == '\n' || peek(at + 2) == '\r');
    }

    private Text take(int length, int endingLength) {
        Text line = Text.validate(buffer, start, length);
        start += length + endingLength;
        return line;
    }

    /** In the text format the end marker may follow data on its line, and {@code \.} can be nothing else. */
    private @Nullable Text takeLast(int marker) {
        if (!isEndMarker(marker)) {
            throw badFormat("end-of-copy marker corrupt");
        }
        if (marker == 0) {
            discardRest();
            return null;
        }
        return take(marker, 0);
    }

    private void discardRest() {
        do {
            start = limit;
        } while (fill());
    }

    private int peek(int at) {
        while (start + at >= limit) {
            if (!fill()) {
                return END;
            }
        }
        return buffer[start + at] & 0xff;
    }

    private boolean fill() {
        if (sourceEnded) {
            return false;
        }
        coroutine.preemptionPoint();
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, limit - start);
            limit -= start;
            start = 0;
        } else if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, ByteSink.checkSize(2L * limit));
        }
        int count = source.read(buffer, limit, buffer.length - limit);
        sourceEnded = count < 0;
        limit += Math.max(0, count);
        return !sourceEnded;
    }

    static SqlException badFormat(String message) {
        return new SqlException(SqlState.BAD_COPY_FILE_FORMAT, message);
    }
}
