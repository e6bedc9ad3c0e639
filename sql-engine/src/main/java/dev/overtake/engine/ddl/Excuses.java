package dev.overtake.engine.ddl;

import dev.overtake.engine.error.Notice;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.SessionContext;

/** IF EXISTS and IF NOT EXISTS, which turn an error into a notice. */
final class Excuses {
    private Excuses() {}

    static void absent(SessionContext context, SqlException error, boolean ifExists) {
        skipOrThrow(context, error, ifExists, SqlState.SUCCESSFUL_COMPLETION);
    }

    static void present(SessionContext context, SqlException error, boolean ifNotExists) {
        skipOrThrow(context, error, ifNotExists, error.state());
    }

    private static void skipOrThrow(SessionContext context, SqlException error, boolean excused, SqlState state) {
        if (!excused) {
            throw error;
        }
        context.notice(Notice.notice(state, error.getMessage() + ", skipping"));
    }
}
