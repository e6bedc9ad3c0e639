package dev.overtake.engine.type;

/** An identifier in the catalog. Longer input is cut short, between characters. */
final class NameType extends StringType {
    private static final int MAX_BYTES = 63;

    NameType() {
        super(19, "name", "name", MAX_BYTES + 1, Category.STRING);
    }

    @Override
    Text accept(Text input) {
        if (input.length() <= MAX_BYTES) {
            return input;
        }
        int end = MAX_BYTES;
        while (Text.isContinuation(input.byteAt(end))) {
            end--;
        }
        return input.slice(0, end);
    }
}
