package dev.overtake.engine.catalog;

/** Writes names as SQL would. */
public final class Identifiers {
    private Identifiers() {}

    public static String quote(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** For places where keywords mean nothing: messages, and the text that {@link RelationName#parse} reads. */
    public static String quoteIfNeeded(String name) {
        return name.matches("[a-z_][a-z0-9_]*") ? name : quote(name);
    }
}
