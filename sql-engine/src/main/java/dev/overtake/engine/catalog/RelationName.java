package dev.overtake.engine.catalog;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The name of a relation as a statement gives it, already folded to its case: with a schema or without. */
public record RelationName(@Nullable String schema, String name) {
    public static RelationName of(String name) {
        return new RelationName(null, name);
    }

    /** Reads a name from a string, as {@code nextval('public."Ids"')} does. Unquoted parts fold to lower case. */
    public static RelationName parse(String text) {
        List<String> parts = new ArrayList<>(2);
        int at = -1;
        do {
            var part = new StringBuilder();
            at = skipSpace(text, at + 1);
            at = skipSpace(text, text.startsWith("\"", at) ? readQuoted(text, at, part) : readPlain(text, at, part));
            if (part.isEmpty() || (at < text.length() && text.charAt(at) != '.')) {
                throw invalidSyntax();
            }
            parts.add(part.toString());
        } while (at < text.length());
        return switch (parts.size()) {
            case 1 -> of(parts.getFirst());
            case 2 -> new RelationName(parts.getFirst(), parts.getLast());
            default -> throw SqlException.unsupported("a relation name with a database in it");
        };
    }

    @Override
    public String toString() {
        return schema == null ? name : schema + "." + name;
    }

    private static int readQuoted(String text, int openingQuote, StringBuilder part) {
        for (int at = openingQuote + 1; at < text.length(); at++) {
            if (text.charAt(at) == '"' && !text.startsWith("\"", ++at)) {
                return at;
            }
            part.append(text.charAt(at));
        }
        throw invalidSyntax();
    }

    private static int readPlain(String text, int start, StringBuilder part) {
        int at = start;
        for (char c; at < text.length() && (c = text.charAt(at)) != '.' && c > ' '; at++) {
            part.append(c >= 'A' && c <= 'Z' ? Character.toLowerCase(c) : c);
        }
        return at;
    }

    private static int skipSpace(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    private static SqlException invalidSyntax() {
        return new SqlException(SqlState.INVALID_NAME, "invalid name syntax");
    }
}
