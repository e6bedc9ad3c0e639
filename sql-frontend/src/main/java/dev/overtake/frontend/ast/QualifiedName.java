package dev.overtake.frontend.ast;

import org.jspecify.annotations.Nullable;

/** The name of a table, index, sequence, type or function: {@code [[database.]schema.]name}. */
public record QualifiedName(
        @Nullable String database, @Nullable String schema, String name, int offset) {
    /** The parts that were written, joined by dots and not quoted, as error messages show them. */
    public String dotted() {
        return (database == null ? "" : database + ".") + (schema == null ? "" : schema + ".") + name;
    }
}
