package dev.overtake.engine.type;

/** An unsigned integer of 4 bytes. A negative input stands for the unsigned number that has its bits. */
final class OidType extends WordType {
    private static final long MAX = 0xffff_ffffL;

    OidType() {
        super(26, "oid", "oid", Integer.BYTES, Category.NUMERIC, long.class);
    }

    @Override
    public boolean isPreferred() {
        return true;
    }

    @Override
    public void parse(Text text, SessionContext session, Values values, int slot) {
        values.setWord(slot, IntegerType.parse(text, Integer.MIN_VALUE, MAX, this) & MAX);
    }

    @Override
    public void format(Values values, int slot, SessionContext session, ByteSink out) {
        out.putDecimal(values.word(slot));
    }

    @Override
    public void load(byte[] row, int offset, int length, Values values, int slot) {
        values.setWord(slot, ByteSink.readSigned(row, offset, Integer.BYTES) & MAX);
    }
}
