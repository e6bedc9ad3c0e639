package dev.overtake.frontend.ast;

import java.util.List;

/**
 * One query of a {@code WITH} clause, which is never recursive and never writes.
 *
 * @param columns new names for the first columns; may be empty
 */
public record CommonTable(Identifier name, List<Identifier> columns, Query query, Materialization materialization) {
    public enum Materialization {
        DEFAULT,
        MATERIALIZED,
        NOT_MATERIALIZED
    }
}
