package dev.overtake.frontend.session;

import dev.overtake.engine.copy.ByteSource;
import dev.overtake.engine.error.Notice;

/** What a session may ask of its client in the middle of a statement. */
public interface Client {
    void notice(Notice notice);

    /** Asks for the data of a COPY. */
    ByteSource copyIn(int columnCount);
}
