package dev.overtake.engine.catalog;

import dev.overtake.ilock.RowLockMode;
import dev.overtake.ilock.TableLockMode;
import dev.overtake.store.Cursor;
import dev.overtake.store.Index;
import dev.overtake.store.IndexKeys;
import dev.overtake.store.LockOutcome;
import dev.overtake.store.Row;
import dev.overtake.store.Savepoint;
import dev.overtake.store.Snapshot;
import dev.overtake.store.Table;
import dev.overtake.store.Transaction;
import dev.overtake.store.UniqueViolation;
import dev.overtake.store.WaitPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The system table. Its unique index on names is what makes two transactions that create one name wait for each other.
 * Whoever changes an object's row holds that object's lock, so nobody ever waits for the row itself.
 */
final class CatalogRows {
    private final Table table;
    private final Index byOid;

    private record UniqueKeys(Function<CatalogFormat.Entry, byte[]> key) implements IndexKeys {
        @Override
        public byte[] keyOf(byte[] row) {
            return key.apply(CatalogFormat.Entry.of(row));
        }

        @Override
        public boolean mustBeUnique(byte[] row) {
            return true;
        }
    }

    /** Builds the table's indexes, which last if the transaction commits. */
    CatalogRows(Table table, Transaction transaction) {
        this.table = table;
        transaction.lockTable(table, TableLockMode.SHARE);
        transaction.createIndex(table, new UniqueKeys(CatalogFormat.Entry::nameKey));
        byOid = transaction.createIndex(table, new UniqueKeys(entry -> oidKey(entry.oid())));
    }

    List<CatalogFormat.Entry> readAll(Transaction transaction) {
        List<CatalogFormat.Entry> entries = new ArrayList<>();
        try (Snapshot snapshot = transaction.latestSnapshot()) {
            for (Cursor cursor = table.scan(snapshot); cursor.next(); ) {
                entries.add(CatalogFormat.Entry.of(cursor.data()));
            }
        }
        return entries;
    }

    /** False if the name is taken. */
    boolean tryInsert(Transaction transaction, byte[] row) {
        return tryWrite(transaction, () -> transaction.insert(table, row));
    }

    /** False if the row has a new name, which is taken. */
    boolean tryUpdate(Transaction transaction, int oid, byte[] row) {
        return tryWrite(transaction, () -> transaction.update(table, lockRow(transaction, oid), row));
    }

    void delete(Transaction transaction, int oid) {
        transaction.lockTable(table, TableLockMode.ROW_EXCLUSIVE);
        transaction.delete(table, lockRow(transaction, oid));
    }

    private boolean tryWrite(Transaction transaction, Runnable write) {
        transaction.lockTable(table, TableLockMode.ROW_EXCLUSIVE);
        Savepoint before = transaction.savepoint();
        try {
            write.run();
            return true;
        } catch (UniqueViolation nameTaken) {
            transaction.rollbackTo(before);
            return false;
        }
    }

    private Row lockRow(Transaction transaction, int oid) {
        try (Snapshot snapshot = transaction.latestSnapshot()) {
            Cursor cursor = byOid.lookUp(snapshot, oidKey(oid));
            if (!cursor.next()
                    || transaction.lockRow(cursor.row(), snapshot, RowLockMode.UPDATE, WaitPolicy.WAIT)
                            != LockOutcome.UNCHANGED) {
                throw new IllegalStateException("the catalog row of OID " + oid + " changed under its object's lock");
            }
            return cursor.row();
        }
    }

    private static byte[] oidKey(int oid) {
        return new FieldWriter().number(oid).toBytes();
    }
}
