package dev.overtake.engine.error;

import org.jspecify.annotations.Nullable;

/**
 * An error to report to the client. It is an expected outcome, not a bug, so it has no stack trace.
 *
 * <p>Each optional field has a fluent setter and a getter of the same name. Code that the error passes through may add
 * what only it knows, such as a position or a line of context.
 */
public final class SqlException extends RuntimeException {
    public static final int NO_POSITION = -1;

    private static final long serialVersionUID = 1;

    private final SqlState state;
    private final String message;
    private int position = NO_POSITION;
    private @Nullable String detail;
    private @Nullable String hint;
    private @Nullable String context;
    private @Nullable String schema;
    private @Nullable String table;
    private @Nullable String column;
    private @Nullable String constraint;
    private @Nullable String routine;

    public SqlException(SqlState state, String message) {
        super(message, null, false, false);
        this.state = state;
        this.message = message;
    }

    /** 0A000, with the message "{@code feature} is not supported". */
    public static SqlException unsupported(String feature) {
        return new SqlException(SqlState.FEATURE_NOT_SUPPORTED, feature + " is not supported");
    }

    public static SqlException divisionByZero() {
        return new SqlException(SqlState.DIVISION_BY_ZERO, "division by zero");
    }

    public SqlState state() {
        return state;
    }

    @Override
    public String getMessage() {
        return message;
    }

    /** The 0-based offset, in Java chars, into the text of the query; or {@link #NO_POSITION}. */
    public int position() {
        return position;
    }

    public SqlException position(int offset) {
        position = offset;
        return this;
    }

    public @Nullable String detail() {
        return detail;
    }

    public SqlException detail(@Nullable String detail) {
        this.detail = detail;
        return this;
    }

    public @Nullable String hint() {
        return hint;
    }

    public SqlException hint(@Nullable String hint) {
        this.hint = hint;
        return this;
    }

    public @Nullable String context() {
        return context;
    }

    public SqlException context(@Nullable String context) {
        this.context = context;
        return this;
    }

    public @Nullable String schema() {
        return schema;
    }

    public SqlException schema(@Nullable String schema) {
        this.schema = schema;
        return this;
    }

    public @Nullable String table() {
        return table;
    }

    public SqlException table(@Nullable String table) {
        this.table = table;
        return this;
    }

    public @Nullable String column() {
        return column;
    }

    public SqlException column(@Nullable String column) {
        this.column = column;
        return this;
    }

    public @Nullable String constraint() {
        return constraint;
    }

    public SqlException constraint(@Nullable String constraint) {
        this.constraint = constraint;
        return this;
    }

    public @Nullable String routine() {
        return routine;
    }

    public SqlException routine(@Nullable String routine) {
        this.routine = routine;
        return this;
    }
}
