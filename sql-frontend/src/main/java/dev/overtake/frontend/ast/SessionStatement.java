package dev.overtake.frontend.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that the session runs itself: transaction control, settings and utilities. */
public sealed interface SessionStatement extends Statement {
    /**
     * {@code BEGIN}.
     *
     * @param start whether it was spelled {@code START TRANSACTION}, which has its own command tag
     */
    record Begin(boolean start, List<TransactionMode> modes) implements SessionStatement {}

    /** {@code COMMIT} or {@code END}. */
    record Commit(boolean chain) implements SessionStatement {}

    /** {@code ROLLBACK} or {@code ABORT}. */
    record Rollback(boolean chain) implements SessionStatement {}

    record Savepoint(String name) implements SessionStatement {}

    record Release(String name) implements SessionStatement {}

    record RollbackTo(String name) implements SessionStatement {}

    /** {@code SET [LOCAL] TRANSACTION modes}. */
    record SetTransaction(List<TransactionMode> modes) implements SessionStatement {}

    /** {@code SET [LOCAL] SESSION CHARACTERISTICS AS TRANSACTION modes}. */
    record SetSessionCharacteristics(List<TransactionMode> modes, boolean local) implements SessionStatement {}

    /**
     * {@code SET name = values}. The special forms name their settings: {@code TIME ZONE} is {@code timezone},
     * {@code NAMES} is {@code client_encoding}, {@code SCHEMA} is {@code search_path}, {@code ROLE} is {@code role} and
     * {@code SESSION AUTHORIZATION} is {@code session_authorization}.
     *
     * @param name dotted if it has several parts; in lower case unless it was quoted
     * @param values words, strings and signed numbers, as text; empty for {@code DEFAULT}. The value of
     *     {@code TIME ZONE INTERVAL '1 hour'} is {@code INTERVAL '1 hour'}
     */
    record Set(String name, List<String> values, boolean local) implements SessionStatement {}

    /**
     * {@code SHOW name}. {@code TIME ZONE} is {@code timezone}, {@code TRANSACTION ISOLATION LEVEL} is
     * {@code transaction_isolation} and {@code SESSION AUTHORIZATION} is {@code session_authorization}.
     */
    record Show(String name) implements SessionStatement {}

    record ShowAll() implements SessionStatement {}

    /** {@code RESET name}, with the special names of {@link Show}. */
    record Reset(String name) implements SessionStatement {}

    record ResetAll() implements SessionStatement {}

    record Discard(Target target) implements SessionStatement {
        /** As the command tag spells them. */
        public enum Target {
            ALL,
            PLANS,
            SEQUENCES,
            TEMP
        }
    }

    /** {@code DEALLOCATE name}, or with a null name {@code DEALLOCATE ALL}. */
    record Deallocate(@Nullable String name) implements SessionStatement {}

    /**
     * {@code EXPLAIN}.
     *
     * @param statement never a COPY
     * @param options the bare words {@code ANALYZE} and {@code VERBOSE} are options without a value
     */
    record Explain(Statement.Plannable statement, List<Option> options) implements SessionStatement {}

    /**
     * {@code VACUUM}.
     *
     * @param options the bare words {@code FULL}, {@code FREEZE}, {@code VERBOSE} and {@code ANALYZE} are options
     *     without a value
     * @param tables empty for all tables
     */
    record Vacuum(List<Option> options, List<TableColumns> tables) implements SessionStatement {}

    /** {@code ANALYZE}, with options and tables like those of {@link Vacuum}. */
    record Analyze(List<Option> options, List<TableColumns> tables) implements SessionStatement {}

    /** A table, and the columns listed after it, if any. */
    record TableColumns(QualifiedName table, List<Identifier> columns) {}

    record Checkpoint() implements SessionStatement {}

    record LockTable(List<QualifiedName> tables, Mode mode, boolean noWait) implements SessionStatement {
        public enum Mode {
            ACCESS_SHARE,
            ROW_SHARE,
            ROW_EXCLUSIVE,
            SHARE_UPDATE_EXCLUSIVE,
            SHARE,
            SHARE_ROW_EXCLUSIVE,
            EXCLUSIVE,
            ACCESS_EXCLUSIVE
        }
    }
}
