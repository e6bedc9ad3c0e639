package dev.overtake.frontend.parser;

/** Which operators can continue an expression. */
enum ExpressionContext {
    FULL,

    /**
     * Where words such as AND, NOT and IN belong to the surrounding syntax: after BETWEEN, in POSITION and in a
     * column's DEFAULT. Only symbols and IS DISTINCT FROM are operators.
     */
    RESTRICTED,

    /** In a select list, where a last word is the alias even if it is also an operator: {@code SELECT a like}. */
    SELECT_ITEM;

    /** The context of an operand. */
    ExpressionContext inner() {
        return this == SELECT_ITEM ? FULL : this;
    }
}
