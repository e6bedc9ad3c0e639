package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.frontend.ast.Statement.Assignment;
import java.util.ArrayList;
import java.util.List;

/** Takes {@code SET (a, b) = (1, 2)} apart. */
final class Assignments {
    private Assignments() {}

    static List<Assignment> pair(List<Identifier> columns, Expression source) {
        List<Expression> values = switch (source) {
            case Expression.Row row -> row.fields();
            case Expression.Subquery _ ->
                throw SqlException.unsupported("assigning several columns from a subquery")
                        .position(source.start());
            default ->
                throw new SqlException(
                                SqlState.FEATURE_NOT_SUPPORTED,
                                "source for a multiple-column UPDATE item must be a sub-SELECT or ROW() expression")
                        .position(source.start());
        };
        if (values.stream().anyMatch(Expression.Star.class::isInstance)) {
            throw SqlException.unsupported("assigning several columns from *").position(source.start());
        }
        if (values.size() != columns.size()) {
            throw SyntaxErrors.at("number of columns does not match number of values", source.start());
        }
        List<Assignment> assignments = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            assignments.add(new Assignment(columns.get(i), values.get(i)));
        }
        return assignments;
    }
}
