package dev.overtake.store;

/**
 * Stops one session's writes before they fill the heap. An {@link OutOfMemoryError} could strike any thread at any step,
 * and the server would have to stop.
 */
public final class Headroom {
    /** What a version costs beside its data, roughly: its row, its index entries, its place in the undo log. */
    private static final int OVERHEAD_BYTES = 128;

    private static final int CHECK_EVERY_BYTES = 128 * 1024;

    // The gap between the two keeps full collections apart while writes are still allowed.
    private static final double COLLECT_ABOVE = 0.9;
    private static final double REFUSE_ABOVE = 0.8;

    private long uncheckedBytes;

    /** The heap is too full for more data. Deleting and dropping still work. */
    public static final class Exhausted extends RuntimeException {
        private Exhausted() {
            super("the heap is too full for more data", null, false, false);
        }
    }

    Headroom() {}

    /** Comes before a write of so much data. */
    void claim(int dataBytes) {
        uncheckedBytes += dataBytes + OVERHEAD_BYTES;
        if (uncheckedBytes < CHECK_EVERY_BYTES) {
            return;
        }
        if (shareInUse() > COLLECT_ABOVE) {
            System.gc(); // Until now the figure included garbage.
            if (shareInUse() > REFUSE_ABOVE) {
                throw new Exhausted();
            }
        }
        uncheckedBytes = 0;
    }

    private static double shareInUse() {
        Runtime heap = Runtime.getRuntime();
        return (double) (heap.totalMemory() - heap.freeMemory()) / heap.maxMemory();
    }
}
