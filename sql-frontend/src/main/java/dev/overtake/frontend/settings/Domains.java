package dev.overtake.frontend.settings;

import dev.overtake.coroutine.Priority;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.TimeZones;
import dev.overtake.frontend.ast.TransactionMode.IsolationLevel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The domains of settings other than quantities. */
final class Domains {
    private static final int MAX_NAME_LENGTH = 63;
    private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");
    private static final Map<String, Integer> PRIORITY_NAMES =
            Map.of("low", Priority.LOW, "normal", Priority.NORMAL, "high", Priority.HIGH);

    static final Domain<String> TEXT = (_, text) -> text;

    static final Domain<Boolean> BOOLEAN = shown(Domains::parseBoolean, value -> value ? "on" : "off");

    static final Domain<TimeZones.Zone> TIME_ZONE = shown((_, text) -> TimeZones.parse(text), TimeZones.Zone::name);

    static final Domain<Integer> PRIORITY = shown(Domains::parsePriority, Domains::showPriority);

    static final Domain<IsolationLevel> ISOLATION = shown(Domains::parseIsolation, Domains::showIsolation);

    /** Printable ASCII, as it may end up in a log. */
    static final Domain<String> APPLICATION_NAME = (_, text) -> {
        String ascii = new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        return ascii.substring(0, Math.min(ascii.length(), MAX_NAME_LENGTH)).replaceAll("[^ -~]", "?");
    };

    /** SQL_ASCII asks for no conversion, which is what UTF-8 gets too. */
    static final Domain<String> ENCODING =
            (setting, text) -> switch (lower(text).replaceAll("[^a-z0-9]", "")) {
                case "utf8", "unicode" -> "UTF8";
                case "sqlascii" -> "SQL_ASCII";
                default -> throw unsupported(setting, text).hint("Use UTF8.");
            };

    static final Domain<String> DATE_STYLE = list((setting, text) -> {
        for (String word : COMMA.splitAsStream(lower(text)).toList()) {
            if (Set.of("sql", "postgres", "german", "dmy", "ymd", "euro", "european")
                    .contains(word)) {
                throw unsupported(setting, text).hint("Use ISO, MDY.");
            }
            if (!Set.of("iso", "mdy", "us", "noneuro", "noneuropean", "default").contains(word)) {
                throw invalid(setting, text);
            }
        }
        return "ISO, MDY";
    });

    /** There is only one schema, and names always resolve in it. */
    static final Domain<String> SEARCH_PATH = list((setting, text) -> {
        if (COMMA.splitAsStream(text.strip())
                .noneMatch(name -> lower(name).equals("public") || name.equals("\"public\""))) {
            throw SqlException.unsupported("a " + setting + " without the schema public");
        }
        return text;
    });

    /** Without replicas, every level but {@code off} means a flush of the local log. */
    static final Domain<String> COMMIT_LEVEL =
            (setting, text) -> Set.of("local", "remote_write", "remote_apply").contains(lower(text))
                    ? lower(text)
                    : BOOLEAN.show(BOOLEAN.parse(setting, text));

    private Domains() {}

    static Domain<String> oneOf(String... words) {
        return (setting, text) -> {
            if (!List.of(words).contains(lower(text))) {
                throw invalid(setting, text).hint("Available values: " + String.join(", ", words) + ".");
            }
            return lower(text);
        };
    }

    /** Of all that PostgreSQL allows in a domain, only one value. */
    static <T> Domain<T> only(T supported, Domain<T> domain) {
        return shown(
                (setting, text) -> {
                    if (!domain.parse(setting, text).equals(supported)) {
                        throw unsupported(setting, text);
                    }
                    return supported;
                },
                domain::show);
    }

    static SqlException invalid(String setting, String text) {
        return new SqlException(
                SqlState.INVALID_PARAMETER_VALUE, "invalid value for parameter \"" + setting + "\": \"" + text + "\"");
    }

    private static SqlException unsupported(String setting, String text) {
        return SqlException.unsupported(setting + " = \"" + text + "\"");
    }

    private static boolean parseBoolean(String setting, String text) {
        String word = lower(text);
        if (!word.isEmpty()) {
            if ("true".startsWith(word) || "yes".startsWith(word) || word.equals("on") || word.equals("1")) {
                return true;
            }
            if ("false".startsWith(word)
                    || "no".startsWith(word)
                    || Set.of("of", "off", "0").contains(word)) {
                return false;
            }
        }
        throw new SqlException(
                SqlState.INVALID_PARAMETER_VALUE, "parameter \"" + setting + "\" requires a Boolean value");
    }

    private static int parsePriority(String setting, String text) {
        String word = lower(text);
        int level = word.matches("\\+?\\d{1,9}") ? Integer.parseInt(word) : PRIORITY_NAMES.getOrDefault(word, -1);
        if (level < 0 || level >= Priority.LEVELS) {
            throw invalid(setting, text).hint("Available values: low, normal, high, or a level from 0 to 15.");
        }
        return level;
    }

    private static String showPriority(int level) {
        return PRIORITY_NAMES.entrySet().stream()
                .filter(named -> named.getValue() == level)
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(Integer.toString(level));
    }

    private static IsolationLevel parseIsolation(String setting, String text) {
        IsolationLevel level = Arrays.stream(IsolationLevel.values())
                .filter(each -> showIsolation(each).equals(lower(text)))
                .findAny()
                .orElseThrow(() -> invalid(setting, text)
                        .hint("Available values: repeatable read, read committed, read uncommitted."));
        if (level == IsolationLevel.SERIALIZABLE) {
            throw SqlException.unsupported("isolation level SERIALIZABLE")
                    .hint("Use REPEATABLE READ, and lock the rows that you rely on with FOR UPDATE.");
        }
        return level;
    }

    private static String showIsolation(IsolationLevel level) {
        return lower(level.name()).replace('_', ' ');
    }

    private static String lower(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    private static <T> Domain<T> shown(Domain<T> parser, Function<T, String> format) {
        return new Composed<>(parser, format, false);
    }

    private static Domain<String> list(Domain<String> parser) {
        return new Composed<>(parser, text -> text, true);
    }

    private record Composed<T>(Domain<T> parser, Function<T, String> format, boolean isList) implements Domain<T> {
        @Override
        public T parse(String setting, String text) {
            return parser.parse(setting, text);
        }

        @Override
        public String show(T value) {
            return format.apply(value);
        }
    }
}
