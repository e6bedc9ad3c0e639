package dev.overtake.frontend.pgwire;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;

/** Ends a connection, after telling the client why. It is not a {@link SqlException}, so no statement can survive it. */
public final class Fatal extends RuntimeException {
    private final SqlException reason;

    Fatal(SqlException reason) {
        super(reason.getMessage(), null, false, false);
        this.reason = reason;
    }

    Fatal(SqlState state, String message) {
        this(new SqlException(state, message));
    }

    /** The server is stopping. */
    public static Fatal shutdown() {
        return new Fatal(SqlState.ADMIN_SHUTDOWN, "terminating connection due to administrator command");
    }

    SqlException reason() {
        return reason;
    }
}
