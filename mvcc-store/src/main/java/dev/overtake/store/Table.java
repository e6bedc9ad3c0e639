package dev.overtake.store;

import dev.overtake.ilock.SharedLock;
import java.util.List;
import java.util.stream.Stream;

/** A set of rows, with its indexes and its table lock. */
public final class Table extends SharedLock {
    private final long id;
    volatile Heap heap = new Heap();
    private volatile List<Index> indexes = List.of();

    Table(long id) {
        this.id = id;
    }

    /** Names this table across restarts. */
    public long id() {
        return id;
    }

    /** The number of rows, counting those that are uncommitted or that await clean-up. */
    public long estimatedRows() {
        return heap.occupied();
    }

    public Cursor scan(Snapshot snapshot) {
        return new TableCursor(heap, snapshot);
    }

    List<Index> indexes() {
        return indexes;
    }

    synchronized void attach(Index index) {
        indexes = Stream.concat(indexes.stream(), Stream.of(index)).toList();
    }

    synchronized void detach(Index index) {
        indexes = indexes.stream().filter(other -> other != index).toList();
    }

    /** Frees the memory of a dropped table, to which a stale plan may refer for long. */
    void discard() {
        heap = new Heap();
        indexes.forEach(Index::discard);
    }

    /** Removes the index entries that only a version that has left the row's chain needed. */
    void forget(Row row, Version gone) {
        if (gone.data != null) {
            for (Index index : indexes) {
                index.removeIfUnused(row, gone.data);
            }
        }
    }
}
