package dev.overtake.store;

import dev.overtake.store.tree.Scan;
import dev.overtake.store.tree.Tree;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An ordered index of a table. It is not logged: whoever knows its keys builds it again after recovery.
 *
 * <p>A unique key is one entry of the tree, which lists every row that has or had it. Other keys are made distinct by
 * the row's slot. Whoever changes an entry reads it, examines the rows' versions, and then does a compare-and-set; and
 * a writer pushes its version before it comes here. So two writers of one key, or a writer and the vacuum, cannot both
 * act on what they saw before the other.
 */
public final class Index {
    private final Table table;
    private final IndexKeys keys;
    private volatile Tree tree = new Tree();

    /** Set by an uncommitted drop. Only the dropper can then write to the table, and its writes skip this index. */
    private boolean retired;

    Index(Table table, IndexKeys keys) {
        this.table = table;
        this.keys = keys;
    }

    /** The rows with keys from {@code from} up to, but not including, {@code to}. Null leaves that end open. */
    public Cursor scan(Snapshot snapshot, byte @Nullable [] from, byte @Nullable [] to, boolean descending) {
        return new IndexCursor(keys, tree.scan(from, to, descending), null, snapshot);
    }

    /** The rows that have exactly this key. */
    public Cursor lookUp(Snapshot snapshot, byte[] key) {
        return new IndexCursor(keys, tree.scan(key, null, false), key, snapshot);
    }

    /** Counts the entries, those that await clean-up too. */
    long entries() {
        long count = 0;
        for (Scan scan = tree.scan(null, null, false); scan.next(); ) {
            count += Entries.size(scan.value());
        }
        return count;
    }

    Table table() {
        return table;
    }

    void discard() {
        tree = new Tree();
    }

    boolean isRetired() {
        return retired;
    }

    void setRetired(boolean retired) {
        this.retired = retired;
    }

    byte @Nullable [] keyOf(byte @Nullable [] data) {
        return data == null ? null : keys.keyOf(data);
    }

    boolean haveSameKey(byte[] data, byte[] other) {
        return keys.haveSameKey(data, other);
    }

    boolean mustBeUnique(byte[] data) {
        return keys.mustBeUnique(data);
    }

    /**
     * Enters a row under the key of a version that is already in its chain.
     *
     * @param claimant the transaction for which a unique key must be free, or null if the version is a past one
     */
    void add(Row row, byte[] data, byte[] key, @Nullable Transaction claimant) {
        boolean unique = keys.mustBeUnique(data);
        byte[] treeKey = unique ? key : withSlot(key, row);
        // Only a row with no past goes in bare: one that came, went and came again would defeat a compare-and-set.
        if (!row.isRekeyed() && tree.compareAndSet(treeKey, null, row)) {
            return;
        }
        while (true) {
            Object entry = tree.get(treeKey);
            Row undecided = unique && claimant != null ? checkFree(entry, row, data, key, claimant) : null;
            if (undecided != null && claimant != null) {
                claimant.awaitWriter(undecided);
            } else if (tree.compareAndSet(treeKey, entry, Entries.with(entry, row))) {
                return;
            }
        }
    }

    /** Throws if another row has the key for certain, and returns a row whose running writer will decide it. */
    private @Nullable Row checkFree(@Nullable Object entry, Row row, byte[] data, byte[] key, Transaction claimant) {
        for (int i = 0; i < Entries.size(entry); i++) {
            Row other = Entries.get(entry, i);
            boolean inFlux = false;
            for (Version version = other == row ? null : other.head(); version != null; version = version.older()) {
                boolean settled = claimant.adopt(version);
                inFlux |= !settled;
                if (Arrays.equals(keyOf(version.data), key)) {
                    if (inFlux) {
                        return other;
                    }
                    throw new UniqueViolation(this, data);
                }
                if (settled) {
                    break;
                }
            }
        }
        return null;
    }

    /** Takes a row out from under the key of a version that has left its chain, unless another version has that key. */
    void removeIfUnused(Row row, byte[] data) {
        byte[] key = keys.keyOf(data);
        if (key == null) {
            return;
        }
        byte[] treeKey = keys.mustBeUnique(data) ? key : withSlot(key, row);
        Object entry;
        do {
            entry = tree.get(treeKey);
        } while (entry != null
                && !anyVersionHas(row, key)
                && !tree.compareAndSet(treeKey, entry, Entries.without(entry, row)));
    }

    private boolean anyVersionHas(Row row, byte[] key) {
        for (Version version = row.head(); version != null; version = version.older()) {
            if (Arrays.equals(keyOf(version.data), key)) {
                return true;
            }
        }
        return false;
    }

    /** Enters every version of a row that no other transaction is writing. */
    void addAllVersions(Row row, Transaction builder) {
        Version head = row.head();
        if (head == null) {
            return;
        }
        byte[] currentKey = keyOf(head.data);
        if (head.data != null && currentKey != null) {
            add(row, head.data, currentKey, builder);
        }
        for (Version past = head.older(); past != null; past = past.older()) {
            byte[] key = keyOf(past.data);
            if (past.data == null || Arrays.equals(key, currentKey)) {
                continue;
            }
            row.markRekeyed();
            if (key != null) {
                add(row, past.data, key, null);
                removeIfUnused(row, past.data); // The vacuum may have taken the version meanwhile.
            }
        }
    }

    private static byte[] withSlot(byte[] key, Row row) {
        return ByteBuffer.allocate(key.length + Integer.BYTES)
                .put(key)
                .putInt(row.slot)
                .array();
    }
}
