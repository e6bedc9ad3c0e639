package dev.overtake.engine.type;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An immutable slice of an array, often of a stored row: a bytea or a uuid. It orders as unsigned bytes. */
public sealed class Bytes implements Comparable<Bytes> permits Text {
    private final byte[] array;
    private final int offset;
    private final int length;

    /** Shares the array, so that range of it must never change. */
    public Bytes(byte[] array, int offset, int length) {
        this.array = array;
        this.offset = offset;
        this.length = length;
    }

    /** The backing array. Never modify it. */
    public final byte[] array() {
        return array;
    }

    public final int offset() {
        return offset;
    }

    /** In bytes. */
    public final int length() {
        return length;
    }

    public final byte byteAt(int index) {
        return array[offset + index];
    }

    /** Whether {@code part} occurs at the given byte index. */
    public final boolean hasAt(int index, Bytes part) {
        int from = offset + index;
        return part.length <= length - index
                && Arrays.equals(array, from, from + part.length, part.array, part.offset, part.offset + part.length);
    }

    @Override
    public final int compareTo(Bytes other) {
        return Arrays.compareUnsigned(
                array, offset, offset + length, other.array, other.offset, other.offset + other.length);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Bytes that && length == that.length && hasAt(0, that);
    }

    @Override
    public final int hashCode() {
        int hash = 0;
        for (int i = offset; i < offset + length; i++) {
            hash = 31 * hash + array[i];
        }
        return hash;
    }

    @Override
    public String toString() {
        return "\\x" + HexFormat.of().formatHex(array, offset, offset + length);
    }
}
