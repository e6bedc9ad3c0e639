package dev.overtake.store;

/** Walks a table in the order of its slots. */
final class TableCursor extends Cursor {
    private final Heap heap;

    /** Slots that are added later hold nothing that the snapshot sees. */
    private final int end;

    private int slot;

    TableCursor(Heap heap, Snapshot snapshot) {
        super(snapshot);
        this.heap = heap;
        this.end = heap.slots();
    }

    @Override
    public boolean next() {
        while (slot < end) {
            snapshot.preemptionPoint();
            Row candidate = heap.get(slot++);
            if (candidate != null && visit(candidate)) {
                return true;
            }
        }
        return false;
    }
}
