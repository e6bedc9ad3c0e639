package dev.overtake.engine.type;

import dev.overtake.engine.type.datetime.DateTimeParser;
import dev.overtake.engine.type.datetime.DateTimeText;
import dev.overtake.engine.type.datetime.Dates;

final class DateType extends WordType {
    DateType() {
        super(1082, "date", "date", Integer.BYTES, Category.DATETIME, long.class);
    }

    @Override
    public boolean inputDependsOnSession() {
        return true;
    }

    @Override
    public void parse(Text text, SessionContext session, Values values, int slot) {
        values.setWord(
                slot, DateTimeParser.date(text.toString(), session.timeZone(), session.transactionStartMicros()));
    }

    @Override
    public void format(Values values, int slot, SessionContext session, ByteSink out) {
        out.putString(DateTimeText.date(values.word(slot)));
    }

    @Override
    long received(long word) {
        return Dates.isFinite(word) ? Dates.checked(word) : word;
    }
}
