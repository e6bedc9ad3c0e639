package dev.overtake.frontend.session;

import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Values;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a statement. */
interface Result {
    /** Does the work whose errors the client gets before the description of the rows. */
    default void open() {}

    /** The next row, good until the next call; or null at the end. */
    @Nullable
    Values next();

    /** The command tag, given how many rows the latest fetch sent. Null for the empty statement. */
    @Nullable
    String tag(long rowsSent);

    default void close() {}

    static Result of(@Nullable String tag) {
        return of(tag, List.of());
    }

    /** Rows of text, in slots from 0 on. */
    static Result of(@Nullable String tag, List<List<String>> rows) {
        Iterator<List<String>> remaining = rows.iterator();
        return new Result() {
            @Override
            public @Nullable Values next() {
                if (!remaining.hasNext()) {
                    return null;
                }
                List<String> cells = remaining.next();
                Values row = new Values(cells.size());
                for (int slot = 0; slot < cells.size(); slot++) {
                    row.setObject(slot, Text.of(cells.get(slot)));
                }
                return row;
            }

            @Override
            public @Nullable String tag(long rowsSent) {
                return tag;
            }
        };
    }
}
