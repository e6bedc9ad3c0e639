package dev.overtake.engine.type;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.util.List;

/** A string whose typmod limits the number of its characters. */
class VarcharType extends StringType {
    private static final int MAX_CHARACTERS = 10 << 20;

    private final String keyword;

    VarcharType() {
        this(1043, "varchar", "character varying", "varchar");
    }

    VarcharType(int oid, String name, String sqlName, String keyword) {
        super(oid, name, sqlName, VARIABLE, Category.STRING);
        this.keyword = keyword;
    }

    @Override
    public final String sqlName(int typmod) {
        return typmod == NO_TYPMOD ? sqlName() : sqlName() + "(" + (typmod - TYPMOD_BIAS) + ")";
    }

    @Override
    final int encodeTypmod(List<Integer> modifiers) {
        int limit = onlyModifier(modifiers);
        if (limit < 1) {
            throw invalidModifier("length for type " + keyword + " must be at least 1");
        } else if (limit > MAX_CHARACTERS) {
            throw invalidModifier("length for type " + keyword + " cannot exceed " + MAX_CHARACTERS);
        }
        return limit + TYPMOD_BIAS;
    }

    /** Even an assignment may cut off spaces. */
    @Override
    public void enforce(Values values, int slot, int typmod, boolean explicit) {
        Text value = values.text(slot);
        if (typmod == NO_TYPMOD || value.length() <= typmod - TYPMOD_BIAS) {
            return;
        }
        int end = value.advance(0, typmod - TYPMOD_BIAS);
        if (!explicit && value.withoutTrailingSpaces().length() > end) {
            throw new SqlException(SqlState.STRING_DATA_RIGHT_TRUNCATION, "value too long for type " + sqlName(typmod));
        }
        values.setObject(slot, value.slice(0, end));
    }
}
