package dev.overtake.engine.buffer;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.Bytes;
import dev.overtake.engine.type.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A list of rows, numbered from zero. Its first chunk starts small, because most lists stay so. */
public final class RowBuffer {
    private static final int FIRST_ROWS = 8;
    private static final int MAX_ROWS = 1 << 29;
    private static final int REFERENCE_BYTES = 4;
    private static final int OBJECT_BYTES = 32;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Chunk(long[] words, @Nullable Object[] objects, boolean[] nulls) {}

    private static final Chunk[] NO_CHUNKS = {};

    private final RowShape shape;
    private final Workspace workspace;
    private final int width;
    private final int shift;
    private final int mask;
    private Chunk[] chunks = NO_CHUNKS;
    private int capacity;
    private int size;
    private long reservedBytes;

    public RowBuffer(RowShape shape, Workspace workspace) {
        this.shape = shape;
        this.workspace = workspace;
        width = shape.slots.length;
        shift = shape.chunkShift;
        mask = (1 << shift) - 1;
    }

    public int size() {
        return size;
    }

    /** Appends the row in the shape's slots, and returns its number. */
    public int add(Values values) {
        return add(values, shape.slots);
    }

    int add(Values values, int[] slots) {
        if (size == capacity) {
            grow();
        }
        Chunk chunk = chunks[size >>> shift];
        int at = size & mask;
        for (int column = 0; column < width; column++) {
            int slot = slots[column];
            boolean isNull = values.nulls[slot];
            chunk.nulls[at * width + column] = isNull;
            if (shape.isWord[column]) {
                chunk.words[at * shape.wordCount + shape.cell[column]] = values.words[slot];
            } else if (!isNull) {
                Object object = values.objects[slot];
                reserve(OBJECT_BYTES + (object instanceof Bytes bytes ? (long) bytes.length() : 0));
                chunk.objects[at * shape.objectCount + shape.cell[column]] = object;
            }
        }
        return size++;
    }

    /** Puts a row back into the shape's slots. */
    public void load(int row, Values values) {
        for (int column = 0; column < width; column++) {
            load(row, column, values, shape.slots[column]);
        }
    }

    void load(int row, int column, Values values, int slot) {
        Chunk chunk = chunks[row >>> shift];
        int at = row & mask;
        values.nulls[slot] = chunk.nulls[at * width + column];
        if (shape.isWord[column]) {
            values.words[slot] = chunk.words[at * shape.wordCount + shape.cell[column]];
        } else {
            values.objects[slot] = chunk.objects[at * shape.objectCount + shape.cell[column]];
        }
    }

    boolean isNull(int row, int column) {
        return chunks[row >>> shift].nulls[(row & mask) * width + column];
    }

    long word(int row, int column) {
        return chunks[row >>> shift].words[(row & mask) * shape.wordCount + shape.cell[column]];
    }

    /** Compares a cell with a slot, neither of them null. It overwrites the first slot of {@code scratch}. */
    int compare(int row, int column, Values values, int slot, Values scratch) {
        if (shape.isIntegral[column]) {
            return Long.compare(word(row, column), values.words[slot]);
        }
        load(row, column, scratch, 0);
        return shape.types[column].compare(scratch, 0, values, slot);
    }

    /** Drops all rows, and gives back their memory. */
    public void clear() {
        workspace.release(reservedBytes);
        reservedBytes = 0;
        chunks = NO_CHUNKS;
        capacity = 0;
        size = 0;
    }

    private void grow() {
        if (capacity >= MAX_ROWS) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "too many intermediate rows");
        }
        int index = capacity >>> shift;
        int fullRows = mask + 1;
        int rows = index > 0 ? fullRows : Math.min(fullRows, Math.max(FIRST_ROWS, capacity * 4));
        int added = rows - (capacity & mask);
        reserve(added * ((long) Long.BYTES * shape.wordCount + (long) REFERENCE_BYTES * shape.objectCount + width));
        var chunk = new Chunk(
                new long[rows * shape.wordCount], new Object[rows * shape.objectCount], new boolean[rows * width]);
        if (index == chunks.length) {
            chunks = Arrays.copyOf(chunks, 2 * index + 1);
        } else if (index == 0) {
            Chunk old = chunks[0];
            System.arraycopy(old.words, 0, chunk.words, 0, old.words.length);
            System.arraycopy(old.objects, 0, chunk.objects, 0, old.objects.length);
            System.arraycopy(old.nulls, 0, chunk.nulls, 0, old.nulls.length);
        }
        chunks[index] = chunk;
        capacity += added;
    }

    private void reserve(long bytes) {
        workspace.reserve(bytes);
        reservedBytes += bytes;
    }
}
