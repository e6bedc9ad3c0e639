package dev.overtake.engine.row;

import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How the rows of a table are laid out in bytes, in memory and on disk alike. Immutable and shared.
 *
 * <pre>
 * | count: 2 bytes | null bits: one a column | a cell for each column | ... | 2nd variable value | 1st variable value |
 * </pre>
 *
 * A column of fixed width has its value in its cell. A variable one has the offset at which its value starts; the value
 * ends where that of the variable column before it starts, or with the row. An offset takes 1 byte in a row shorter
 * than 2^8, 2 in one shorter than 2^16, and otherwise 4. Numbers are big-endian.
 *
 * <p>Finding a column takes constant time, and needs to know only about those before it. So a layout reads rows that
 * were written with more columns than it has, and an index need not notice ADD COLUMN. Nor need the rows: one written
 * with fewer columns has the {@linkplain #absentValues absent values} in the rest. A dropped column keeps its place.
 */
public final class RowLayout {
    /** In place of a slot: no value is given for this column. */
    public static final int NO_SLOT = -1;

    private static final int COUNT_BYTES = Short.BYTES;
    private static final byte[] NO_COLUMNS = new byte[COUNT_BYTES];

    private final Type[] types;
    private final int[] widths;

    /** For each column, and one past the last: the bytes of the fixed cells before it, and the number of the others. */
    private final int[] fixedBefore;

    private final int[] variableBefore;

    /** For each column, the nearest variable one before it, or -1. */
    private final int[] previousVariable;

    private final byte[] absentValues;

    public RowLayout(List<Type> types) {
        this(types, NO_COLUMNS);
    }

    /** A layout as {@link #types} and {@link #absentValues} described it. */
    public RowLayout(List<Type> types, byte[] absentValues) {
        this.types = types.toArray(Type[]::new);
        this.absentValues = absentValues.clone();
        int count = types.size();
        widths = new int[count];
        fixedBefore = new int[count + 1];
        variableBefore = new int[count + 1];
        previousVariable = new int[count];
        for (int column = 0, previous = -1; column < count; column++) {
            widths[column] = this.types[column].storedWidth();
            boolean variable = isVariable(column);
            fixedBefore[column + 1] = fixedBefore[column] + (variable ? 0 : widths[column]);
            variableBefore[column + 1] = variableBefore[column] + (variable ? 1 : 0);
            previousVariable[column] = previous;
            previous = variable ? column : previous;
        }
    }

    /** How many columns there are, dropped ones included. */
    public int columnCount() {
        return types.length;
    }

    public Type type(int column) {
        return types[column];
    }

    public List<Type> types() {
        return List.of(types);
    }

    /** A row that holds what each column is in rows older than that column. Those that it lacks too are NULL. */
    public byte[] absentValues() {
        return absentValues.clone();
    }

    /** This layout with one more column, which is NULL in the rows that there are. */
    public RowLayout withColumn(Type type) {
        List<Type> more = new ArrayList<>(types());
        more.add(type);
        return new RowLayout(more, absentValues);
    }

    /** This layout with one more column, which has the value of the given slot in the rows that there are. */
    public RowLayout withColumn(Type type, Values values, int slot) {
        RowLayout wider = withColumn(type);
        int[] slots = new int[wider.columnCount()];
        Arrays.fill(slots, NO_SLOT);
        slots[columnCount()] = slot;
        return new RowLayout(wider.types(), wider.update(absentValues, values, slots, new ByteSink()));
    }

    public boolean isNull(byte[] row, int column) {
        return lacksValue(holder(row, column), column);
    }

    /** Whether two rows have the same bytes, or both NULL, in a column. */
    boolean storeAlike(byte[] row, byte[] other, int column) {
        byte[] left = holder(row, column);
        byte[] right = holder(other, column);
        if (lacksValue(left, column) || lacksValue(right, column)) {
            return lacksValue(left, column) == lacksValue(right, column);
        }
        int leftStart = start(left, column);
        int rightStart = start(right, column);
        return Arrays.equals(
                left,
                leftStart,
                leftStart + length(left, column, leftStart),
                right,
                rightStart,
                rightStart + length(right, column, rightStart));
    }

    /** Sets a slot to one column of a row. An object may point into the row rather than copy from it. */
    public void read(byte[] row, int column, Values values, int slot) {
        byte[] holder = holder(row, column);
        if (lacksValue(holder, column)) {
            values.setNull(slot);
        } else {
            int start = start(holder, column);
            types[column].load(holder, start, length(holder, column, start), values, slot);
        }
    }

    /**
     * A new row.
     *
     * @param slots for each of the {@link #columnCount} columns, the slot of its value, or {@link #NO_SLOT} for NULL
     * @param scratch overwritten; reuse it from row to row
     */
    public byte[] write(Values values, int[] slots, ByteSink scratch) {
        scratch.clear();
        for (int column = 0; column < types.length; column++) {
            stage(column, values, slots[column], scratch);
        }
        return assemble(scratch);
    }

    /** A copy of a row with some columns changed. Like {@link #write}, except that {@link #NO_SLOT} keeps the value. */
    public byte[] update(byte[] row, Values values, int[] slots, ByteSink scratch) {
        if (keepsShape(row, slots)) {
            return patch(row.clone(), values, slots, scratch);
        }
        scratch.clear();
        for (int column = 0; column < types.length; column++) {
            if (slots[column] != NO_SLOT || isNull(row, column)) {
                stage(column, values, slots[column], scratch);
            } else {
                byte[] holder = holder(row, column);
                int start = start(holder, column);
                int length = length(holder, column, start);
                scratch.putInt(length);
                scratch.put(holder, start, length);
            }
        }
        return assemble(scratch);
    }

    private boolean keepsShape(byte[] row, int[] slots) {
        for (int column = 0; column < types.length; column++) {
            if (slots[column] != NO_SLOT && isVariable(column)) {
                return false;
            }
        }
        return count(row) == types.length;
    }

    private byte[] patch(byte[] row, Values values, int[] slots, ByteSink scratch) {
        for (int column = 0; column < types.length; column++) {
            int slot = slots[column];
            if (slot == NO_SLOT) {
                continue;
            }
            setNullBit(row, column, values.isNull(slot));
            if (!values.isNull(slot)) {
                scratch.clear();
                types[column].store(values, slot, scratch);
                System.arraycopy(scratch.array(), 0, row, cell(row, column), widths[column]);
            }
        }
        return row;
    }

    /** Appends a value after its length, or the length -1 for NULL: where it goes depends on the size of them all. */
    private void stage(int column, Values values, int slot, ByteSink staged) {
        int lengthAt = staged.size();
        staged.putInt(-1);
        if (slot != NO_SLOT && !values.isNull(slot)) {
            types[column].store(values, slot, staged);
            staged.setInt(lengthAt, staged.size() - lengthAt - Integer.BYTES);
        }
    }

    private byte[] assemble(ByteSink staged) {
        byte[] source = staged.array();
        var row = new byte[rowLength(source)];
        putUnsigned(row, 0, COUNT_BYTES, types.length);
        int variableStart = row.length;
        for (int column = 0, from = 0; column < types.length; column++) {
            int length = (int) ByteSink.readSigned(source, from, Integer.BYTES);
            from += Integer.BYTES;
            if (length < 0) {
                setNullBit(row, column, true);
                length = 0;
            }
            int to = cell(row, column);
            if (isVariable(column)) {
                variableStart -= length;
                putUnsigned(row, to, offsetWidth(row.length), variableStart);
                to = variableStart;
            }
            System.arraycopy(source, from, row, to, length);
            from += length;
        }
        return row;
    }

    private int rowLength(byte[] staged) {
        int withoutOffsets = firstCell(types.length) + fixedBefore[types.length];
        for (int column = 0, from = 0; column < types.length; column++) {
            int length = Math.max(0, (int) ByteSink.readSigned(staged, from, Integer.BYTES));
            withoutOffsets += isVariable(column) ? length : 0;
            from += Integer.BYTES + length;
        }
        int offsets = variableBefore[types.length];
        int width = Byte.BYTES;
        while (offsetWidth(withoutOffsets + width * offsets) > width) {
            width *= 2;
        }
        return withoutOffsets + width * offsets;
    }

    private boolean isVariable(int column) {
        return widths[column] == Type.VARIABLE;
    }

    private byte[] holder(byte[] row, int column) {
        return column < count(row) ? row : absentValues;
    }

    private int cell(byte[] row, int column) {
        return firstCell(count(row)) + fixedBefore[column] + variableBefore[column] * offsetWidth(row.length);
    }

    private int start(byte[] row, int column) {
        int cell = cell(row, column);
        return isVariable(column) ? unsigned(row, cell, offsetWidth(row.length)) : cell;
    }

    private int length(byte[] row, int column, int start) {
        if (!isVariable(column)) {
            return widths[column];
        }
        int previous = previousVariable[column];
        return (previous < 0 ? row.length : start(row, previous)) - start;
    }

    private static int count(byte[] row) {
        return unsigned(row, 0, COUNT_BYTES);
    }

    private static int firstCell(int count) {
        return COUNT_BYTES + ((count + 7) >>> 3);
    }

    private static int offsetWidth(int rowLength) {
        return rowLength < 1 << 8 ? Byte.BYTES : rowLength < 1 << 16 ? Short.BYTES : Integer.BYTES;
    }

    private static boolean lacksValue(byte[] row, int column) {
        return column >= count(row) || (row[COUNT_BYTES + (column >>> 3)] & (1 << (column & 7))) != 0;
    }

    private static void setNullBit(byte[] row, int column, boolean isNull) {
        int at = COUNT_BYTES + (column >>> 3);
        int bit = 1 << (column & 7);
        row[at] = (byte) (isNull ? row[at] | bit : row[at] & ~bit);
    }

    private static int unsigned(byte[] row, int at, int width) {
        return switch (width) {
            case Byte.BYTES -> row[at] & 0xff;
            case Short.BYTES -> (row[at] & 0xff) << 8 | (row[at + 1] & 0xff);
            default -> (int) ByteSink.readSigned(row, at, Integer.BYTES);
        };
    }

    private static void putUnsigned(byte[] row, int at, int width, int value) {
        for (int i = 0; i < width; i++) {
            row[at + i] = (byte) (value >>> (Byte.SIZE * (width - 1 - i)));
        }
    }
}
