package dev.overtake.engine.function.string;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.Bytes;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Functions that make a new string. One that would exceed {@link ByteSink#MAX_SIZE} fails with 54000. */
public final class StringBuilding {
    private static final Text SPACE = Text.of(" ");

    private StringBuilding() {}

    @SqlFunction({"||(text, text) text", "||(text, anynonarray) text", "||(anynonarray, text) text"})
    public static Text concatenate(Text left, Text right) {
        Bytes both = concatenateBytes(left, right);
        return Text.wrap(both.array(), 0, both.length());
    }

    @SqlFunction("||(bytea, bytea) bytea")
    public static Bytes concatenateBytes(Bytes left, Bytes right) {
        byte[] both = new byte[ByteSink.checkSize((long) left.length() + right.length())];
        System.arraycopy(left.array(), left.offset(), both, 0, left.length());
        System.arraycopy(right.array(), right.offset(), both, left.length(), right.length());
        return new Bytes(both, 0, both.length);
    }

    @SqlFunction(value = "concat(any...) text", strict = false, volatility = Volatility.STABLE)
    public static Text concat(@Nullable Text[] parts) {
        return join(Text.EMPTY, parts);
    }

    @SqlFunction(value = "concat_ws(text, any...) text", strict = false, volatility = Volatility.STABLE)
    public static @Nullable Text concatWithSeparator(@Nullable Text separator, @Nullable Text[] parts) {
        return separator == null ? null : join(separator, parts);
    }

    @SqlFunction("repeat(text, int4) text")
    public static Text repeat(Text text, long count) {
        byte[] result = new byte[ByteSink.checkSize(text.length() * Math.max(count, 0))];
        if (result.length > 0) {
            System.arraycopy(text.array(), text.offset(), result, 0, text.length());
            for (int filled = text.length(); filled < result.length; filled *= 2) {
                System.arraycopy(result, 0, result, filled, Math.min(filled, result.length - filled));
            }
        }
        return Text.wrap(result, 0, result.length);
    }

    @SqlFunction("lpad(text, int4) text")
    public static Text padStartWithSpaces(Text text, long length) {
        return padStart(text, length, SPACE);
    }

    @SqlFunction("rpad(text, int4) text")
    public static Text padEndWithSpaces(Text text, long length) {
        return padEnd(text, length, SPACE);
    }

    @SqlFunction("lpad(text, int4, text) text")
    public static Text padStart(Text text, long length, Text fill) {
        return concatenate(padding(text, length, fill), text.slice(0, text.advance(0, length)));
    }

    @SqlFunction("rpad(text, int4, text) text")
    public static Text padEnd(Text text, long length, Text fill) {
        return concatenate(text.slice(0, text.advance(0, length)), padding(text, length, fill));
    }

    @SqlFunction("lower(text) text")
    public static Text lower(Text text) {
        return switchCase(text, 'A', 'Z');
    }

    @SqlFunction("upper(text) text")
    public static Text upper(Text text) {
        return switchCase(text, 'a', 'z');
    }

    @SqlFunction("reverse(text) text")
    public static Text reverse(Text text) {
        byte[] result = new byte[text.length()];
        int start = 0;
        while (start < result.length) {
            int end = text.advance(start, 1);
            System.arraycopy(text.array(), text.offset() + start, result, result.length - end, end - start);
            start = end;
        }
        return Text.wrap(result, 0, result.length);
    }

    @SqlFunction({"md5(text) text", "md5(bytea) text"})
    public static Text md5(SessionContext session, Bytes bytes) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException absent) {
            throw SqlException.unsupported("MD5 on this Java runtime");
        }
        int step = 512;
        for (int done = 0; done < bytes.length(); done += step) {
            session.coroutine().preemptionPoint();
            digest.update(bytes.array(), bytes.offset() + done, Math.min(step, bytes.length() - done));
        }
        return Text.of(HexFormat.of().formatHex(digest.digest()));
    }

    private static Text join(Text separator, @Nullable Text[] parts) {
        var out = new ByteSink();
        Text before = Text.EMPTY;
        for (Text part : parts) {
            if (part != null) {
                out.put(before);
                out.put(part);
                before = separator;
            }
        }
        return out.toText();
    }

    private static Text padding(Text text, long length, Text fill) {
        long missing = length - text.characterCount();
        int period = fill.characterCount();
        if (missing <= 0 || period == 0) {
            return Text.EMPTY;
        }
        Text enough = repeat(fill, missing / period + 1);
        return enough.slice(0, enough.length() - fill.length() + fill.advance(0, missing % period));
    }

    private static Text switchCase(Text text, char first, char last) {
        byte[] result = new byte[text.length()];
        for (int i = 0; i < result.length; i++) {
            byte value = text.byteAt(i);
            result[i] = (byte) (value >= first && value <= last ? value ^ ('a' - 'A') : value);
        }
        return Text.wrap(result, 0, result.length);
    }
}
