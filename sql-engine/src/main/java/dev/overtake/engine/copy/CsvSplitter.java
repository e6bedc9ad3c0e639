package dev.overtake.engine.copy;

import dev.overtake.engine.plan.CopyOptions;
import dev.overtake.engine.type.Text;

/** CSV, in which any parts of a field may be quoted. A field with quotes is never the null marker. */
final class CsvSplitter extends FieldSplitter {
    private final byte quote;
    private final byte escape;

    CsvSplitter(CopyOptions options) {
        super(options, options.quote());
        quote = options.quote();
        escape = options.escape();
    }

    @Override
    Text decode(Text line) {
        int first = decoded.size();
        boolean quoted = false;
        while (position < line.length() && (quoted || line.byteAt(position) != delimiter)) {
            byte c = line.byteAt(position++);
            if (quoted && c == escape && isEscapable(line)) {
                decoded.putByte(line.byteAt(position++));
            } else if (c == quote) {
                quoted = !quoted;
            } else {
                decoded.putByte(c);
            }
        }
        if (quoted) {
            throw LineReader.badFormat("unterminated CSV quoted field");
        }
        return Text.wrap(decoded.array(), first, decoded.size() - first);
    }

    private boolean isEscapable(Text line) {
        return position < line.length() && (line.byteAt(position) == quote || line.byteAt(position) == escape);
    }
}
