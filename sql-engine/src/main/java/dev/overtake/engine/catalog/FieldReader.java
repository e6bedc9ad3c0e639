package dev.overtake.engine.catalog;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads what a {@link FieldWriter} wrote. */
final class FieldReader {
    private final ByteBuffer in;

    FieldReader(byte[] row) {
        in = ByteBuffer.wrap(row);
    }

    long number() {
        long zigzag = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = in.get();
            zigzag |= (next & 0x7fL) << shift;
            if (next >= 0) {
                break;
            }
        }
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }

    int integer() {
        return Math.toIntExact(number());
    }

    boolean flag() {
        return number() != 0;
    }

    byte[] bytes() {
        var value = new byte[integer()];
        in.get(value);
        return value;
    }

    String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    <T> List<T> list(Supplier<T> readElement) {
        List<T> elements = new ArrayList<>();
        for (int left = integer(); left > 0; left--) {
            elements.add(readElement.get());
        }
        return elements;
    }
}
