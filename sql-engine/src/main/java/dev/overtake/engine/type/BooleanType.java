package dev.overtake.engine.type;

import java.util.Locale;

final class BooleanType extends WordType {
    BooleanType() {
        super(16, "bool", "boolean", 1, Category.BOOLEAN, boolean.class);
    }

    @Override
    public boolean isPreferred() {
        return true;
    }

    /** Any prefix of a word will do, unless it is ambiguous. */
    @Override
    public void parse(Text text, SessionContext session, Values values, int slot) {
        String word = text.strip().toString().toLowerCase(Locale.ROOT);
        boolean yes = "true".startsWith(word) || "yes".startsWith(word) || "on".startsWith(word) || word.equals("1");
        boolean no = "false".startsWith(word) || "no".startsWith(word) || "off".startsWith(word) || word.equals("0");
        if (yes == no) {
            throw invalidSyntax(text);
        }
        values.setBool(slot, yes);
    }

    @Override
    public void format(Values values, int slot, SessionContext session, ByteSink out) {
        out.putByte(values.bool(slot) ? 't' : 'f');
    }

    @Override
    long received(long word) {
        return word == 0 ? 0 : 1;
    }
}
