package dev.overtake.frontend.binder.ddl;

import dev.overtake.engine.catalog.Identifiers;
import dev.overtake.engine.error.SqlException;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.parser.Parser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Edits the text of a default or a check, at the offsets in its syntax tree. What it is unsure of, it refuses. */
final class SourceText {
    private static final String NAME = "(?:(?:\"[^\"]*+\")++|(?![uU]&\")[\\w$\\P{ASCII}]++)";

    /** A plain string, with no second part on a later line. */
    private static final Pattern STRING = Pattern.compile("(?:'[^']*+')++(?!\\s*+(?:'|--))");

    private final String sql;
    private final StringBuilder edited;

    private SourceText(String sql) {
        this.sql = sql;
        this.edited = new StringBuilder(sql);
    }

    static String literal(String value) {
        return "'" + value.replace("'", "''") + "'";
    }

    static String renameColumn(String sql, String name, String newName) {
        var text = new SourceText(sql);
        for (Expression node : text.nodesLastFirst()) {
            if (node instanceof Expression.ColumnReference column
                    && column.name().equals(name)) {
                text.replace(column, newName);
            }
        }
        return text.edited.toString();
    }

    /**
     * Takes the qualifiers off columns, and replaces strings by their readings.
     *
     * @param readings for a string, what each of its occurrences that depends on the session was read as
     */
    static String settle(String sql, Map<String, List<String>> readings) {
        var text = new SourceText(sql);
        List<Expression> nodes = text.nodesLastFirst();
        for (Expression node : nodes) {
            if (node instanceof Expression.ColumnReference column
                    && !column.qualifier().isEmpty()) {
                text.replace(column, column.name());
            } else if (node instanceof Expression.StringLiteral string) {
                List<String> readAs = readings.getOrDefault(string.value(), List.of());
                if (readAs.stream().anyMatch(reading -> !reading.equals(string.value()))) {
                    requireOneReading(string, readAs, nodes);
                    text.replace(string.offset(), STRING, literal(readAs.getFirst()));
                }
            }
        }
        return text.edited.toString();
    }

    /** A bound tree has no offsets, so occurrences of one string cannot be told apart. */
    private static void requireOneReading(
            Expression.StringLiteral string, List<String> readAs, List<Expression> nodes) {
        long occurrences = nodes.stream()
                .filter(node -> node instanceof Expression.StringLiteral other
                        && other.value().equals(string.value()))
                .count();
        if (occurrences > readAs.size() || readAs.stream().distinct().count() > 1) {
            throw SqlException.unsupported(
                    "using " + literal(string.value()) + " as two different types in a default or a check constraint");
        }
    }

    private void replace(Expression.ColumnReference column, String name) {
        var written = Pattern.compile(
                (NAME + "\\s*+\\.\\s*+").repeat(column.qualifier().size()) + NAME);
        replace(column.offset(), written, Identifiers.quote(name));
    }

    /** Edits must go from the end to the start, so that those to come keep their offsets. */
    private void replace(int offset, Pattern token, String replacement) {
        Matcher matcher = token.matcher(sql).region(offset, sql.length());
        if (!matcher.lookingAt()) {
            throw SqlException.unsupported("rewriting the stored expression " + sql)
                    .hint("Write its names and strings without escapes or comments.");
        }
        edited.replace(offset, matcher.end(), replacement);
    }

    private List<Expression> nodesLastFirst() {
        List<Expression> nodes = new ArrayList<>(List.of(Parser.parseExpression(sql)));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.addAll(operands(nodes.get(i)));
        }
        return nodes.stream()
                .filter(node -> node instanceof Expression.ColumnReference || node instanceof Expression.StringLiteral)
                .filter(node -> node.offset() >= 0)
                .distinct()
                .sorted(Comparator.comparingInt(Expression::offset).reversed())
                .toList();
    }

    /** The binder has refused subqueries and aggregates, so their parts need no visit. */
    private static List<Expression> operands(Expression expression) {
        return switch (expression) {
            case Expression.NumberLiteral _,
                    Expression.StringLiteral _,
                    Expression.BooleanLiteral _,
                    Expression.NullLiteral _,
                    Expression.Parameter _,
                    Expression.ColumnReference _,
                    Expression.Star _,
                    Expression.Default _,
                    Expression.ValueFunction _,
                    Expression.Quantified _,
                    Expression.Exists _,
                    Expression.Subquery _ -> List.of();
            case Expression.Unary e -> List.of(e.operand());
            case Expression.Binary e -> List.of(e.left(), e.right());
            case Expression.And e -> e.operands();
            case Expression.Or e -> e.operands();
            case Expression.Not e -> List.of(e.operand());
            case Expression.IsNull e -> List.of(e.operand());
            case Expression.IsTruth e -> List.of(e.operand());
            case Expression.IsDistinct e -> List.of(e.left(), e.right());
            case Expression.Between e -> List.of(e.operand(), e.low(), e.high());
            case Expression.InList e ->
                Stream.concat(Stream.of(e.operand()), e.values().stream()).toList();
            case Expression.Row e -> e.fields();
            case Expression.Case e ->
                Stream.concat(
                                Stream.concat(Stream.ofNullable(e.operand()), Stream.ofNullable(e.otherwise())),
                                e.whens().stream().flatMap(when -> Stream.of(when.condition(), when.result())))
                        .toList();
            case Expression.Cast e -> List.of(e.operand());
            case Expression.Collate e -> List.of(e.operand());
            case Expression.Coalesce e -> e.operands();
            case Expression.NullIf e -> List.of(e.left(), e.right());
            case Expression.Extremum e -> e.operands();
            case Expression.FunctionCall e -> e.arguments();
        };
    }
}
