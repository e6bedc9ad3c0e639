package dev.overtake.frontend.ast;

/**
 * One key of an {@code ORDER BY} or of an index.
 *
 * @param nullsFirst as written, or else the default: nulls sort as if larger than any value
 */
public record SortKey(Expression expression, boolean descending, boolean nullsFirst) {}
