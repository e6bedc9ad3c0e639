package dev.overtake.frontend.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value expression.
 *
 * <p>Syntax that is only another spelling of an operator or a function arrives as that operator or function, just as
 * in PostgreSQL: see {@link Binary} and {@link FunctionCall}.
 */
public sealed interface Expression {
    /** Where the node's own token is: for an operator that is the operator, not its left operand. */
    int offset();

    /** Where the whole expression begins, which is where errors about its type point. */
    default int start() {
        Expression first = this;
        for (Expression left = leftOperand(first); left != null && left.offset() >= 0; left = leftOperand(first)) {
            first = left;
        }
        return first.offset();
    }

    private static @Nullable Expression leftOperand(Expression expression) {
        return switch (expression) {
            case Binary e -> e.left();
            case And e -> e.operands().getFirst();
            case Or e -> e.operands().getFirst();
            case IsNull e -> e.operand();
            case IsTruth e -> e.operand();
            case IsDistinct e -> e.left();
            case Between e -> e.operand();
            case InList e -> e.operand();
            case Quantified e -> e.left();
            case Collate e -> e.operand();
            case Cast e when e.operand().offset() < e.offset() -> e.operand();
            case Not e when e.operand().offset() <= e.offset() -> e.operand();
            case FunctionCall e
            when e.arguments().size() == 2 && e.arguments().get(1).offset() < e.offset() ->
                e.arguments().get(1); // AT TIME ZONE
            default -> null;
        };
    }

    /**
     * A number as written, never with a sign: {@code -1} is a {@link Unary} minus over {@code 1}. The offset is -1 for
     * one that is only implied, as the start is in {@code SUBSTRING(s FOR 3)}.
     */
    record NumberLiteral(String text, int offset) implements Expression {}

    /**
     * A string of as yet unknown type, with its quotes and escapes removed. The offset is -1 for one that stands for a
     * word, such as the field of {@code EXTRACT}: the text has no literal there for a cached plan to replace.
     */
    record StringLiteral(String value, int offset) implements Expression {}

    record BooleanLiteral(boolean value, int offset) implements Expression {}

    record NullLiteral(int offset) implements Expression {}

    /** {@code $number}. The first is 1, but the parser lets {@code $0} pass. */
    record Parameter(int number, int offset) implements Expression {}

    /** {@code [qualifier.]name}, where the qualifier is {@code [[database.]schema.]table}. */
    record ColumnReference(List<String> qualifier, String name, int offset) implements Expression {}

    /** {@code *} in a select list, or {@code qualifier.*} anywhere. */
    record Star(List<String> qualifier, int offset) implements Expression {}

    /** The word {@code DEFAULT}. It parses anywhere; only a value of INSERT or UPDATE gives it a meaning. */
    record Default(int offset) implements Expression {}

    /** A prefix operator, such as {@code -}, {@code +}, {@code ~} or {@code @}. */
    record Unary(String operator, Expression operand, int offset) implements Expression {}

    /**
     * An infix operator, by its symbol. {@code !=} is {@code <>}. {@code LIKE} is {@code ~~}, {@code ILIKE} is
     * {@code ~~*}, and their negations are {@code !~~} and {@code !~~*}; with {@code ESCAPE} the right operand is
     * {@code like_escape(pattern, escape)}. {@code [NOT] SIMILAR TO} is {@code ~} or {@code !~} over
     * {@code similar_to_escape(pattern[, escape])}.
     */
    record Binary(String operator, Expression left, Expression right, int offset) implements Expression {}

    /** Two or more operands: a chain of ANDs is one node. */
    record And(List<Expression> operands, int offset) implements Expression {}

    /** Two or more operands: a chain of ORs is one node. */
    record Or(List<Expression> operands, int offset) implements Expression {}

    record Not(Expression operand, int offset) implements Expression {}

    /** {@code IS [NOT] NULL}, {@code ISNULL} or {@code NOTNULL}. */
    record IsNull(Expression operand, boolean negated, int offset) implements Expression {}

    /** {@code IS [NOT] TRUE}, {@code FALSE} or {@code UNKNOWN}. */
    record IsTruth(Expression operand, Truth truth, boolean negated, int offset) implements Expression {}

    enum Truth {
        TRUE,
        FALSE,
        UNKNOWN
    }

    /** {@code IS [NOT] DISTINCT FROM}. */
    record IsDistinct(Expression left, Expression right, boolean negated, int offset) implements Expression {}

    /** {@code [NOT] BETWEEN [SYMMETRIC] low AND high}. */
    record Between(Expression operand, Expression low, Expression high, boolean symmetric, boolean negated, int offset)
            implements Expression {}

    /** {@code [NOT] IN (value, ...)}. */
    record InList(Expression operand, List<Expression> values, boolean negated, int offset) implements Expression {}

    /**
     * {@code left operator ANY (query)} or {@code ALL (query)}; the left side may be a {@link Row}. {@code IN (query)}
     * is {@code = ANY}, and {@code NOT IN (query)} is a {@link Not} over that.
     */
    record Quantified(String operator, Quantifier quantifier, Expression left, Query query, int offset)
            implements Expression {}

    enum Quantifier {
        ANY,
        ALL
    }

    record Exists(Query query, int offset) implements Expression {}

    /** A query in parentheses, used as a value. */
    record Subquery(Query query, int offset) implements Expression {}

    /** {@code ROW(...)}, or two or more values in parentheses. */
    record Row(List<Expression> fields, int offset) implements Expression {}

    /** With an operand, each {@link When#condition} is a value to compare it with. */
    record Case(
            @Nullable Expression operand,
            List<When> whens,
            @Nullable Expression otherwise,
            int offset) implements Expression {}

    record When(Expression condition, Expression result, int offset) {}

    /** {@code CAST(operand AS type)}, {@code operand::type}, or the typed literal {@code type 'text'}. */
    record Cast(Expression operand, TypeName type, int offset) implements Expression {}

    /** {@code operand COLLATE collation}. */
    record Collate(Expression operand, QualifiedName collation, int offset) implements Expression {}

    record Coalesce(List<Expression> operands, int offset) implements Expression {}

    record NullIf(Expression left, Expression right, int offset) implements Expression {}

    /** {@code GREATEST(...)} or {@code LEAST(...)}. */
    record Extremum(boolean greatest, List<Expression> operands, int offset) implements Expression {}

    /**
     * A call of a function or an aggregate. The standard's special forms are calls of functions in {@code pg_catalog}:
     *
     * <pre>
     * EXTRACT(year FROM x)                    extract('year', x)
     * SUBSTRING(s FROM a FOR b)               substring(s, a, b)
     * POSITION(part IN s)                     position(s, part)
     * OVERLAY(s PLACING t FROM a FOR b)       overlay(s, t, a, b)
     * TRIM(BOTH|LEADING|TRAILING c FROM s)    btrim|ltrim|rtrim(s, c)
     * x AT TIME ZONE z                        timezone(z, x)
     * (a, b) OVERLAPS (c, d)                  overlaps(a, b, c, d)
     * </pre>
     *
     * @param star whether the call is {@code name(*)}, which has no arguments
     * @param orderBy the {@code ORDER BY} inside the parentheses
     * @param filter the condition of {@code FILTER (WHERE ...)}
     */
    record FunctionCall(
            QualifiedName name,
            List<Expression> arguments,
            boolean star,
            boolean distinct,
            List<SortKey> orderBy,
            @Nullable Expression filter)
            implements Expression {
        public FunctionCall(QualifiedName name, List<Expression> arguments) {
            this(name, arguments, false, false, List.of(), null);
        }

        @Override
        public int offset() {
            return name.offset();
        }
    }

    /**
     * A function that is called without parentheses, such as {@code CURRENT_DATE}.
     *
     * @param precision the digits asked for, as in {@code CURRENT_TIMESTAMP(3)}, or -1
     */
    record ValueFunction(Kind kind, int precision, int offset) implements Expression {
        /** In lower case, a kind is also the name of the result column. */
        public enum Kind {
            CURRENT_DATE,
            CURRENT_TIME,
            CURRENT_TIMESTAMP,
            LOCALTIME,
            LOCALTIMESTAMP,
            CURRENT_ROLE,
            CURRENT_USER,
            SESSION_USER,
            USER,
            CURRENT_CATALOG,
            CURRENT_SCHEMA
        }
    }
}
