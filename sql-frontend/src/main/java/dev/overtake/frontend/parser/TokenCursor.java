package dev.overtake.frontend.parser;

import static dev.overtake.frontend.parser.GrammarConstants.*;

import dev.overtake.engine.error.SqlException;
import dev.overtake.frontend.ast.Identifier;
import org.apache.calcite.sql.parser.Span;
import org.apache.calcite.sql.parser.SqlParserPos;

/** The base of the generated {@code Grammar}: the questions that it asks about the tokens ahead, and its errors. */
abstract class TokenCursor {
    /** The token last read for 0, the next one for 1, and so on. */
    abstract Token getToken(int distance);

    abstract Token getNextToken();

    abstract String sql();

    final Lexeme peek(int distance) {
        return (Lexeme) getToken(distance);
    }

    final boolean at(int kind) {
        return getToken(1).kind == kind;
    }

    final boolean at(int kind, int following) {
        return at(kind) && getToken(2).kind == following;
    }

    final boolean after(int kind) {
        return getToken(0).kind == kind;
    }

    /** Where the token last read begins. */
    final int offset() {
        return peek(0).start;
    }

    /** The offset as Calcite's productions want it: a column of the only line. */
    final SqlParserPos getPos() {
        return new SqlParserPos(1, offset());
    }

    final Span span() {
        return Span.of(getPos());
    }

    /** Reads the next token as a name. */
    final Identifier identifier() {
        return new Identifier(getNextToken().image, offset());
    }

    final SqlException syntaxError() {
        return syntaxError(peek(1));
    }

    private SqlException syntaxError(Lexeme token) {
        return token.error != null ? token.error : SyntaxErrors.near("syntax error", sql(), token.start, token.end);
    }

    /** Unless the condition holds, the next token is a syntax error. */
    final void require(boolean condition) {
        if (!condition) {
            throw syntaxError();
        }
    }

    /** Refuses the feature that the token last read belongs to. */
    @SuppressWarnings("DoNotCallSuggester")
    final void refuse(String feature) {
        throw unsupported(feature);
    }

    final SqlException unsupported(String feature) {
        return unsupported(feature, offset());
    }

    final SqlException unsupported(String feature, int offset) {
        return SqlException.unsupported(feature).position(offset);
    }

    /** A refusal if one of some comma-separated phrases comes next, and otherwise a syntax error. */
    final SqlException unsupportedAmong(String prefix, String phrases) {
        String phrase = Refusals.phraseAt(peek(1), phrases);
        return phrase == null ? syntaxError() : unsupported(prefix + " " + phrase, peek(1).start);
    }

    static boolean isName(Lexeme token) {
        return token.keyword == Keyword.UNRESERVED || token.keyword == Keyword.COLUMN_NAME;
    }

    final boolean atName() {
        return isName(peek(1));
    }

    final boolean atFunctionName() {
        return peek(1).keyword == Keyword.UNRESERVED || peek(1).keyword == Keyword.FUNCTION_NAME;
    }

    final boolean atNonReservedWord() {
        return atName() || atFunctionName();
    }

    final boolean atLabel() {
        return peek(1).keyword != null;
    }

    final boolean atBareLabel() {
        return atLabel() && (peek(1).quoted || !Keyword.needsAs(peek(1).image));
    }

    final boolean atNumber() {
        return at(INT4_NUMBER) || at(OTHER_NUMBER);
    }

    final boolean atEndOfStatement() {
        return at(SEMICOLON) || at(EOF);
    }

    final boolean atEndOfSelectList() {
        return endsSelectList(getToken(1));
    }

    private static boolean endsSelectList(Token token) {
        return switch (token.kind) {
            case EOF, SEMICOLON, RPAREN, INTO, FROM, WHERE, GROUP, HAVING, WINDOW, UNION, INTERSECT, EXCEPT -> true;
            case ORDER, LIMIT, OFFSET, FETCH, FOR, ON, RETURNING -> true;
            default -> false;
        };
    }

    final boolean atParenthesizedQuery() {
        return peek(1).opensQuery;
    }

    final boolean atQuantifier() {
        return at(ANY) || at(SOME) || at(ALL);
    }

    /** At the ROWS of {@code FETCH FIRST ROWS ONLY}, rather than at a count. */
    final boolean atRowsWithoutCount() {
        return at(ROW, ONLY) || at(ROWS, ONLY) || at(ROW, WITH) || at(ROWS, WITH);
    }

    final boolean atJoin() {
        return switch (getToken(1).kind) {
            case JOIN, INNER, LEFT, RIGHT, FULL, CROSS, NATURAL -> true;
            default -> false;
        };
    }

    /** The precedence of the next token as an infix or postfix operator. */
    final Precedence infix(ExpressionContext context) {
        Token following = getToken(2);
        boolean last = following.kind == COMMA || endsSelectList(following);
        if (context == ExpressionContext.SELECT_ITEM && last && atBareLabel()) {
            return Precedence.NONE;
        }
        return switch (getToken(1).kind) {
            case IS -> Precedence.IS;
            case EQ, INEQUALITY -> Precedence.COMPARISON;
            case OTHER_OPERATOR, OPERATOR -> Precedence.OTHER;
            case PLUS, MINUS -> Precedence.ADDITION;
            case STAR, SLASH, PERCENT -> Precedence.MULTIPLICATION;
            case CARET -> Precedence.EXPONENTIATION;
            case TYPECAST -> Precedence.CAST;
            default -> context == ExpressionContext.RESTRICTED ? Precedence.NONE : wordInfix(following);
        };
    }

    private Precedence wordInfix(Token following) {
        return switch (getToken(1).kind) {
            case OR -> Precedence.OR;
            case AND -> Precedence.AND;
            case ISNULL, NOTNULL -> Precedence.IS;
            case BETWEEN, IN, LIKE, ILIKE -> Precedence.MEMBERSHIP;
            case SIMILAR -> following.kind == TO ? Precedence.MEMBERSHIP : Precedence.NONE;
            case NOT ->
                switch (following.kind) {
                    case BETWEEN, IN, LIKE, ILIKE, SIMILAR -> Precedence.MEMBERSHIP;
                    default -> Precedence.NONE;
                };
            case AT -> Precedence.AT_TIME_ZONE;
            case COLLATE -> Precedence.COLLATE;
            default -> Precedence.NONE;
        };
    }

    final boolean atCall() {
        Token following = getToken(2);
        while (following.kind == DOT) {
            following = following.next.next;
        }
        boolean named = getToken(2).kind == DOT ? atName() : atFunctionName();
        return atSpecialCall() || (named && following.kind == LPAREN) || (atFunctionName() && !atName());
    }

    final boolean atSpecialCall() {
        int following = getToken(2).kind;
        return switch (getToken(1).kind) {
            case CURRENT_DATE, CURRENT_TIME, CURRENT_TIMESTAMP, LOCALTIME, LOCALTIMESTAMP -> true;
            case CAST, CURRENT_ROLE, CURRENT_USER, SESSION_USER, USER, CURRENT_CATALOG -> true;
            case CURRENT_SCHEMA -> following != LPAREN;
            case COLLATION -> following == FOR;
            case COALESCE, GREATEST, LEAST, NULLIF, EXTRACT, POSITION, SUBSTRING, OVERLAY, TRIM -> following == LPAREN;
            case GROUPING, NORMALIZE, TREAT, XMLCONCAT, XMLELEMENT, XMLEXISTS, XMLFOREST -> following == LPAREN;
            case XMLPARSE, XMLPI, XMLROOT, XMLSERIALIZE, XMLTABLE -> following == LPAREN;
            default -> false;
        };
    }

    final boolean atKeywordType() {
        return switch (getToken(1).kind) {
            case SMALLINT, INT, INTEGER, BIGINT, REAL, FLOAT, DECIMAL, DEC, NUMERIC, BOOLEAN, BIT -> true;
            case VARCHAR, CHARACTER, CHAR, NCHAR, NATIONAL, TIMESTAMP, TIME, INTERVAL -> true;
            default -> at(DOUBLE, PRECISION);
        };
    }

    /** At {@code timestamp '...'} and the like, rather than at a column named {@code timestamp}. */
    final boolean atKeywordTypedLiteral() {
        return atKeywordType()
                && switch (getToken(2).kind) {
                    case STRING, LPAREN, PRECISION, VARYING, CHARACTER, CHAR, WITHOUT -> true;
                    case WITH -> getToken(3).kind == TIME;
                    default -> false;
                };
    }

    final boolean atIntervalField() {
        return switch (getToken(1).kind) {
            case YEAR, MONTH, DAY, HOUR, MINUTE, SECOND -> true;
            default -> false;
        };
    }

    /** At {@code [AS] [alias] (name type}, after a function in FROM. */
    final boolean atColumnDefinitions() {
        int open = at(AS) ? 2 : 1;
        open += isName(peek(open)) ? 1 : 0;
        return open > 1 && peek(open).kind == LPAREN && isName(peek(open + 1)) && peek(open + 2).keyword != null;
    }

    /** After the name in CREATE TABLE: at what precedes AS and a query, which may be a list of names without types. */
    final boolean atCreateTableAs() {
        if (!at(LPAREN)) {
            return at(AS) || at(WITH) || at(USING) || at(ON) || at(TABLESPACE);
        }
        Lexeme name = peek(2);
        while (isName(name) && name.next.kind == COMMA) {
            name = (Lexeme) name.next.next;
        }
        return isName(name) && name.next.kind == RPAREN && name.next.next.kind == AS;
    }

    final boolean atTableConstraint() {
        return switch (getToken(1).kind) {
            case CONSTRAINT, CHECK, PRIMARY, UNIQUE, FOREIGN -> true;
            default -> at(EXCLUDE, LPAREN) || at(EXCLUDE, USING);
        };
    }

    /** After SET: at the name of a setting, even if that is a word such as LOCAL or ROLE. */
    final boolean atSettingName() {
        return switch (getToken(2).kind) {
            case TO, EQ, DOT, FROM -> true;
            default -> false;
        };
    }
}
