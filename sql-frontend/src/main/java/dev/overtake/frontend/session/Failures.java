package dev.overtake.frontend.session;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.ilock.LockFailure;
import dev.overtake.store.Headroom;
import dev.overtake.store.SerializationFailure;
import dev.overtake.store.log.LogFull;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts the failures of the layers that know no SQL into its terms. */
final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    private Failures() {}

    static SqlException describe(Throwable failure) {
        return switch (failure) {
            case SqlException error -> error;
            case SerializationFailure conflict ->
                new SqlException(SqlState.SERIALIZATION_FAILURE, String.valueOf(conflict.getMessage()))
                        .hint("Retry the transaction.");
            case LockFailure.Deadlock _ ->
                new SqlException(SqlState.DEADLOCK_DETECTED, "deadlock detected")
                        .detail("This transaction and others were each waiting for a lock that the next one held.")
                        .hint("Retry the transaction. Taking locks in one order everywhere prevents this.");
            case LockFailure.Timeout _ ->
                new SqlException(SqlState.LOCK_NOT_AVAILABLE, "canceling statement due to lock timeout");
            case LogFull full ->
                new SqlException(SqlState.DISK_FULL, "could not extend the log: " + full.getMessage())
                        .hint("Check free disk space.");
            case StackOverflowError _ -> new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "stack depth limit exceeded");
            case Headroom.Exhausted _, OutOfMemoryError _ ->
                new SqlException(SqlState.OUT_OF_MEMORY, "out of memory")
                        .hint("Drop some data, or give the server a larger heap.");
            default -> {
                LOG.error("A statement failed unexpectedly.", failure);
                yield new SqlException(SqlState.INTERNAL_ERROR, "internal error: " + failure)
                        .hint("This is a fault in the server. Its log has the details.");
            }
        };
    }
}
