package dev.overtake.engine.type;

/** An identifier in the catalog. Longer input is cut short, between characters. */
final class NameType extends StringType {
    NameType() {
        super(19, "name", "name", Text.MAX_NAME_BYTES + 1, Category.STRING);
    }

    @Override
    Text accept(Text input) {
        return input.asName();
    }
}
