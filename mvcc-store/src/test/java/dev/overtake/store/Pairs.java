package dev.overtake.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.ilock.RowLockMode;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A table of (key, value) pairs, with a unique index on the key and an ordinary one on the value. */
record Pairs(Table table, Index byKey, Index byValue) {
    record Pair(int key, int value) {
        static Pair of(byte[] data) {
            return new Pair(
                    ByteBuffer.wrap(data).getInt(0), ByteBuffer.wrap(data).getInt(4));
        }

        byte[] data() {
            return ByteBuffer.allocate(8).putInt(key).putInt(value).array();
        }
    }

    record Column(int offset, boolean unique) implements IndexKeys {
        @Override
        public byte[] keyOf(byte[] row) {
            return Arrays.copyOfRange(row, offset, offset + 4);
        }

        @Override
        public boolean mustBeUnique(byte[] row) {
            return unique;
        }
    }

    /** Indexes the system table, which every store has. */
    static Pairs of(StoreSession session) {
        Transaction transaction = session.begin(Isolation.READ_COMMITTED);
        Table table = session.store.systemTable();
        Pairs pairs = new Pairs(
                table,
                transaction.createIndex(table, new Column(0, true)),
                transaction.createIndex(table, new Column(4, false)));
        transaction.commit();
        return pairs;
    }

    Row insert(Transaction transaction, int key, int value) {
        return transaction.insert(table, new Pair(key, value).data());
    }

    /** Replaces or, with null, deletes the row with this key, as READ COMMITTED would. Says if there was one. */
    boolean change(Transaction transaction, int key, UnaryOperator<Pair> change) {
        try (Snapshot snapshot = transaction.snapshot()) {
            Cursor cursor =
                    byKey.lookUp(snapshot, ByteBuffer.allocate(4).putInt(key).array());
            if (!cursor.next()
                    || transaction.lockRow(cursor.row(), snapshot, RowLockMode.UPDATE, WaitPolicy.WAIT)
                            == LockOutcome.DELETED) {
                return false;
            }
            Pair latest = Pair.of(transaction.latest(cursor.row()));
            if (latest.key() != key) {
                return false;
            }
            Pair changed = change.apply(latest);
            if (changed == null) {
                transaction.delete(table, cursor.row());
            } else {
                transaction.update(table, cursor.row(), changed.data());
            }
            return true;
        }
    }

    static List<Pair> read(Cursor cursor) {
        List<Pair> pairs = new ArrayList<>();
        while (cursor.next()) {
            pairs.add(Pair.of(cursor.data()));
        }
        return pairs;
    }

    /** What a snapshot sees, in key order, after checking that the table and both indexes agree on it. */
    List<Pair> read(Snapshot snapshot) {
        List<Pair> ordered = read(byKey.scan(snapshot, null, null, false));
        assertThat(ordered).extracting(Pair::key).isSorted().doesNotHaveDuplicates();
        assertThat(read(table.scan(snapshot))).containsExactlyInAnyOrderElementsOf(ordered);
        assertThat(read(byValue.scan(snapshot, null, null, true))).containsExactlyInAnyOrderElementsOf(ordered);
        return ordered;
    }
}
