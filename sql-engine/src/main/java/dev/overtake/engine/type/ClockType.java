package dev.overtake.engine.type;

import dev.overtake.engine.type.datetime.Timestamps;
import java.util.List;
import java.util.Locale;

/** A count of microseconds whose typmod is the number of fractional digits to keep of a second. */
abstract class ClockType extends WordType {
    ClockType(int oid, String name, String sqlName) {
        super(oid, name, sqlName, Long.BYTES, Category.DATETIME, long.class);
    }

    @Override
    public final String sqlName(int typmod) {
        return typmod == NO_TYPMOD ? sqlName() : sqlName().replace(" with", "(" + typmod + ") with");
    }

    @Override
    public final boolean inputDependsOnSession() {
        return true;
    }

    @Override
    final int encodeTypmod(List<Integer> modifiers) {
        return precision(onlyModifier(modifiers), this);
    }

    /** More digits than there are means all of them. */
    static int precision(int declared, Type type) {
        if (declared < 0) {
            throw invalidModifier(
                    type.name().toUpperCase(Locale.ROOT) + "(" + declared + ") precision must not be negative");
        }
        return Math.min(declared, Timestamps.MAX_PRECISION);
    }

    @Override
    public final void enforce(Values values, int slot, int typmod, boolean explicit) {
        if (typmod != NO_TYPMOD && Timestamps.isFinite(values.word(slot))) {
            values.setWord(slot, Timestamps.round(values.word(slot), typmod));
        }
    }
}
