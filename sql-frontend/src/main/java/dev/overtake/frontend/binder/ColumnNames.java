package dev.overtake.frontend.binder;

import dev.overtake.frontend.ast.Expression;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names the result columns that have no alias, as PostgreSQL does. */
final class ColumnNames {
    private ColumnNames() {}

    /** The expression must have been bound. */
    static String of(Expression expression, Binding binding) {
        String own = ownName(expression, binding);
        return own != null ? own : fallback(expression);
    }

    /** A name that survives a cast or a CASE around the expression. */
    private static @Nullable String ownName(Expression expression, Binding binding) {
        return switch (expression) {
            case Expression.ColumnReference column -> column.name();
            case Expression.FunctionCall call -> call.name().name();
            case Expression.ValueFunction function -> function.kind().name().toLowerCase(Locale.ROOT);
            case Expression.Subquery subquery -> binding.subqueryNames().get(subquery.offset());
            case Expression.Exists _ -> "exists";
            case Expression.Coalesce _ -> "coalesce";
            case Expression.NullIf _ -> "nullif";
            case Expression.Extremum extremum -> extremum.greatest() ? "greatest" : "least";
            case Expression.Cast cast -> ownName(cast.operand(), binding);
            case Expression.Collate collate -> ownName(collate.operand(), binding);
            case Expression.Case choice -> choice.otherwise() == null ? null : ownName(choice.otherwise(), binding);
            default -> null;
        };
    }

    private static String fallback(Expression expression) {
        return switch (expression) {
            case Expression.Cast cast -> cast.type().name().name();
            case Expression.Collate collate -> fallback(collate.operand());
            case Expression.Case _ -> "case";
            default -> "?column?";
        };
    }
}
