package dev.overtake.engine.ddl;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;

/** The name of an object that the user did not name: {@code table_columns_label}, numbered if that is taken. */
record GeneratedName(String table, List<String> columns, String label) {
    private static final int MAX_BYTES = 63;

    /** The first candidate that {@code claim} accepts. */
    String choose(Predicate<String> claim) {
        String candidate = candidate(label);
        for (int attempt = 1; !claim.test(candidate); attempt++) {
            candidate = candidate(label + attempt);
        }
        return candidate;
    }

    /** What does not fit is cut from the longer of the first two parts, never from the suffix. */
    private String candidate(String suffix) {
        byte[] first = table.getBytes(StandardCharsets.UTF_8);
        byte[] second = String.join("_", columns).getBytes(StandardCharsets.UTF_8);
        int room = MAX_BYTES - suffix.length() - (columns.isEmpty() ? 1 : 2);
        int secondBytes = Math.min(second.length, Math.max(room / 2, room - first.length));
        String middle = columns.isEmpty() ? "" : "_" + clip(second, secondBytes);
        return clip(first, room - secondBytes) + middle + "_" + suffix;
    }

    private static String clip(byte[] utf8, int maxBytes) {
        int length = Math.min(utf8.length, maxBytes);
        while (length < utf8.length && (utf8[length] & 0xc0) == 0x80) {
            length--;
        }
        return new String(utf8, 0, length, StandardCharsets.UTF_8);
    }
}
