package dev.overtake.store;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.ilock.LockOwner;
import dev.overtake.ilock.RowLockMode;
import dev.overtake.ilock.SharedLock;
import dev.overtake.ilock.TableLockMode;
import dev.overtake.store.log.Log;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A unit of work that commits whole or not at all. Only its session's coroutine may call it.
 *
 * <p>A method that throws may have done part of its work, so the caller must then roll back, wholly or to a savepoint.
 * Any method that takes a lock may suspend, and may throw {@link dev.overtake.ilock.LockFailure}. The caller must hold
 * a table's lock while it uses the table.
 */
public final class Transaction {
    private static final long NO_SNAPSHOT = -1;

    private final StoreSession session;
    private final Store store;
    private final LockOwner locks;
    private final Stamp stamp = new Stamp();
    private final Changes changes;
    private Isolation isolation;

    /** The number that writes now carry. Each snapshot begins a new command, and sees the earlier ones. */
    private long command = 1;

    private long repeatableTimestamp = NO_SNAPSHOT;
    private boolean ended;

    Transaction(StoreSession session, Isolation isolation) {
        this.session = session;
        this.store = session.store;
        this.locks = session.locks;
        this.isolation = isolation;
        this.changes = new Changes(store, session.coroutine);
    }

    /** Takes effect from the next snapshot on. */
    public void setIsolation(Isolation level) {
        isolation = level;
    }

    /** The view for a new statement. It sees this transaction's writes so far, and none made later. */
    public Snapshot snapshot() {
        if (isolation == Isolation.READ_COMMITTED) {
            return latestSnapshot();
        }
        if (repeatableTimestamp == NO_SNAPSHOT) {
            repeatableTimestamp = session.pin();
        }
        return new Snapshot(this, repeatableTimestamp, ++command, true);
    }

    /** Like {@link #snapshot}, but of all that has been committed by now, whatever the isolation level. */
    public Snapshot latestSnapshot() {
        return new Snapshot(this, session.pin(), ++command, false);
    }

    /** Notes that the session has learned of a commit, so that {@link StoreSession#awaitDurable} covers it. */
    public void observe(long commitTimestamp) {
        session.observe(commitTimestamp);
    }

    public void lockTable(Table table, TableLockMode mode) {
        locks.acquire(table, mode);
    }

    public boolean tryLockTable(Table table, TableLockMode mode) {
        return locks.tryAcquire(table, mode);
    }

    /** Locks something other than a table, in the same way. */
    public void lock(SharedLock lock, TableLockMode mode) {
        locks.acquire(lock, mode);
    }

    /**
     * Locks a row that {@code snapshot} sees, and tells what has become of it since.
     *
     * @throws SerializationFailure if another transaction has changed it, and the snapshot is REPEATABLE READ's
     */
    public LockOutcome lockRow(Row row, Snapshot snapshot, RowLockMode mode, WaitPolicy policy) {
        int mark = locks.mark();
        if (!locks.tryAcquire(row, mode)) {
            // There is no point in waiting for a row that is gone, or in a transaction that is bound to fail.
            if (outcome(row, snapshot, mode) == LockOutcome.DELETED) {
                return LockOutcome.DELETED;
            }
            if (policy == WaitPolicy.NO_WAIT) {
                return LockOutcome.BUSY;
            }
            locks.acquire(row, mode);
        }
        LockOutcome outcome = outcome(row, snapshot, mode);
        if (outcome == LockOutcome.DELETED) {
            locks.releaseTo(mark); // Those who queued behind us have nothing to wait for either.
        }
        return outcome;
    }

    private LockOutcome outcome(Row row, Snapshot snapshot, RowLockMode mode) {
        Version latest = latestVersion(row);
        if (wrote(latest)) {
            return latest.command() < snapshot.command ? LockOutcome.UNCHANGED : LockOutcome.CHANGED_BY_SELF;
        }
        boolean keysStand = latest.data != null && !row.isRekeyed();
        if (latest.timestamp() <= snapshot.timestamp || (mode == RowLockMode.KEY_SHARE && keysStand)) {
            return LockOutcome.UNCHANGED;
        }
        if (snapshot.repeatable) {
            throw new SerializationFailure(latest.data == null);
        }
        return latest.data == null ? LockOutcome.DELETED : LockOutcome.UPDATED;
    }

    /** The newest data of a row that is locked and not deleted. */
    public byte[] latest(Row row) {
        return Objects.requireNonNull(latestVersion(row).data);
    }

    private Version latestVersion(Row row) {
        Version version = Objects.requireNonNull(row.head());
        while (!adopt(version)) {
            version = Objects.requireNonNull(version.older());
        }
        return version;
    }

    /**
     * Adds a row. If a running transaction is writing one of its unique keys, this waits for that one's end.
     *
     * @throws UniqueViolation if a unique key is taken
     */
    public Row insert(Table table, byte[] data) {
        session.headroom.claim(data.length);
        List<Index> indexes = table.indexes();
        byte[] @Nullable [] keys = new byte[indexes.size()][];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = indexes.get(i).isRetired() ? null : indexes.get(i).keyOf(data);
        }
        Row row = table.heap.allocate();
        locks.acquire(row, RowLockMode.UPDATE);
        push(table, row, data);
        addEntries(indexes, keys, row, data);
        return row;
    }

    /**
     * Replaces the data of a row that is locked {@code NO_KEY_UPDATE} or stronger. A change of a unique key takes
     * {@code UPDATE}, and waits and fails as {@link #insert} does.
     */
    public void update(Table table, Row row, byte[] data) {
        session.headroom.claim(data.length);
        byte[] before = latest(row);
        List<Index> indexes = table.indexes();
        byte[] @Nullable [] newKeys = new byte[indexes.size()][];
        for (int i = 0; i < newKeys.length; i++) {
            Index index = indexes.get(i);
            if (!index.isRetired() && !index.haveSameKey(before, data)) {
                newKeys[i] = index.keyOf(data);
                row.markRekeyed();
                if (index.mustBeUnique(before) || index.mustBeUnique(data)) {
                    locks.acquire(row, RowLockMode.UPDATE);
                }
            }
        }
        push(table, row, data);
        addEntries(indexes, newKeys, row, data);
    }

    /** Deletes a row that is locked {@code UPDATE}. */
    public void delete(Table table, Row row) {
        push(table, row, null);
    }

    private void push(Table table, Row row, byte @Nullable [] data) {
        Version version = Version.uncommitted(data, stamp, command, row.head());
        changes.add(new Change.Write(table, row, version));
        row.setHead(version);
    }

    private void addEntries(List<Index> indexes, byte[] @Nullable [] keys, Row row, byte[] data) {
        for (int i = 0; i < keys.length; i++) {
            byte[] key = keys[i];
            if (key != null) {
                indexes.get(i).add(row, data, key, this);
            }
        }
    }

    public Table createTable() {
        Table table = new Table(store.contents.newId());
        changes.add(new Change.CreateTable(table));
        return table;
    }

    /** Needs {@code ACCESS_EXCLUSIVE}. */
    public void dropTable(Table table) {
        changes.add(new Change.DropTable(table));
    }

    /**
     * Builds an index over every version that some snapshot may still see. Needs a lock that keeps writers out.
     *
     * @throws UniqueViolation if two current rows share a unique key
     */
    public Index createIndex(Table table, IndexKeys keys) {
        Index index = new Index(table, keys);
        changes.add(new Change.CreateIndex(index));
        table.attach(index);
        for (int slot = 0, end = table.heap.slots(); slot < end; slot++) {
            coroutine().preemptionPoint();
            Row row = table.heap.get(slot);
            if (row != null) {
                session.headroom.claim(0);
                index.addAllVersions(row, this);
            }
        }
        return index;
    }

    /** Needs {@code ACCESS_EXCLUSIVE}. */
    public void dropIndex(Index index) {
        changes.add(new Change.DropIndex(index));
        index.setRetired(true);
    }

    public Sequence createSequence(long start) {
        Sequence sequence = new Sequence(store.contents.newId(), new Sequence.Position(start, false));
        changes.add(new Change.CreateSequence(sequence, start));
        return sequence;
    }

    public void dropSequence(Sequence sequence) {
        changes.add(new Change.DropSequence(sequence));
    }

    /** Runs {@code action} once the commit is visible and before locks are released. It must not fail or suspend. */
    public void onCommit(Runnable action) {
        changes.add(new Change.OnCommit(action));
    }

    /** Runs {@code action} if the transaction rolls back past this point. It must not fail. */
    public void onRollback(Runnable action) {
        changes.add(new Change.OnRollback(action));
    }

    public Savepoint savepoint() {
        return new Savepoint(changes.size(), locks.mark());
    }

    /** Undoes the changes made since the savepoint, and then releases the locks taken since. */
    public void rollbackTo(Savepoint savepoint) {
        try {
            changes.undoTo(savepoint.changes);
            locks.releaseTo(savepoint.locks);
        } catch (RuntimeException | Error e) {
            store.onFailure.accept(e);
            throw e;
        }
    }

    /** Undoes everything. It does nothing to a transaction that has ended. */
    public void rollback() {
        if (!ended) {
            rollbackTo(new Savepoint(0, 0));
            end();
        }
    }

    /**
     * Makes the changes visible and releases the locks; they are durable after {@link StoreSession#awaitDurable}. If
     * this throws, the transaction has been rolled back.
     *
     * @throws dev.overtake.store.log.LogFull if the disk has no room
     */
    public void commit() {
        if (ended) {
            throw new IllegalStateException("the transaction has ended");
        }
        if (changes.size() == 0) {
            end();
            return;
        }
        RedoMessage message;
        try {
            store.vacuum.throttle(coroutine());
            message = changes.reserveInLog();
        } catch (RuntimeException | Error e) {
            rollback();
            throw e;
        }
        try {
            stamp.beginCommit();
            long timestamp = message.isEmpty() ? store.log.lastSequence() : message.send();
            stamp.publish(timestamp);
            observe(timestamp);
            changes.finish(timestamp);
            end();
        } catch (RuntimeException | Error e) {
            store.onFailure.accept(e); // It may be visible and logged, so it can be neither undone nor left half done.
            throw e;
        }
    }

    /** Valid once the commit is visible, as in an {@link #onCommit} action. */
    public long commitTimestamp() {
        return stamp.timestamp();
    }

    private void end() {
        ended = true;
        locks.releaseTo(0);
        session.transactionEnded();
    }

    Coroutine coroutine() {
        return session.coroutine;
    }

    Log log() {
        return store.log;
    }

    boolean wrote(Version version) {
        return version.isWrittenBy(stamp);
    }

    /** Whether a version is committed or this transaction's own, and so a fact to act on. If so, it is observed. */
    boolean adopt(Version version) {
        long timestamp = version.timestamp();
        if (timestamp == Stamp.UNCOMMITTED) {
            return wrote(version);
        }
        observe(timestamp);
        return true;
    }

    /** Waits until the transaction that is writing a row has ended, or has rolled that write back. */
    void awaitWriter(Row row) {
        int mark = locks.mark();
        locks.acquire(row, RowLockMode.SHARE);
        locks.releaseTo(mark);
    }

    void unpin(long timestamp) {
        if (!ended) {
            session.unpin(timestamp);
        }
    }
}
