package dev.overtake.frontend.binder;

/** The places where an expression can stand. */
enum Clause {
    SELECT("SELECT"),
    FROM_SUBQUERY("FROM clause of their own query level"),
    FROM_FUNCTION("functions in FROM"),
    JOIN_CONDITION("JOIN conditions"),
    WHERE("WHERE"),
    GROUP_BY("GROUP BY"),
    HAVING("HAVING"),
    FILTER("FILTER"),
    DISTINCT_ON("DISTINCT ON"),
    ORDER_BY("ORDER BY"),
    LIMIT("LIMIT"),
    OFFSET("OFFSET"),
    VALUES("VALUES"),
    SET("UPDATE"),
    RETURNING("RETURNING"),
    DEFAULT("DEFAULT expressions"),
    CHECK("check constraints");

    private final String label;

    Clause(String label) {
        this.label = label;
    }

    /** Its name in error messages. */
    String label() {
        return label;
    }

    boolean allowsAggregates() {
        return this == SELECT || this == HAVING || this == DISTINCT_ON || this == ORDER_BY;
    }

    /** Literals stay as they are wherever expressions are matched against each other. */
    Parameters.LiteralUse literalUse() {
        return switch (this) {
            case GROUP_BY, HAVING, FILTER, DISTINCT_ON, ORDER_BY -> Parameters.LiteralUse.PINNED;
            case DEFAULT, CHECK -> Parameters.LiteralUse.STORED;
            case SELECT, FROM_SUBQUERY, FROM_FUNCTION, JOIN_CONDITION, WHERE, LIMIT, OFFSET, VALUES, SET, RETURNING ->
                Parameters.LiteralUse.LIFTABLE;
        };
    }
}
