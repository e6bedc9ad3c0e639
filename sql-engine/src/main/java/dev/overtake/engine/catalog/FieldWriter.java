package dev.overtake.engine.catalog;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/** Writes the fields that {@link CatalogFormat} is made of. */
final class FieldWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    FieldWriter number(long value) {
        long zigzag = (value << 1) ^ (value >> 63);
        for (; (zigzag & ~0x7fL) != 0; zigzag >>>= 7) {
            out.write((int) zigzag | 0x80);
        }
        out.write((int) zigzag);
        return this;
    }

    FieldWriter flag(boolean value) {
        return number(value ? 1 : 0);
    }

    FieldWriter bytes(byte[] value) {
        number(value.length);
        out.writeBytes(value);
        return this;
    }

    FieldWriter text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    <T> FieldWriter list(List<T> elements, Consumer<T> writeElement) {
        number(elements.size());
        elements.forEach(writeElement);
        return this;
    }

    FieldWriter integers(List<Integer> values) {
        return list(values, value -> number(value));
    }

    byte[] toBytes() {
        return out.toByteArray();
    }
}
