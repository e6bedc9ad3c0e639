package dev.overtake.frontend.parser;

import static dev.overtake.frontend.parser.GrammarConstants.*;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All the tokens of a text, linked in order and numbered as the grammar numbers them. The last links to itself.
 *
 * <p>Whether {@code (((SELECT} begins a query, an expression or a join shows only after the matching parentheses. That
 * is worked out here, in the same pass, so that the grammar need not try each in turn at every level.
 */
final class TokenStream implements TokenManager {
    /** The kind of a token that the grammar never names. Most names are of this kind. */
    private static final int UNNAMED = tokenImage.length;

    private static final Map<String, Integer> SYMBOLS = Map.ofEntries(
            Map.entry("(", LPAREN),
            Map.entry(")", RPAREN),
            Map.entry("[", LBRACKET),
            Map.entry(",", COMMA),
            Map.entry(";", SEMICOLON),
            Map.entry(".", DOT),
            Map.entry("::", TYPECAST),
            Map.entry(":=", ARROW),
            Map.entry("=>", ARROW),
            Map.entry("+", PLUS),
            Map.entry("-", MINUS),
            Map.entry("*", STAR),
            Map.entry("/", SLASH),
            Map.entry("%", PERCENT),
            Map.entry("^", CARET),
            Map.entry("=", EQ),
            Map.entry("<", INEQUALITY),
            Map.entry(">", INEQUALITY),
            Map.entry("<=", INEQUALITY),
            Map.entry(">=", INEQUALITY),
            Map.entry("<>", INEQUALITY));

    private static final Map<String, Integer> WORDS = words();

    private final String sql;
    private final Lexeme first;

    TokenStream(String sql) {
        this.sql = sql;
        var lexer = new Lexer(sql);
        first = read(lexer);
        Lexeme last = first;
        while (last.kind != EOF && last.error == null) {
            Lexeme next = read(lexer);
            last.next = next;
            last = next;
        }
        last.next = last;
        markQueries();
    }

    String sql() {
        return sql;
    }

    /** JavaCC follows the links, so it asks only once. */
    @Override
    public Token getNextToken() {
        return first;
    }

    /** Every token of the grammar that is not a symbol or a literal is a word. JavaCC's own words end in "_". */
    private static Map<String, Integer> words() {
        Set<Integer> others = new HashSet<>(SYMBOLS.values());
        others.addAll(List.of(EOF, OTHER_OPERATOR, INT4_NUMBER, OTHER_NUMBER, STRING, BIT_STRING, PARAMETER));
        Map<String, Integer> words = new HashMap<>();
        for (int kind = 0; kind < tokenImage.length; kind++) {
            if (!others.contains(kind)) {
                String image = tokenImage[kind].replace("_>", ">");
                words.put(Names.fold(image.substring(1, image.length() - 1)), kind);
            }
        }
        return words;
    }

    private static Lexeme read(Lexer lexer) {
        try {
            return lexeme(lexer.next(), lexer.value(), lexer.start(), lexer.end());
        } catch (SqlException e) {
            var lexeme = new Lexeme(UNNAMED, "", lexer.start(), lexer.start());
            lexeme.error = e;
            return lexeme;
        }
    }

    private static Lexeme lexeme(Lexer.Kind kind, String value, int start, int end) {
        return switch (kind) {
            case WORD -> {
                String word = Names.truncate(Names.fold(value));
                var lexeme = new Lexeme(WORDS.getOrDefault(word, UNNAMED), word, start, end);
                lexeme.keyword = Keyword.of(word);
                yield lexeme;
            }
            case QUOTED_NAME -> {
                var lexeme = new Lexeme(UNNAMED, Names.truncate(value), start, end);
                lexeme.keyword = Keyword.UNRESERVED;
                lexeme.quoted = true;
                yield lexeme;
            }
            case NUMBER -> new Lexeme(isInt4(value) ? INT4_NUMBER : OTHER_NUMBER, value, start, end);
            case STRING -> new Lexeme(STRING, value, start, end);
            case BIT_STRING -> new Lexeme(BIT_STRING, value, start, end);
            case PARAMETER -> {
                if (!isInt4(value.substring(1))) {
                    throw new SqlException(SqlState.UNDEFINED_PARAMETER, "there is no parameter " + value)
                            .position(start);
                }
                yield new Lexeme(PARAMETER, value.substring(1), start, end);
            }
            case OPERATOR -> {
                String operator = value.equals("!=") ? "<>" : value;
                yield new Lexeme(SYMBOLS.getOrDefault(operator, OTHER_OPERATOR), operator, start, end);
            }
            case PUNCTUATION -> new Lexeme(SYMBOLS.getOrDefault(value, UNNAMED), value, start, end);
            case END -> new Lexeme(EOF, value, start, end);
        };
    }

    private static boolean isInt4(String number) {
        return Fingerprint.Kind.ofNumber(number) == Fingerprint.Kind.INT4;
    }

    /** Parentheses enclose a query if it begins just inside them, or if one in parentheses is continued there. */
    private void markQueries() {
        Deque<Lexeme> open = new ArrayDeque<>();
        for (Lexeme token = first; token.next != token; token = (Lexeme) token.next) {
            if (token.kind == LPAREN) {
                token.opensQuery = beginsQuery(token.next);
                open.push(token);
            } else if (token.kind == RPAREN && !open.isEmpty()) {
                Lexeme inner = open.pop();
                Lexeme outer = open.peek();
                if (outer != null && outer.next == inner) {
                    outer.opensQuery = inner.opensQuery && continuesQuery(token.next);
                }
            }
        }
    }

    private static boolean beginsQuery(Token token) {
        return switch (token.kind) {
            case SELECT, WITH, TABLE -> true;
            case VALUES -> token.next.kind == LPAREN;
            default -> false;
        };
    }

    private static boolean continuesQuery(Token token) {
        return switch (token.kind) {
            case RPAREN, UNION, INTERSECT, EXCEPT, ORDER, LIMIT, OFFSET, FETCH, FOR, SEMICOLON, EOF -> true;
            default -> false;
        };
    }
}
