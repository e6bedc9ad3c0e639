package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.FromItem;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.frontend.ast.QualifiedName;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** PostgreSQL's rules for the spelling of names, and for how many parts they may have. */
final class Names {
    static final int MAX_BYTES = 63;
    static final String PG_CATALOG = "pg_catalog";

    private Names() {}

    /** Only ASCII letters are folded. */
    static String fold(String word) {
        char[] folded = null;
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c >= 'A' && c <= 'Z') {
                folded = folded == null ? word.toCharArray() : folded;
                folded[i] = Character.toLowerCase(c);
            }
        }
        return folded == null ? word : new String(folded);
    }

    /** The whole characters that fit in {@link #MAX_BYTES} of UTF-8. */
    static String truncate(String name) {
        int bytes = 0;
        for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
            int c = name.codePointAt(i);
            bytes += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
            if (bytes > MAX_BYTES) {
                return name.substring(0, i);
            }
        }
        return name;
    }

    static String upperCase(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    static QualifiedName builtIn(String name, int offset) {
        return new QualifiedName(null, PG_CATALOG, name, offset);
    }

    static QualifiedName qualified(List<String> parts, int offset) {
        return switch (parts.size()) {
            case 1 -> new QualifiedName(null, null, parts.get(0), offset);
            case 2 -> new QualifiedName(null, parts.get(0), parts.get(1), offset);
            case 3 -> new QualifiedName(parts.get(0), parts.get(1), parts.get(2), offset);
            default -> throw tooManyParts(String.join(".", parts), offset);
        };
    }

    static Expression column(List<String> parts, int offset) {
        if (parts.size() > 4) {
            throw tooManyParts(String.join(".", parts), offset);
        }
        return new Expression.ColumnReference(List.copyOf(parts.subList(0, parts.size() - 1)), parts.getLast(), offset);
    }

    static Expression star(List<String> qualifier, int offset) {
        if (qualifier.size() > 3) {
            throw tooManyParts(String.join(".", qualifier) + ".*", offset);
        }
        return new Expression.Star(qualifier, offset);
    }

    /** The table that a statement writes to. */
    static FromItem.Table target(QualifiedName name, @Nullable Identifier alias) {
        return new FromItem.Table(name, alias == null ? null : new FromItem.Alias(alias, List.of()));
    }

    /** The type that {@code float(bits)} stands for. */
    static String floatType(int bits, int offset) {
        if (bits < 1 || bits > 53) {
            String bound = bits < 1 ? "at least 1 bit" : "less than 54 bits";
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "precision for type float must be " + bound)
                    .position(offset);
        }
        return bits <= 24 ? "float4" : "float8";
    }

    private static SqlException tooManyParts(String name, int offset) {
        return SyntaxErrors.at("improper qualified name (too many dotted names): " + name, offset);
    }
}
