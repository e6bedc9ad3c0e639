package dev.overtake.frontend.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named option of COPY, EXPLAIN, VACUUM, CREATE DATABASE or a {@code WITH (...)} clause. The parser does not know
 * which options exist.
 *
 * @param value a word, a string or a signed number, as text; {@code *}; or null if there is none or it is a list
 * @param list the words of a value in parentheses, as in {@code FORCE_NULL (a, b)}; otherwise empty
 */
public record Option(String name, @Nullable String value, List<String> list, int offset) {
    public Option(String name, @Nullable String value, int offset) {
        this(name, value, List.of(), offset);
    }
}
