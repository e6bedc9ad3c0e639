package dev.overtake.engine.type;

import dev.overtake.engine.type.datetime.DateTimeParser;
import dev.overtake.engine.type.datetime.DateTimeText;
import dev.overtake.engine.type.datetime.Dates;
import dev.overtake.engine.type.datetime.Timestamps;

/** A time of day, from 00:00 to 24:00 inclusive. */
final class TimeType extends ClockType {
    TimeType() {
        super(1083, "time", "time without time zone");
    }

    @Override
    public void parse(Text text, SessionContext session, Values values, int slot) {
        values.setWord(
                slot, DateTimeParser.time(text.toString(), session.timeZone(), session.transactionStartMicros()));
    }

    @Override
    public void format(Values values, int slot, SessionContext session, ByteSink out) {
        out.putString(DateTimeText.time(values.word(slot)));
    }

    @Override
    long received(long word) {
        if (word < 0 || word > Timestamps.DAY) {
            throw Dates.outOfRange("time");
        }
        return word;
    }
}
