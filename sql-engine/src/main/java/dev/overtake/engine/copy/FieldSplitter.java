package dev.overtake.engine.copy;

import dev.overtake.engine.plan.CopyOptions;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.Text;
import org.jspecify.annotations.Nullable;

/** Splits lines into fields. A field without quotes or escapes is a slice of its line. */
abstract sealed class FieldSplitter permits TextSplitter, CsvSplitter {
    final byte delimiter;
    final Text nullMarker;

    /** The fields of the current line that had to be decoded, end to end. */
    final ByteSink decoded = new ByteSink();

    /** Where in its line the field being read has come to. */
    int position;

    private final byte special;

    /** The {@code special} byte is the one that calls for {@link #decode}. */
    FieldSplitter(CopyOptions options, byte special) {
        this.delimiter = options.delimiter();
        this.nullMarker = Text.of(options.nullMarker());
        this.special = special;
    }

    /** Stores as many fields as fit, with null for NULL, and returns how many there are. They last until the next call. */
    final int split(Text line, @Nullable Text[] fields) {
        decoded.clear();
        int count = 0;
        for (position = 0; position <= line.length(); position++) {
            Text field = read(line);
            if (count < fields.length) {
                fields[count] = field;
            }
            count++;
        }
        return count;
    }

    private @Nullable Text read(Text line) {
        int start = position;
        int end = start;
        while (end < line.length() && line.byteAt(end) != delimiter) {
            if (line.byteAt(end++) == special) {
                return decode(line);
            }
        }
        position = end;
        Text field = line.slice(start, end);
        return field.equals(nullMarker) ? null : field;
    }

    /** Reads the field at {@link #position}, and moves that to the delimiter or the end that follows. */
    abstract @Nullable Text decode(Text line);
}
