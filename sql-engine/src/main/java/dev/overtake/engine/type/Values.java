package dev.overtake.engine.type;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A register file: numbered slots, each NULL or holding a word or an object, as its {@link Type} decides.
 *
 * <p>Only the array that the slot's type uses is meaningful, and neither is while the slot is NULL. See {@link Types}
 * for what each type keeps there.
 */
public class Values {
    public final long[] words;
    public final @Nullable Object[] objects;
    public final boolean[] nulls;

    public Values(int slots) {
        words = new long[slots];
        objects = new Object[slots];
        nulls = new boolean[slots];
    }

    public final int size() {
        return words.length;
    }

    public final boolean isNull(int slot) {
        return nulls[slot];
    }

    public final long word(int slot) {
        return words[slot];
    }

    public final boolean bool(int slot) {
        return words[slot] != 0;
    }

    /** A float4 or float8. */
    public final double real(int slot) {
        return Double.longBitsToDouble(words[slot]);
    }

    /** The object in a slot that is not NULL. */
    public final Object object(int slot) {
        return Objects.requireNonNull(objects[slot]);
    }

    public final Text text(int slot) {
        return (Text) object(slot);
    }

    public final void setNull(int slot) {
        nulls[slot] = true;
    }

    public final void setWord(int slot, long word) {
        words[slot] = word;
        nulls[slot] = false;
    }

    public final void setBool(int slot, boolean value) {
        setWord(slot, value ? 1 : 0);
    }

    public final void setReal(int slot, double value) {
        setWord(slot, Double.doubleToRawLongBits(value));
    }

    /** Sets the slot to {@code value}, or to NULL if that is null. */
    public final void setObject(int slot, @Nullable Object value) {
        objects[slot] = value;
        nulls[slot] = value == null;
    }

    /** Sets {@code slot} to whatever {@code source} has in {@code sourceSlot}. */
    public final void copy(int slot, Values source, int sourceSlot) {
        words[slot] = source.words[sourceSlot];
        objects[slot] = source.objects[sourceSlot];
        nulls[slot] = source.nulls[sourceSlot];
    }
}
