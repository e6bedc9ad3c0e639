package dev.overtake.engine.type;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** A growable array of bytes, of at most {@link #MAX_SIZE}. Numbers are written big-endian. */
public final class ByteSink {
    /** The limit on any one value, row or message. Growing beyond it fails with 54000. */
    public static final int MAX_SIZE = 256 << 20;

    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private byte[] array;
    private int size;

    public ByteSink() {
        this(32);
    }

    public ByteSink(int capacity) {
        array = new byte[capacity];
    }

    /** Returns {@code size} if a value may be that large, and fails with 54000 if not. */
    public static int checkSize(long size) {
        if (size > MAX_SIZE) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "requested length too large")
                    .detail("A value, row or message may take at most " + MAX_SIZE + " bytes.");
        }
        return (int) size;
    }

    /** The backing array, whose first {@link #size} bytes are the content. Any write may replace it. */
    public byte[] array() {
        return array;
    }

    public int size() {
        return size;
    }

    public void truncate(int newSize) {
        size = Objects.checkIndex(newSize, size + 1);
    }

    public void clear() {
        size = 0;
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(array, size);
    }

    /** A copy of the content, which must be valid UTF-8. */
    public Text toText() {
        return Text.wrap(toByteArray(), 0, size);
    }

    /** Appends {@code count} bytes of unspecified content for the caller to fill in, and returns their offset. */
    public int reserve(int count) {
        int offset = size;
        if (count > array.length - offset) {
            int needed = checkSize((long) offset + count);
            array = Arrays.copyOf(array, Math.clamp(2L * array.length, needed, MAX_SIZE));
        }
        size = offset + count;
        return offset;
    }

    public void putByte(int value) {
        int offset = reserve(1);
        array[offset] = (byte) value;
    }

    public void putShort(int value) {
        setShort(reserve(Short.BYTES), value);
    }

    public void putInt(int value) {
        setInt(reserve(Integer.BYTES), value);
    }

    public void putLong(long value) {
        int offset = reserve(Long.BYTES);
        LONG.set(array, offset, value);
    }

    /** Overwrites two bytes written earlier. */
    public void setShort(int offset, int value) {
        SHORT.set(array, offset, (short) value);
    }

    /** Overwrites four bytes written earlier, such as a length that was not yet known. */
    public void setInt(int offset, int value) {
        INT.set(array, offset, value);
    }

    public void put(byte[] bytes) {
        put(bytes, 0, bytes.length);
    }

    public void put(byte[] bytes, int offset, int length) {
        int target = reserve(length);
        System.arraycopy(bytes, offset, array, target, length);
    }

    public void put(Bytes bytes) {
        put(bytes.array(), bytes.offset(), bytes.length());
    }

    public void putRepeated(int value, int count) {
        int offset = reserve(count);
        Arrays.fill(array, offset, size, (byte) value);
    }

    /** Appends the string as UTF-8, with no terminator. */
    public void putString(String string) {
        put(string.getBytes(StandardCharsets.UTF_8));
    }

    /** Appends the number in decimal digits. */
    public void putDecimal(long value) {
        if (value < 0) {
            putByte('-');
        }
        // Counted downwards, because Long.MIN_VALUE has no positive counterpart.
        long rest = value < 0 ? value : -value;
        int digits = 1;
        for (long bound = -10; digits < 19 && rest <= bound; bound *= 10) {
            digits++;
        }
        int start = reserve(digits);
        for (int i = size - 1; i >= start; i--, rest /= 10) {
            array[i] = (byte) ('0' - rest % 10);
        }
    }

    /** Reads back a big-endian two's-complement integer of 1, 2, 4 or 8 bytes. */
    public static long readSigned(byte[] bytes, int offset, int width) {
        return switch (width) {
            case Byte.BYTES -> bytes[offset];
            case Short.BYTES -> (short) SHORT.get(bytes, offset);
            case Integer.BYTES -> (int) INT.get(bytes, offset);
            case Long.BYTES -> (long) LONG.get(bytes, offset);
            default -> throw new IllegalArgumentException("width " + width);
        };
    }
}
