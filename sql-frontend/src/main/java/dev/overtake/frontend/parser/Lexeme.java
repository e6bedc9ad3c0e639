package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import org.jspecify.annotations.Nullable;

/** A token with its place in the text. Its image is its value: a name is folded, and a string has no quotes. */
final class Lexeme extends Token {
    final int start;
    final int end;

    /** The category of a word, unreserved for a quoted name, and null for all else. */
    @Nullable
    Keyword keyword;

    boolean quoted;

    /** For an opening parenthesis: whether it encloses exactly a query, rather than an expression or a join. */
    boolean opensQuery;

    /** Why the text cannot be cut into tokens from here on. It is reported only if the parser gets this far. */
    @Nullable
    SqlException error;

    Lexeme(int kind, String image, int start, int end) {
        this.kind = kind;
        this.image = image;
        this.start = start;
        this.end = end;
    }

    /** Whether this is the given word, without quotes. */
    boolean is(String word) {
        return keyword != null && !quoted && image.equals(word);
    }
}
