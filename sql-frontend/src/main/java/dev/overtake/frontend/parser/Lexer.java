package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import org.jspecify.annotations.Nullable;

/**
 * PostgreSQL's lexical rules, with {@code standard_conforming_strings} on. It is a cursor over the text, and allocates
 * nothing for a word, a number or a symbol until it is asked for the {@link #value}.
 */
final class Lexer {
    enum Kind {
        WORD,
        QUOTED_NAME,
        NUMBER,
        STRING,
        BIT_STRING,
        PARAMETER,
        OPERATOR,
        /** {@code ::}, {@code :=}, {@code ..}, or any single character that begins nothing else. */
        PUNCTUATION,
        END
    }

    private static final String OPERATOR_CHARACTERS = "+-*/<>=~!@#%^&|`?";
    private static final String NONSTANDARD_OPERATOR_CHARACTERS = "~!@#%^&|`?";

    private final String sql;
    private int start;
    private int end;
    private @Nullable String unquoted;

    /** The end of the signs that were cut off the last operator, so that a long run of them is scanned only once. */
    private int endOfSigns;

    Lexer(String sql) {
        if (sql.indexOf('\0') >= 0) {
            throw StringEscapes.zeroByte();
        }
        this.sql = sql;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    /** The token's text; for one in quotes, what it stands for. Names are not yet folded or truncated. */
    String value() {
        return unquoted != null ? unquoted : sql.substring(start, end);
    }

    Kind next() {
        unquoted = null;
        start = skipBlanks(end);
        end = start;
        if (start == sql.length()) {
            return Kind.END;
        }
        char first = sql.charAt(start);
        char second = at(start + 1);
        if (isWordStart(first)) {
            return wordOrPrefixedQuote(Character.toLowerCase(first), second);
        } else if (isDigit(first) || (first == '.' && isDigit(second))) {
            return number();
        } else if (first == '\'') {
            return quoted(Kind.STRING, string(start, false));
        } else if (first == '"') {
            return quoted(Kind.QUOTED_NAME, quotedName(start));
        } else if (first == '$') {
            return isDigit(second) ? parameter() : dollarQuoted();
        } else if (OPERATOR_CHARACTERS.indexOf(first) >= 0) {
            return operator();
        }
        boolean pair = (first == ':' && (second == ':' || second == '=')) || (first == '.' && second == '.');
        end += pair ? 2 : 1;
        return Kind.PUNCTUATION;
    }

    private Kind wordOrPrefixedQuote(char first, char second) {
        if (second == '\'' && first == 'e') {
            return quoted(Kind.STRING, escapeString());
        } else if (second == '\'' && (first == 'b' || first == 'x')) {
            return quoted(Kind.BIT_STRING, string(start + 1, true));
        } else if (second == '\'' && first == 'n') {
            end++;
            return quoted(Kind.WORD, "nchar");
        } else if (second == '&' && first == 'u' && at(start + 2) == '\'') {
            return quoted(Kind.STRING, withUnicodeEscapes(string(start + 2, false)));
        } else if (second == '&' && first == 'u' && at(start + 2) == '"') {
            return quoted(Kind.QUOTED_NAME, withUnicodeEscapes(quotedName(start + 2)));
        }
        end = endOfWord(start);
        return Kind.WORD;
    }

    private Kind quoted(Kind kind, String value) {
        unquoted = value;
        return kind;
    }

    private Kind number() {
        end = endOfDigits(start);
        if (at(end) == '.' && at(end + 1) != '.') {
            end = endOfDigits(end + 1);
        }
        if (at(end) == 'e' || at(end) == 'E') {
            boolean signed = at(end + 1) == '+' || at(end + 1) == '-';
            int exponent = end + (signed ? 2 : 1);
            if (isDigit(at(exponent))) {
                end = endOfDigits(exponent);
            } else if (signed) {
                throw error("trailing junk after numeric literal", exponent);
            }
        }
        if (isWordStart(at(end))) {
            throw error("trailing junk after numeric literal", endOfWord(end));
        }
        return Kind.NUMBER;
    }

    private Kind parameter() {
        end = endOfDigits(start + 1);
        if (isWordStart(at(end))) {
            throw error("trailing junk after parameter", endOfWord(end));
        }
        return Kind.PARAMETER;
    }

    /** As the standard's operators never end in a sign, {@code a<-1} compares with -1; but {@code a@-1} applies @-. */
    private Kind operator() {
        end = start + 1;
        if (start < endOfSigns) {
            return Kind.OPERATOR;
        }
        boolean standard = NONSTANDARD_OPERATOR_CHARACTERS.indexOf(at(start)) < 0;
        for (; OPERATOR_CHARACTERS.indexOf(at(end)) >= 0 && !startsComment(end); end++) {
            standard &= NONSTANDARD_OPERATOR_CHARACTERS.indexOf(at(end)) < 0;
        }
        endOfSigns = end;
        while (standard && end > start + 1 && (at(end - 1) == '+' || at(end - 1) == '-')) {
            end--;
        }
        if (end - start > Names.MAX_BYTES) {
            throw error("operator too long", end);
        }
        return Kind.OPERATOR;
    }

    private String string(int quote, boolean bits) {
        var value = new StringBuilder();
        for (int open = quote; open >= 0; open = !bits && at(end) == '\'' ? end : continuation(end)) {
            int close = sql.indexOf('\'', open + 1);
            if (close < 0) {
                throw error(bits ? "unterminated bit string literal" : "unterminated quoted string", sql.length());
            }
            boolean doubledQuote = open != quote && open == end;
            value.append(sql, doubledQuote ? open : open + 1, close);
            end = close + 1;
        }
        return value.toString();
    }

    private String escapeString() {
        var value = new StringEscapes(sql);
        int next = start + 2;
        while (next < sql.length()) {
            if (at(next) != '\'') {
                next = value.appendFrom(next);
            } else if (at(next + 1) == '\'') {
                next = value.appendFrom(next + 1);
            } else {
                end = next + 1;
                next = continuation(end) + 1;
                if (next == 0) {
                    return value.decoded();
                }
            }
        }
        throw error("unterminated quoted string", sql.length());
    }

    /** Strings with only white space between them, a line break included, are one. Gives the next quote, or -1. */
    private int continuation(int from) {
        boolean lineBreak = false;
        int next = from;
        while (isBlank(at(next)) || sql.startsWith("--", next)) {
            lineBreak |= isLineBreak(at(next));
            next = isBlank(at(next)) ? next + 1 : endOfLine(next);
        }
        return lineBreak && at(next) == '\'' ? next : -1;
    }

    private String quotedName(int quote) {
        end = quote;
        do {
            end = sql.indexOf('"', end + 1) + 1;
            if (end == 0) {
                throw error("unterminated quoted identifier", sql.length());
            }
        } while (at(end) == '"');
        if (end == quote + 2) {
            throw error("zero-length delimited identifier", end);
        }
        return sql.substring(quote + 1, end - 1).replace("\"\"", "\"");
    }

    /** Decodes the content of {@code U&'...'} or {@code U&"..."}, taking in any {@code UESCAPE} clause after it. */
    private String withUnicodeEscapes(String content) {
        char escape = '\\';
        int word = skipBlanks(end);
        if (endOfWord(word) == word + "uescape".length() && sql.regionMatches(true, word, "uescape", 0, 7)) {
            int quote = skipBlanks(endOfWord(word));
            if (at(quote) != '\'') {
                int until = Math.max(endOfWord(quote), quote + 1);
                throw SyntaxErrors.near("UESCAPE must be followed by a simple string literal", sql, quote, until);
            }
            String given = string(quote, false);
            if (!StringEscapes.isUnicodeEscapeCharacter(given)) {
                throw SyntaxErrors.near("invalid Unicode escape character", sql, quote, end);
            }
            escape = given.charAt(0);
        }
        return StringEscapes.decodeUnicode(content, escape, start + "U&'".length());
    }

    private Kind dollarQuoted() {
        int last = start + 1;
        while (isWordStart(at(last)) || isDigit(at(last))) {
            last++;
        }
        if (at(last) != '$') {
            end++;
            return Kind.PUNCTUATION;
        }
        String delimiter = sql.substring(start, last + 1);
        int close = sql.indexOf(delimiter, last + 1);
        if (close < 0) {
            throw error("unterminated dollar-quoted string", sql.length());
        }
        end = close + delimiter.length();
        return quoted(Kind.STRING, sql.substring(last + 1, close));
    }

    private int skipBlanks(int from) {
        int next = from;
        while (true) {
            if (isBlank(at(next))) {
                next++;
            } else if (startsComment(next)) {
                next = at(next) == '-' ? endOfLine(next) : endOfBlockComment(next);
            } else {
                return next;
            }
        }
    }

    private boolean startsComment(int index) {
        return (at(index) == '-' && at(index + 1) == '-') || (at(index) == '/' && at(index + 1) == '*');
    }

    private int endOfBlockComment(int open) {
        int next = open + 2;
        for (int depth = 1; depth > 0; ) {
            if (next >= sql.length()) {
                throw SyntaxErrors.near("unterminated /* comment", sql, open, sql.length());
            }
            int change = sql.startsWith("/*", next) ? 1 : sql.startsWith("*/", next) ? -1 : 0;
            depth += change;
            next += change == 0 ? 1 : 2;
        }
        return next;
    }

    private int endOfLine(int from) {
        int next = from;
        while (next < sql.length() && !isLineBreak(at(next))) {
            next++;
        }
        return next;
    }

    private int endOfWord(int from) {
        int next = from;
        for (char c = at(next); isWordStart(c) || isDigit(c) || c == '$'; c = at(next)) {
            next++;
        }
        return next;
    }

    private int endOfDigits(int from) {
        int next = from;
        while (isDigit(at(next))) {
            next++;
        }
        return next;
    }

    /** The text contains no zero, so that stands for its end. */
    private char at(int index) {
        return index < sql.length() ? sql.charAt(index) : '\0';
    }

    private SqlException error(String message, int until) {
        return SyntaxErrors.near(message, sql, start, until);
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\f' || isLineBreak(c);
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isWordStart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c >= 0x80;
    }
}
