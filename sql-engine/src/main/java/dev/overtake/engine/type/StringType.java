package dev.overtake.engine.type;

/** A type whose values are {@link Text}, which is also their text, binary and stored form. */
class StringType extends Type {
    StringType(int oid, String name, String sqlName, int length, Category category) {
        super(oid, name, sqlName, length, category, Text.class);
    }

    @Override
    public final boolean isPreferred() {
        return name().equals("text");
    }

    /** The value that an input stands for. */
    Text accept(Text input) {
        return input;
    }

    /** The part of a value that comparisons look at. */
    Text significant(Text value) {
        return value;
    }

    @Override
    public final void parse(Text text, SessionContext session, Values values, int slot) {
        values.setObject(slot, accept(text));
    }

    @Override
    public final void format(Values values, int slot, SessionContext session, ByteSink out) {
        out.put(values.text(slot));
    }

    @Override
    public final Text toText(Values values, int slot, SessionContext session) {
        return values.text(slot);
    }

    @Override
    public final void receive(byte[] bytes, int offset, int length, Values values, int slot) {
        values.setObject(slot, accept(Text.validate(bytes, offset, length)));
    }

    @Override
    public final void send(Values values, int slot, ByteSink out) {
        out.put(values.text(slot));
    }

    @Override
    public final int compare(Values left, int leftSlot, Values right, int rightSlot) {
        return significant(left.text(leftSlot)).compareTo(significant(right.text(rightSlot)));
    }

    @Override
    public final int hash(Values values, int slot) {
        return mix(significant(values.text(slot)).hashCode());
    }

    /** Text has no zero byte, so one can end it. */
    @Override
    public final void encodeKey(Values values, int slot, ByteSink out) {
        out.put(significant(values.text(slot)));
        out.putByte(0);
    }

    @Override
    public final boolean sharesKeysWith(Type other) {
        return other instanceof StringType
                && other.category() == category()
                && (other instanceof BpcharType) == (this instanceof BpcharType);
    }

    @Override
    public final void store(Values values, int slot, ByteSink out) {
        out.put(values.text(slot));
    }

    @Override
    public final void load(byte[] row, int offset, int length, Values values, int slot) {
        values.setObject(slot, Text.wrap(row, offset, length));
    }
}
