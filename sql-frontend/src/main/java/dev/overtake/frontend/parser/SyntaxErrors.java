package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.ast.Query;

/** Errors of class 42601, worded as PostgreSQL's. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    static SqlException at(String message, int offset) {
        return new SqlException(SqlState.SYNTAX_ERROR, message).position(offset);
    }

    /** An error that quotes a stretch of the text. */
    static SqlException near(String message, String sql, int start, int end) {
        String place = start == sql.length() ? " at end of input" : " at or near \"" + sql.substring(start, end) + "\"";
        return at(message + place, start);
    }

    static SqlException missingAlias(Query query, int offset) {
        boolean values = query.body() instanceof Query.Values;
        return at((values ? "VALUES" : "subquery") + " in FROM must have an alias", offset)
                .hint("For example, FROM (" + (values ? "VALUES" : "SELECT") + " ...) [AS] foo.");
    }
}
