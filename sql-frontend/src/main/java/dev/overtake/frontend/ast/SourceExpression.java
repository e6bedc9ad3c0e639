package dev.overtake.frontend.ast;

/**
 * An expression that the catalog stores, with its text, which parses back to the same tree but for the offsets.
 *
 * @param offset where the text begins in the statement
 */
public record SourceExpression(Expression expression, String text, int offset) {}
