package dev.overtake.engine.error;

/** A message to the client that does not end the statement. */
public record Notice(Severity severity, SqlState state, String message) {
    /** From least to most severe. The names are those sent to the client. */
    public enum Severity {
        DEBUG,
        LOG,
        INFO,
        NOTICE,
        WARNING
    }

    public static Notice notice(SqlState state, String message) {
        return new Notice(Severity.NOTICE, state, message);
    }

    public static Notice warning(SqlState state, String message) {
        return new Notice(Severity.WARNING, state, message);
    }
}
