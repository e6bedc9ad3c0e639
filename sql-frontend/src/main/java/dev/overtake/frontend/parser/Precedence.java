package dev.overtake.frontend.parser;

/** How tightly operators bind, loosest first. */
enum Precedence {
    /** Not an operator. */
    NONE,
    OR,
    AND,
    NOT,
    IS,
    COMPARISON,
    /** BETWEEN, IN, LIKE, ILIKE and SIMILAR TO. */
    MEMBERSHIP,
    /** Every operator that is not listed, such as {@code ||}. */
    OTHER,
    ADDITION,
    MULTIPLICATION,
    EXPONENTIATION,
    AT_TIME_ZONE,
    COLLATE,
    SIGN,
    CAST;

    boolean isAbove(Precedence other) {
        return compareTo(other) > 0;
    }
}
