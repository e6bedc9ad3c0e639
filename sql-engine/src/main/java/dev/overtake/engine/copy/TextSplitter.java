package dev.overtake.engine.copy;

import dev.overtake.engine.plan.CopyOptions;
import dev.overtake.engine.type.Text;
import org.jspecify.annotations.Nullable;

/** The text format, in which a backslash escapes. The null marker is recognized as written, before any decoding. */
final class TextSplitter extends FieldSplitter {
    TextSplitter(CopyOptions options) {
        super(options, (byte) '\\');
    }

    @Override
    @Nullable
    Text decode(Text line) {
        int start = position;
        int first = decoded.size();
        while (position < line.length() && line.byteAt(position) != delimiter) {
            byte c = line.byteAt(position++);
            if (c != '\\') {
                decoded.putByte(c);
            } else if (position < line.length()) {
                decoded.putByte(unescape(line));
            }
        }
        if (position - start == nullMarker.length() && line.hasAt(start, nullMarker)) {
            return null;
        }
        return Text.validate(decoded.array(), first, decoded.size() - first);
    }

    private int unescape(Text line) {
        if (digit(line, 8) >= 0) {
            return number(line, 8, 3);
        }
        byte c = line.byteAt(position++);
        return switch (c) {
            case 'b' -> '\b';
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'v' -> 0x0b;
            case 'x' -> digit(line, 16) >= 0 ? number(line, 16, 2) : c;
            default -> c;
        };
    }

    private int number(Text line, int radix, int maxDigits) {
        int value = 0;
        for (int i = 0; i < maxDigits && digit(line, radix) >= 0; i++, position++) {
            value = value * radix + digit(line, radix);
        }
        return value;
    }

    private int digit(Text line, int radix) {
        return position < line.length() ? Character.digit(line.byteAt(position) & 0xff, radix) : -1;
    }
}
