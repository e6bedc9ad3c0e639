package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import java.util.ArrayList;
import java.util.List;

/**
 * A statement split into its literals and the rest, by one pass of the lexer. Texts with equal shapes parse to trees that
 * differ only in their offsets and in what they hold for those literals.
 *
 * @param shape the text, with a mark of its kind in place of each literal
 * @param literals the numbers and strings in order, those that the grammar reads for itself included, such as the
 *     length in {@code varchar(10)}
 */
public record Fingerprint(String shape, List<Literal> literals) {
    /** Begins a mark. The lexer rejects a text that contains it. */
    private static final char MARK = '\0';

    /**
     * A number, without any sign before it, or a string.
     *
     * @param offset the same as that of its node in the syntax tree
     * @param value a number as written, or a string without its quotes and escapes
     */
    public record Literal(int offset, Kind kind, String value) {}

    /** What decides the type of a literal. */
    public enum Kind {
        INT4('i'),
        INT8('l'),
        NUMERIC('n'),
        STRING('s');

        private final char mark;

        Kind(char mark) {
            this.mark = mark;
        }

        /** The kind of an unsigned number. */
        public static Kind ofNumber(String number) {
            long value = integerValue(number);
            return value < 0 ? NUMERIC : value <= Integer.MAX_VALUE ? INT4 : INT8;
        }
    }

    /**
     * A fingerprint for each statement of a text, without the comments around it. There is none for a text that is not
     * made of tokens: the parser reports what is wrong with it.
     */
    public static List<Fingerprint> ofStatements(String sql) {
        try {
            var lexer = new Lexer(sql);
            List<Fingerprint> statements = new ArrayList<>(1);
            for (Lexer.Kind token = lexer.next(); token != Lexer.Kind.END; token = lexer.next()) {
                if (!endsStatement(token, lexer, sql)) {
                    statements.add(scanStatement(token, lexer, sql));
                }
            }
            return statements;
        } catch (SqlException _) {
            return List.of();
        }
    }

    private static boolean endsStatement(Lexer.Kind token, Lexer lexer, String sql) {
        return token == Lexer.Kind.END || (token == Lexer.Kind.PUNCTUATION && sql.charAt(lexer.start()) == ';');
    }

    private static Fingerprint scanStatement(Lexer.Kind first, Lexer lexer, String sql) {
        var shape = new StringBuilder();
        List<Literal> literals = new ArrayList<>();
        int copied = lexer.start();
        int end = copied;
        for (Lexer.Kind token = first; !endsStatement(token, lexer, sql); token = lexer.next()) {
            end = lexer.end();
            if (token != Lexer.Kind.NUMBER && token != Lexer.Kind.STRING) {
                continue;
            }
            String value = lexer.value();
            Kind kind = token == Lexer.Kind.STRING ? Kind.STRING : Kind.ofNumber(value);
            literals.add(new Literal(lexer.start(), kind, value));
            shape.append(sql, copied, lexer.start()).append(MARK);
            shape.append(
                    kind != Kind.STRING && narrowsWhenNegated(value) ? Character.toUpperCase(kind.mark) : kind.mark);
            copied = end;
        }
        return new Fingerprint(shape.append(sql, copied, end).toString(), literals);
    }

    /** 2^31 and 2^63 need marks of their own: after a minus they have a narrower type than others of their kinds. */
    private static boolean narrowsWhenNegated(String number) {
        long value = integerValue(number);
        return value == 1L << 31 || value == Long.MIN_VALUE;
    }

    /** The value of a run of digits, which for 2^63 wraps around; -1 for a larger one and for any other number. */
    private static long integerValue(String number) {
        long value = 0;
        for (int i = 0; i < number.length(); i++) {
            char digit = number.charAt(i);
            if (!Lexer.isDigit(digit) || value < 0 || value > Long.MAX_VALUE / 10) {
                return -1;
            }
            value = value * 10 + (digit - '0');
        }
        return value >= 0 || value == Long.MIN_VALUE ? value : -1;
    }
}
