package dev.overtake.store;

import dev.overtake.store.tree.Scan;
import org.jspecify.annotations.Nullable;

/** Walks a range of an index. A row that has had several keys is met only under the one that the snapshot sees. */
final class IndexCursor extends Cursor {
    private final IndexKeys keys;
    private final Scan scan;

    /** In a look-up, the key that is sought. The scan is then open-ended, which saves building its bound. */
    private final byte @Nullable [] wholeKey;

    private @Nullable Object entry;
    private int nextInEntry;
    private boolean lastEntry;

    IndexCursor(IndexKeys keys, Scan scan, byte @Nullable [] wholeKey, Snapshot snapshot) {
        super(snapshot);
        this.keys = keys;
        this.scan = scan;
        this.wholeKey = wholeKey;
    }

    @Override
    public boolean next() {
        while (nextInEntry < Entries.size(entry) || nextEntry()) {
            snapshot.preemptionPoint();
            Row candidate = Entries.get(entry, nextInEntry++);
            if (visit(candidate) && (!candidate.isRekeyed() || isUnderOwnKey())) {
                return true;
            }
        }
        return false;
    }

    private boolean nextEntry() {
        if (lastEntry || !scan.next() || (wholeKey != null && !scan.keyStartsWith(wholeKey))) {
            lastEntry = true;
            return false;
        }
        lastEntry = wholeKey != null && scan.keyLength() == wholeKey.length;
        entry = scan.value();
        nextInEntry = 0;
        return true;
    }

    private boolean isUnderOwnKey() {
        byte[] key = keys.keyOf(data());
        return key != null && scan.keyStartsWith(key);
    }
}
