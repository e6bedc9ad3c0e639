package dev.overtake.frontend.ast;

/** One characteristic of a transaction, as {@code BEGIN} and {@code SET TRANSACTION} list them. */
public sealed interface TransactionMode {
    record Isolation(IsolationLevel level) implements TransactionMode {}

    enum IsolationLevel {
        READ_UNCOMMITTED,
        READ_COMMITTED,
        REPEATABLE_READ,
        SERIALIZABLE
    }

    /** {@code READ ONLY} or {@code READ WRITE}. */
    record ReadOnly(boolean readOnly) implements TransactionMode {}

    /** {@code [NOT] DEFERRABLE}. */
    record Deferrable(boolean deferrable) implements TransactionMode {}

    /**
     * {@code PRIORITY value}.
     *
     * @param value a word in lower case or a signed integer, to be checked as the setting's values are
     */
    record Priority(String value) implements TransactionMode {}
}
