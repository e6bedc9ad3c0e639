package dev.overtake.engine.buffer;

/**
 * The numbers of a buffer's rows, in stable order. Runs that fit the processor's cache are sorted at once; a heap
 * merges them as rows are asked for.
 */
final class SortedRuns {
    static final int END = -1;

    private static final int RUN_ROWS = 8192;
    private static final int ENTRY_BYTES = Long.BYTES + Integer.BYTES;

    /** Row numbers, each with its {@linkplain RowOrder#abbreviate abbreviation}. */
    private static final class Run {
        final long[] abbreviations;
        final int[] rows;
        int position;

        Run(int length) {
            abbreviations = new long[length];
            rows = new int[length];
        }
    }

    private final RowBuffer buffer;
    private final RowOrder order;
    private final Workspace workspace;
    private final long reservedBytes;
    private final Run[] heap;
    private int heapSize;

    SortedRuns(RowBuffer buffer, RowOrder order, Workspace workspace) {
        this.buffer = buffer;
        this.order = order;
        this.workspace = workspace;
        reservedBytes = (long) buffer.size() * ENTRY_BYTES;
        workspace.reserve(reservedBytes);
        heapSize = Math.ceilDiv(buffer.size(), RUN_ROWS);
        heap = new Run[heapSize];
        for (int i = 0; i < heapSize; i++) {
            heap[i] = sort(i * RUN_ROWS, Math.min(RUN_ROWS, buffer.size() - i * RUN_ROWS));
        }
        for (int i = heapSize / 2 - 1; i >= 0; i--) {
            siftDown(i);
        }
    }

    /** The next row's number, or {@link #END}. */
    int next() {
        if (heapSize == 0) {
            return END;
        }
        workspace.preemptionPoint();
        Run least = heap[0];
        int row = least.rows[least.position++];
        if (least.position == least.rows.length) {
            heap[0] = heap[--heapSize];
        }
        siftDown(0);
        return row;
    }

    void release() {
        workspace.release(reservedBytes);
    }

    private Run sort(int firstRow, int length) {
        var from = new Run(length);
        for (int i = 0; i < length; i++) {
            from.rows[i] = firstRow + i;
            from.abbreviations[i] = order.abbreviate(buffer, firstRow + i);
            workspace.preemptionPoint();
        }
        var to = new Run(length);
        for (int width = 1; width < length; width *= 2) {
            for (int start = 0; start < length; start += 2 * width) {
                merge(from, start, Math.min(start + width, length), Math.min(start + 2 * width, length), to);
            }
            Run merged = to;
            to = from;
            from = merged;
        }
        return from;
    }

    private void merge(Run from, int start, int middle, int end, Run to) {
        int left = start;
        int right = middle;
        for (int i = start; i < end; i++) {
            int taken = right == end || (left < middle && precedes(from, left, from, right)) ? left++ : right++;
            to.abbreviations[i] = from.abbreviations[taken];
            to.rows[i] = from.rows[taken];
            // A step takes nanoseconds, so a point at each would spend the sort reading the clock.
            if ((i & 7) == 0) {
                workspace.preemptionPoint();
            }
        }
    }

    private void siftDown(int start) {
        Run sinking = heap[start];
        int hole = start;
        for (int child = 2 * hole + 1; child < heapSize; child = 2 * hole + 1) {
            if (child + 1 < heapSize && precedes(heap[child + 1], heap[child])) {
                child++;
            }
            if (precedes(sinking, heap[child])) {
                break;
            }
            heap[hole] = heap[child];
            hole = child;
        }
        heap[hole] = sinking;
    }

    private boolean precedes(Run left, Run right) {
        return precedes(left, left.position, right, right.position);
    }

    private boolean precedes(Run left, int i, Run right, int j) {
        if (left.abbreviations[i] != right.abbreviations[j]) {
            return left.abbreviations[i] < right.abbreviations[j];
        }
        int comparison = order.compare(buffer, left.rows[i], right.rows[j]);
        return comparison != 0 ? comparison < 0 : left.rows[i] < right.rows[j];
    }
}
