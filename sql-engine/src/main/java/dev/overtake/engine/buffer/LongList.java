package dev.overtake.engine.buffer;

import java.util.Arrays;

/** A list of longs in chunks. Its first chunk starts small. */
public final class LongList {
    private static final int SHIFT = 12;
    private static final int CHUNK = 1 << SHIFT;
    private static final int MASK = CHUNK - 1;
    private static final int FIRST_CAPACITY = 16;
    private static final long[][] NO_CHUNKS = {};

    /** Zeroing a chunk takes about as long as this many rows do elsewhere. */
    private static final int POINTS_PER_CHUNK = 32;

    private final Workspace workspace;
    private long[][] chunks = NO_CHUNKS;
    private int capacity;
    private int size;

    public LongList(Workspace workspace) {
        this.workspace = workspace;
    }

    public int size() {
        return size;
    }

    public long get(int index) {
        return chunks[index >>> SHIFT][index & MASK];
    }

    public void set(int index, long value) {
        chunks[index >>> SHIFT][index & MASK] = value;
    }

    public void add(long value) {
        padTo(size + 1);
        set(size - 1, value);
    }

    /** Appends zeros until there are at least {@code count} elements. */
    public void padTo(int count) {
        while (capacity < count) {
            grow(count);
        }
        size = Math.max(size, count);
    }

    /** Drops all elements, and gives back their memory. */
    public void clear() {
        workspace.release((long) capacity * Long.BYTES);
        chunks = NO_CHUNKS;
        capacity = 0;
        size = 0;
    }

    private void grow(int wanted) {
        int index = capacity >>> SHIFT;
        int length = index > 0 ? CHUNK : Math.clamp(Math.max(wanted, 4L * capacity), FIRST_CAPACITY, CHUNK);
        int added = length - (capacity & MASK);
        workspace.reserve((long) added * Long.BYTES);
        if (index == chunks.length) {
            chunks = Arrays.copyOf(chunks, 2 * index + 1);
        }
        chunks[index] = (capacity & MASK) == 0 ? new long[length] : Arrays.copyOf(chunks[index], length);
        capacity += added;
        for (int i = 0; index > 0 && i < POINTS_PER_CHUNK; i++) {
            workspace.preemptionPoint();
        }
    }
}
