package dev.overtake.engine.type;

import dev.overtake.engine.type.datetime.DateTimeParser;
import dev.overtake.engine.type.datetime.DateTimeText;
import dev.overtake.engine.type.datetime.Timestamps;

/** A reading of a clock or, with time zone, an instant, which is shown in the session's zone. */
final class TimestampType extends ClockType {
    private final boolean zoned;

    TimestampType(int oid, String name, boolean zoned) {
        super(oid, name, zoned ? "timestamp with time zone" : "timestamp without time zone");
        this.zoned = zoned;
    }

    @Override
    public boolean isPreferred() {
        return zoned;
    }

    @Override
    public void parse(Text text, SessionContext session, Values values, int slot) {
        long now = session.transactionStartMicros();
        values.setWord(
                slot,
                zoned
                        ? DateTimeParser.instant(text.toString(), session.timeZone(), now)
                        : DateTimeParser.timestamp(text.toString(), session.timeZone(), now));
    }

    @Override
    public void format(Values values, int slot, SessionContext session, ByteSink out) {
        out.putString(DateTimeText.timestamp(values.word(slot), zoned ? session.timeZone() : null));
    }

    @Override
    long received(long word) {
        return Timestamps.isFinite(word) ? Timestamps.checked(word) : word;
    }
}
