package dev.overtake.frontend.session;

import dev.overtake.engine.copy.ByteSource;
import dev.overtake.engine.error.Notice;
import dev.overtake.engine.error.SqlException;

/** What a session may ask of its client in the middle of a statement. */
public interface Client {
    void notice(Notice notice);

    /** Any thread. Interrupts the session, unless all that the client has asked for so far is done. */
    void cancel(SqlException reason);

    /** Asks for the data of a COPY. */
    ByteSource copyIn(int columnCount);
}
