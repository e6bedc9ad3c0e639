package dev.overtake.frontend.session;

import dev.overtake.engine.error.Notice;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.ast.TransactionMode.IsolationLevel;
import dev.overtake.frontend.settings.SessionSettings;
import dev.overtake.frontend.settings.SettingValues;
import dev.overtake.frontend.settings.Settings;
import dev.overtake.store.Isolation;
import dev.overtake.store.Savepoint;
import dev.overtake.store.Snapshot;
import dev.overtake.store.StoreSession;
import dev.overtake.store.Transaction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A session's transaction as SQL sees it.
 *
 * <pre>
 *          any statement            BEGIN               an error
 *   NONE ----------------> IMPLICIT -----> EXPLICIT <------------> FAILED
 *     ^                       |               |      ROLLBACK TO      |
 *     +--- Sync or an error --+               |                       |
 *     +--------------- COMMIT or ROLLBACK ----+-----------------------+
 * </pre>
 *
 * An error at once undoes the work, and releases the locks, back to the latest savepoint.
 */
final class TransactionBlock {
    private static final int MAX_SAVEPOINTS = 1_000_000;

    private enum State {
        NONE,
        IMPLICIT,
        EXPLICIT,
        FAILED
    }

    /** A savepoint. Portals that are opened after it have its {@code serial} or a later one. */
    private record Mark(String name, long serial, Savepoint storage, SessionSettings.Mark settings) {}

    private final Session session;
    private final StoreSession storage;
    private final List<Mark> savepoints = new ArrayList<>();
    private State state = State.NONE;
    private @Nullable Transaction transaction;
    private long startMicros;
    private long savepointSerial;

    /** Whether a snapshot has been taken, after which the isolation level is fixed. */
    private boolean queried;

    /** Whether a statement has already run in this transaction. */
    private boolean used;

    /** Whether the present query text has several statements. They count as a block, also after a COMMIT among them. */
    private boolean inScript;

    TransactionBlock(Session session, StoreSession storage) {
        this.session = session;
        this.storage = storage;
    }

    TransactionStatus status() {
        return switch (state) {
            case NONE, IMPLICIT -> TransactionStatus.IDLE;
            case EXPLICIT -> TransactionStatus.IN_BLOCK;
            case FAILED -> TransactionStatus.FAILED;
        };
    }

    long startMicros() {
        return startMicros;
    }

    long savepointSerial() {
        return savepointSerial;
    }

    void ensureStarted() {
        if (state == State.NONE) {
            state = State.IMPLICIT;
            startMicros = session.statementStartMicros();
        }
    }

    void expectSeveralStatements() {
        inScript = true;
    }

    void statementCompleted() {
        used = state != State.NONE;
    }

    Transaction transaction() {
        if (transaction == null) {
            transaction = storage.begin(isolation(session.settings()));
        }
        return transaction;
    }

    Snapshot snapshot() {
        queried = true;
        return transaction().snapshot();
    }

    private static Isolation isolation(SettingValues settings) {
        return settings.get(Settings.ISOLATION) == IsolationLevel.REPEATABLE_READ
                ? Isolation.REPEATABLE_READ
                : Isolation.READ_COMMITTED;
    }

    /** Refuses a change of the transaction's characteristics that comes too late. */
    void checkCharacteristics(SettingValues before, SettingValues after) {
        if (before.get(Settings.ISOLATION) != after.get(Settings.ISOLATION)) {
            requireFresh("SET TRANSACTION ISOLATION LEVEL");
            if (transaction != null) {
                transaction.setIsolation(isolation(after));
            }
        }
        if (before.get(Settings.READ_ONLY) && !after.get(Settings.READ_ONLY)) {
            requireFresh("SET TRANSACTION READ WRITE");
        }
    }

    private void requireFresh(String command) {
        if (queried) {
            throw new SqlException(SqlState.ACTIVE_SQL_TRANSACTION, command + " must be called before any query");
        }
        if (!savepoints.isEmpty()) {
            throw new SqlException(
                    SqlState.ACTIVE_SQL_TRANSACTION, command + " must not be called in a subtransaction");
        }
    }

    void requireNotFailed() {
        if (state == State.FAILED) {
            throw new SqlException(
                    SqlState.IN_FAILED_SQL_TRANSACTION,
                    "current transaction is aborted, commands ignored until end of transaction block");
        }
    }

    void requireWritable(String command) {
        if (session.settings.get(Settings.READ_ONLY)) {
            throw readOnly(command);
        }
    }

    static SqlException readOnly(String command) {
        return new SqlException(
                SqlState.READ_ONLY_SQL_TRANSACTION, "cannot execute " + command + " in a read-only transaction");
    }

    /** Runs a command that must be a transaction of its own, and commits it. */
    void runAlone(String command, Runnable work) {
        if (isBlock() || used) {
            throw new SqlException(SqlState.ACTIVE_SQL_TRANSACTION, command + " cannot run inside a transaction block");
        }
        work.run();
        finishByCommit();
    }

    void requireBlock(String command) {
        if (!isBlock()) {
            throw new SqlException(SqlState.NO_ACTIVE_SQL_TRANSACTION, onlyInBlocks(command));
        }
    }

    void warnUnlessBlock(String command) {
        if (!isBlock()) {
            session.notice(Notice.warning(SqlState.NO_ACTIVE_SQL_TRANSACTION, onlyInBlocks(command)));
        }
    }

    private boolean isBlock() {
        return state != State.IMPLICIT || inScript;
    }

    private void requireExplicit(String command) {
        if (state == State.IMPLICIT) {
            throw new SqlException(SqlState.NO_ACTIVE_SQL_TRANSACTION, onlyInBlocks(command));
        }
    }

    private static String onlyInBlocks(String command) {
        return command + " can only be used in transaction blocks";
    }

    /** Opens a block, with its modes. If they are refused, no block is opened. */
    void begin(Runnable setModes) {
        if (state == State.EXPLICIT) {
            session.notice(
                    Notice.warning(SqlState.ACTIVE_SQL_TRANSACTION, "there is already a transaction in progress"));
        }
        setModes.run();
        state = State.EXPLICIT;
    }

    /** COMMIT or ROLLBACK. Returns whether it committed, which a failed transaction does not. */
    boolean end(boolean commit, boolean chain) {
        if (chain) {
            requireExplicit(commit ? "COMMIT AND CHAIN" : "ROLLBACK AND CHAIN");
        } else if (state == State.IMPLICIT) {
            session.notice(Notice.warning(SqlState.NO_ACTIVE_SQL_TRANSACTION, "there is no transaction in progress"));
        }
        SettingValues previous = session.settings();
        boolean commits = commit && state != State.FAILED;
        if (commits) {
            finishByCommit();
        } else {
            finishByRollback();
        }
        if (chain) {
            ensureStarted();
            state = State.EXPLICIT;
            session.settings.chainTo(previous);
        }
        return commits;
    }

    void endImplicit() {
        inScript = false;
        if (state == State.IMPLICIT) {
            finishByCommit();
        }
    }

    void fail() {
        inScript = false;
        if (state == State.NONE || state == State.IMPLICIT) {
            finishByRollback();
            return;
        }
        state = State.FAILED;
        if (savepoints.isEmpty()) {
            undoWork();
            session.settings.abort();
        } else {
            undoTo(savepoints.getLast());
        }
    }

    void savepoint(String name) {
        requireExplicit("SAVEPOINT");
        if (savepoints.size() == MAX_SAVEPOINTS) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "a transaction can have at most " + MAX_SAVEPOINTS + " savepoints");
        }
        savepoints.add(new Mark(name, ++savepointSerial, transaction().savepoint(), session.settings.mark()));
    }

    void release(String name) {
        requireExplicit("RELEASE SAVEPOINT");
        int index = find(name);
        session.settings.release(savepoints.get(index).settings);
        savepoints.subList(index, savepoints.size()).clear();
    }

    void rollbackTo(String name) {
        requireExplicit("ROLLBACK TO SAVEPOINT");
        savepoints.subList(find(name) + 1, savepoints.size()).clear();
        undoTo(savepoints.getLast());
        session.portals().removeIf(portal -> portal.savepointSerial() >= savepoints.getLast().serial);
        state = State.EXPLICIT;
    }

    private int find(String name) {
        for (int i = savepoints.size() - 1; i >= 0; i--) {
            if (savepoints.get(i).name.equals(name)) {
                return i;
            }
        }
        throw new SqlException(SqlState.INVALID_SAVEPOINT_SPECIFICATION, "savepoint \"" + name + "\" does not exist");
    }

    private void undoTo(Mark mark) {
        transaction().rollbackTo(mark.storage);
        session.settings.rollbackTo(mark.settings);
    }

    private void undoWork() {
        if (transaction != null) {
            transaction.rollback();
            transaction = null;
        }
    }

    private void finishByCommit() {
        reset(); // From here on, a failure ends the transaction instead of leaving it failed.
        if (transaction != null) {
            boolean changedCatalog = session.catalog().hasUncommittedChanges();
            transaction.commit();
            transaction = null;
            session.promiseDurability();
            if (changedCatalog) {
                session.backend.plans.forget(session);
            }
        }
        session.settings.commit();
    }

    private void finishByRollback() {
        reset();
        undoWork();
        session.settings.rollback();
    }

    private void reset() {
        session.portals().removeIf(_ -> true);
        savepoints.clear();
        state = State.NONE;
        queried = false;
        used = false;
    }
}
