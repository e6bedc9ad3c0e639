package dev.overtake.frontend.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constraint of a table, whether it was written with a column or by itself. */
public sealed interface Constraint {
    /** The name after {@code CONSTRAINT}. */
    @Nullable
    String name();

    int offset();

    /**
     * {@code PRIMARY KEY} or {@code UNIQUE}.
     *
     * @param options those of its index, from {@code WITH (...)}
     */
    record Key(@Nullable String name, boolean primary, List<Identifier> columns, List<Option> options, int offset)
            implements Constraint {}

    record Check(@Nullable String name, SourceExpression condition, int offset) implements Constraint {}
}
