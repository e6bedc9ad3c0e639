package dev.overtake.engine.type;

/** A type whose values are signed words, which order as such and are sent and stored as big-endian integers. */
abstract class WordType extends Type {
    WordType(int oid, String name, String sqlName, int length, Category category, Class<?> carrier) {
        super(oid, name, sqlName, length, category, carrier);
    }

    @Override
    public void receive(byte[] bytes, int offset, int length, Values values, int slot) {
        checkBinaryLength(length, length());
        load(bytes, offset, length, values, slot);
        values.setWord(slot, received(values.word(slot)));
    }

    /** Checks a word that a client sent. */
    long received(long word) {
        return word;
    }

    @Override
    public final void send(Values values, int slot, ByteSink out) {
        store(values, slot, out);
    }

    /** A signed word that orders as the value does, and is the same for equal values. */
    long rank(long word) {
        return word;
    }

    @Override
    public final int compare(Values left, int leftSlot, Values right, int rightSlot) {
        return Long.compare(rank(left.word(leftSlot)), rank(right.word(rightSlot)));
    }

    @Override
    public final int hash(Values values, int slot) {
        return mix(rank(values.word(slot)));
    }

    @Override
    public final void encodeKey(Values values, int slot, ByteSink out) {
        encodeWord(rank(values.word(slot)), out);
    }

    /** Appends a byte that orders by sign and size, and then only those bytes of the word that are not all sign. */
    static void encodeWord(long word, ByteSink out) {
        int size = Long.BYTES - Long.numberOfLeadingZeros(word < 0 ? ~word : word) / Byte.SIZE;
        out.putByte(word < 0 ? 0x7f - size : 0x80 + size);
        putLowBytes(word, size, out);
    }

    static void putLowBytes(long word, int count, ByteSink out) {
        int offset = out.reserve(count);
        byte[] array = out.array();
        for (int i = 0; i < count; i++) {
            array[offset + i] = (byte) (word >> (Byte.SIZE * (count - 1 - i)));
        }
    }

    @Override
    public final int storedWidth() {
        return length();
    }

    @Override
    public void store(Values values, int slot, ByteSink out) {
        putLowBytes(values.word(slot), length(), out);
    }

    @Override
    public void load(byte[] row, int offset, int length, Values values, int slot) {
        values.setWord(slot, ByteSink.readSigned(row, offset, length()));
    }
}
