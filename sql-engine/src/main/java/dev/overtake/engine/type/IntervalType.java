package dev.overtake.engine.type;

import dev.overtake.engine.type.datetime.DateTimeText;
import dev.overtake.engine.type.datetime.Interval;
import dev.overtake.engine.type.datetime.IntervalParser;
import dev.overtake.engine.type.datetime.Timestamps;
import dev.overtake.engine.type.datetime.Unit;
import java.util.List;

/** Intervals, sent and stored as microseconds, days and months. A typmod limits the digits of the seconds. */
final class IntervalType extends Type {
    private static final int BYTES = 16;

    /** The upper half of a typmod says which fields are kept. */
    private static final int ALL_FIELDS = 0x7fff << Short.SIZE;

    IntervalType() {
        super(1186, "interval", "interval", BYTES, Category.TIMESPAN, Interval.class);
    }

    @Override
    public String sqlName(int typmod) {
        return typmod == NO_TYPMOD ? sqlName() : "interval(" + (typmod & ~ALL_FIELDS) + ")";
    }

    @Override
    public boolean isPreferred() {
        return true;
    }

    @Override
    public void parse(Text text, SessionContext session, Values values, int slot) {
        values.setObject(slot, IntervalParser.parse(text.toString(), Unit.SECOND));
    }

    @Override
    public void format(Values values, int slot, SessionContext session, ByteSink out) {
        out.putString(DateTimeText.interval((Interval) values.object(slot)));
    }

    @Override
    public void receive(byte[] bytes, int offset, int length, Values values, int slot) {
        checkBinaryLength(length, BYTES);
        load(bytes, offset, length, values, slot);
    }

    @Override
    public void send(Values values, int slot, ByteSink out) {
        store(values, slot, out);
    }

    @Override
    int encodeTypmod(List<Integer> modifiers) {
        return ALL_FIELDS | ClockType.precision(onlyModifier(modifiers), this);
    }

    @Override
    public void enforce(Values values, int slot, int typmod, boolean explicit) {
        if (typmod != NO_TYPMOD) {
            var value = (Interval) values.object(slot);
            long fraction = value.micros() % Timestamps.SECOND;
            long change = Timestamps.round(fraction, typmod & ~ALL_FIELDS) - fraction;
            values.setObject(slot, value.add(new Interval(0, 0, change)));
        }
    }

    @Override
    public int compare(Values left, int leftSlot, Values right, int rightSlot) {
        return ((Interval) left.object(leftSlot)).compareTo((Interval) right.object(rightSlot));
    }

    @Override
    public int hash(Values values, int slot) {
        var value = (Interval) values.object(slot);
        return mix(value.wholeDays() * Timestamps.DAY + value.spareMicros());
    }

    @Override
    public void encodeKey(Values values, int slot, ByteSink out) {
        var value = (Interval) values.object(slot);
        WordType.encodeWord(value.wholeDays(), out);
        WordType.encodeWord(value.spareMicros(), out);
    }

    @Override
    public int storedWidth() {
        return BYTES;
    }

    @Override
    public void store(Values values, int slot, ByteSink out) {
        var value = (Interval) values.object(slot);
        out.putLong(value.micros());
        out.putInt(value.days());
        out.putInt(value.months());
    }

    @Override
    public void load(byte[] row, int offset, int length, Values values, int slot) {
        long micros = ByteSink.readSigned(row, offset, Long.BYTES);
        long days = ByteSink.readSigned(row, offset + Long.BYTES, Integer.BYTES);
        long months = ByteSink.readSigned(row, offset + Long.BYTES + Integer.BYTES, Integer.BYTES);
        values.setObject(slot, Interval.of(months, days, micros));
    }
}
