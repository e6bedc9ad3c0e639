package dev.overtake.engine.plan;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the input of COPY FROM is written.
 *
 * @param forceNotNull the columns in which the null marker is an ordinary string
 * @param forceNull the columns in which the null marker is null even if it is quoted
 */
public record CopyOptions(
        boolean csv,
        byte delimiter,
        String nullMarker,
        Header header,
        byte quote,
        byte escape,
        List<String> forceNotNull,
        List<String> forceNull) {

    private static final Set<String> CSV_ONLY = Set.of("quote", "escape", "force_not_null", "force_null");
    private static final Set<String> ANY_FORMAT = Set.of("format", "freeze", "delimiter", "null", "header", "encoding");

    public enum Header {
        NONE,
        SKIP,
        MATCH
    }

    /** An option as written, with its name in lower case. Its arguments are none, one value, or a list of columns. */
    public record Option(String name, List<String> arguments, int position) {}

    /** Checks the options and fills in the defaults. */
    public static CopyOptions of(List<Option> written) {
        Map<String, Option> options = new HashMap<>();
        for (Option option : written) {
            if (option.name().equals("force_quote")) {
                throw notSupported("COPY force quote only available using COPY TO");
            }
            if (!ANY_FORMAT.contains(option.name()) && !CSV_ONLY.contains(option.name())) {
                throw syntaxError("option \"" + option.name() + "\" not recognized")
                        .position(option.position());
            }
            if (options.put(option.name(), option) != null) {
                throw syntaxError("conflicting or redundant options").position(option.position());
            }
        }
        boolean csv = isCsv(options.get("format"));
        for (Option option : written) {
            if (!csv && CSV_ONLY.contains(option.name())) {
                throw notSupported("COPY " + option.name().replace('_', ' ') + " available only in CSV mode");
            }
        }
        requireUtf8(options.get("encoding"));
        if (options.containsKey("freeze")) {
            // Freezing spares a later vacuum, and there is none here.
            isOn(options.get("freeze"), "freeze requires a Boolean value");
        }
        byte quote = character(options.get("quote"), '"');
        return new CopyOptions(
                        csv,
                        character(options.get("delimiter"), csv ? ',' : '\t'),
                        value(options.get("null"), csv ? "" : "\\N"),
                        header(options.get("header")),
                        quote,
                        character(options.get("escape"), (char) quote),
                        columns(options.get("force_not_null")),
                        columns(options.get("force_null")))
                .requireUnambiguous();
    }

    private CopyOptions requireUnambiguous() {
        if (delimiter == '\r' || delimiter == '\n') {
            throw invalid("COPY delimiter cannot be newline or carriage return");
        }
        if (nullMarker.contains("\r") || nullMarker.contains("\n")) {
            throw invalid("COPY null representation cannot use newline or carriage return");
        }
        if (!csv && "\\.abcdefghijklmnopqrstuvwxyz0123456789".indexOf(delimiter) >= 0) {
            throw invalid("COPY delimiter cannot be \"" + (char) delimiter + "\"");
        }
        if (csv && delimiter == quote) {
            throw invalid("COPY delimiter and quote must be different");
        }
        if (nullMarker.indexOf(delimiter) >= 0) {
            throw notSupported("COPY delimiter must not appear in the NULL specification");
        }
        if (csv && nullMarker.indexOf(quote) >= 0) {
            throw notSupported("CSV quote character must not appear in the NULL specification");
        }
        return this;
    }

    private static boolean isCsv(@Nullable Option option) {
        if (option == null) {
            return false;
        }
        String format = value(option, "");
        return switch (format) {
            case "text" -> false;
            case "csv" -> true;
            case "binary" -> throw SqlException.unsupported("COPY in binary format");
            default ->
                throw invalid("COPY format \"" + format + "\" not recognized").position(option.position());
        };
    }

    private static void requireUtf8(@Nullable Option option) {
        String encoding = value(option, "utf8");
        if (!encoding.matches("(?i)utf[-_]?8|unicode")) {
            throw SqlException.unsupported("COPY with encoding \"" + encoding + "\"");
        }
    }

    private static Header header(@Nullable Option option) {
        if (option == null) {
            return Header.NONE;
        }
        if (option.arguments().stream().anyMatch("match"::equalsIgnoreCase)) {
            return Header.MATCH;
        }
        return isOn(option, "header requires a Boolean value or \"match\"") ? Header.SKIP : Header.NONE;
    }

    private static boolean isOn(Option option, String complaint) {
        return option.arguments().isEmpty()
                || switch (option.arguments().getFirst().toLowerCase(Locale.ROOT)) {
                    case "true", "on", "1" -> true;
                    case "false", "off", "0" -> false;
                    default -> throw syntaxError(complaint);
                };
    }

    private static byte character(@Nullable Option option, char otherwise) {
        if (option == null) {
            return (byte) otherwise;
        }
        String value = value(option, "");
        if (value.length() != 1 || value.charAt(0) > Byte.MAX_VALUE) {
            throw notSupported("COPY " + option.name() + " must be a single one-byte character");
        }
        return (byte) value.charAt(0);
    }

    private static String value(@Nullable Option option, String otherwise) {
        if (option == null) {
            return otherwise;
        }
        if (option.arguments().isEmpty()) {
            throw syntaxError(option.name() + " requires a parameter");
        }
        return String.join(".", option.arguments());
    }

    private static List<String> columns(@Nullable Option option) {
        if (option == null) {
            return List.of();
        }
        if (option.arguments().isEmpty()) {
            throw invalid("argument to option \"" + option.name() + "\" must be a list of column names")
                    .position(option.position());
        }
        return List.copyOf(option.arguments());
    }

    private static SqlException syntaxError(String message) {
        return new SqlException(SqlState.SYNTAX_ERROR, message);
    }

    private static SqlException invalid(String message) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, message);
    }

    private static SqlException notSupported(String message) {
        return new SqlException(SqlState.FEATURE_NOT_SUPPORTED, message);
    }
}
