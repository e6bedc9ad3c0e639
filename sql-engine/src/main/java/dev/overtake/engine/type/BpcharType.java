package dev.overtake.engine.type;

import java.util.Arrays;

/** The blank-padded {@code character(n)}. */
final class BpcharType extends VarcharType {
    BpcharType() {
        super(1042, "bpchar", "character", "char");
    }

    @Override
    Text significant(Text value) {
        return value.withoutTrailingSpaces();
    }

    @Override
    public void enforce(Values values, int slot, int typmod, boolean explicit) {
        if (typmod == NO_TYPMOD) {
            return;
        }
        Text value = values.text(slot);
        int missing = typmod - TYPMOD_BIAS - value.characterCount();
        if (missing < 0) {
            super.enforce(values, slot, typmod, explicit);
        } else if (missing > 0) {
            byte[] padded = new byte[value.length() + missing];
            System.arraycopy(value.array(), value.offset(), padded, 0, value.length());
            Arrays.fill(padded, value.length(), padded.length, (byte) ' ');
            values.setObject(slot, Text.wrap(padded, 0, padded.length));
        }
    }
}
