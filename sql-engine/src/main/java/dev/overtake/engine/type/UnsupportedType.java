package dev.overtake.engine.type;

import dev.overtake.engine.error.SqlException;
import java.util.List;

/** A type of PostgreSQL's that is known by name and OID, so that its use is refused rather than called a mistake. */
final class UnsupportedType extends Type {
    UnsupportedType(int oid, String name, String sqlName, Category category, Class<?> carrier) {
        super(oid, name, sqlName, VARIABLE, category, carrier);
    }

    @Override
    public boolean isSupported() {
        return false;
    }

    @Override
    public void parse(Text text, SessionContext session, Values values, int slot) {
        throw refusal();
    }

    @Override
    public void format(Values values, int slot, SessionContext session, ByteSink out) {
        throw refusal();
    }

    @Override
    public void receive(byte[] bytes, int offset, int length, Values values, int slot) {
        throw refusal();
    }

    @Override
    public void send(Values values, int slot, ByteSink out) {
        throw refusal();
    }

    @Override
    int encodeTypmod(List<Integer> modifiers) {
        throw refusal();
    }

    @Override
    public int compare(Values left, int leftSlot, Values right, int rightSlot) {
        throw refusal();
    }

    @Override
    public int hash(Values values, int slot) {
        throw refusal();
    }

    @Override
    public void encodeKey(Values values, int slot, ByteSink out) {
        throw refusal();
    }

    @Override
    public void store(Values values, int slot, ByteSink out) {
        throw refusal();
    }

    @Override
    public void load(byte[] row, int offset, int length, Values values, int slot) {
        throw refusal();
    }

    private SqlException refusal() {
        return SqlException.unsupported("type " + sqlName());
    }
}
