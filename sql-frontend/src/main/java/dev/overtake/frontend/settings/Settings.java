package dev.overtake.frontend.settings;

import static dev.overtake.frontend.settings.Domains.BOOLEAN;
import static dev.overtake.frontend.settings.Domains.TEXT;
import static dev.overtake.frontend.settings.Domains.oneOf;
import static dev.overtake.frontend.settings.Domains.only;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.TimeZones;
import dev.overtake.frontend.ast.TransactionMode.IsolationLevel;
import dev.overtake.frontend.settings.Setting.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every setting that there is. */
public final class Settings {
    /** The one role. */
    public static final String SUPERUSER = "postgres";

    private static final List<Setting<?>> ALL = new ArrayList<>();
    private static final Map<String, Setting<?>> BY_NAME = new HashMap<>();

    /** Settings of PostgreSQL's that clients are known to use, and that would change what a statement does. */
    private static final Set<String> LACKING = Set.of(
            "array_nulls",
            "backslash_quote",
            "default_tablespace",
            "default_text_search_config",
            "default_toast_compression",
            "idle_session_timeout",
            "lc_monetary",
            "lc_numeric",
            "lc_time",
            "quote_all_identifiers",
            "role",
            "session_replication_role",
            "timezone_abbreviations",
            "transform_null_equals",
            "xmloption");

    public static final Setting<Integer> PRIORITY = session(
            "overtake.priority", Domains.PRIORITY, "normal", "How urgent the work is, for the CPU and for locks.");
    public static final Setting<Integer> MAX_CONNECTIONS = define(
            "max_connections",
            Quantity.between(1, 1_000_000),
            "16384",
            Scope.SERVER,
            false,
            "The most sessions that may be open at once.");
    public static final Setting<Integer> STATEMENT_TIMEOUT =
            session("statement_timeout", Quantity.MILLISECONDS, "0", "The longest that a statement may take.");
    public static final Setting<Integer> LOCK_TIMEOUT =
            session("lock_timeout", Quantity.MILLISECONDS, "0", "The longest that one wait for a lock may take.");
    public static final Setting<Integer> IDLE_IN_TRANSACTION_TIMEOUT = session(
            "idle_in_transaction_session_timeout",
            Quantity.MILLISECONDS,
            "0",
            "The longest that a session may be idle inside a transaction.");
    public static final Setting<String> SYNCHRONOUS_COMMIT =
            session("synchronous_commit", Domains.COMMIT_LEVEL, "on", "Whether replies wait for the log's flush.");
    public static final Setting<TimeZones.Zone> TIME_ZONE =
            reported("TimeZone", Domains.TIME_ZONE, "UTC", "The zone in which times are read and shown.");
    public static final Setting<Integer> EXTRA_FLOAT_DIGITS =
            session("extra_float_digits", Quantity.between(-15, 3), "1", "Above zero, floats are shown without loss.");
    public static final Setting<String> CLIENT_MIN_MESSAGES = session(
            "client_min_messages",
            oneOf("debug5", "debug4", "debug3", "debug2", "debug1", "debug", "log", "notice", "warning", "error"),
            "notice",
            "The least severe notice that the client is sent.");

    public static final Setting<IsolationLevel> DEFAULT_ISOLATION = session(
            "default_transaction_isolation", Domains.ISOLATION, "read committed", "The level of each new transaction.");
    public static final Setting<Boolean> DEFAULT_READ_ONLY =
            reported("default_transaction_read_only", BOOLEAN, "off", "Whether each new transaction is read-only.");
    public static final Setting<Boolean> DEFAULT_DEFERRABLE =
            session("default_transaction_deferrable", BOOLEAN, "off", "Whether each new transaction is deferrable.");
    public static final Setting<IsolationLevel> ISOLATION =
            characteristic("transaction_isolation", DEFAULT_ISOLATION, "The level of this transaction.");
    public static final Setting<Boolean> READ_ONLY =
            characteristic("transaction_read_only", DEFAULT_READ_ONLY, "Whether this transaction is read-only.");
    public static final Setting<Boolean> DEFERRABLE =
            characteristic("transaction_deferrable", DEFAULT_DEFERRABLE, "Has no effect below SERIALIZABLE.");

    static {
        BY_NAME.put("priority", PRIORITY);
        reported("application_name", Domains.APPLICATION_NAME, "", "The client's name for itself.");
        reported("client_encoding", Domains.ENCODING, "UTF8", "The client's character set.");
        reported("DateStyle", Domains.DATE_STYLE, "ISO, MDY", "How dates are read and shown.");
        reported(
                "IntervalStyle",
                only("postgres", oneOf("postgres", "postgres_verbose", "sql_standard", "iso_8601")),
                "postgres",
                "How intervals are shown.");
        reported("standard_conforming_strings", only(true, BOOLEAN), "on", "A backslash in '...' is a backslash.");
        reported("session_authorization", only(SUPERUSER, TEXT), SUPERUSER, "The session's role.");
        session("search_path", Domains.SEARCH_PATH, "\"$user\", public", "The schemas in which names are sought.");
        session("bytea_output", only("hex", oneOf("hex", "escape")), "hex", "How bytea is shown.");

        fixed("server_version", "15.0 (Overtake)", true, "The release of PostgreSQL that this server follows.");
        fixed("server_version_num", "150000", false, "The same, as a number.");
        fixed("server_encoding", "UTF8", true, "The character set of stored text.");
        fixed("integer_datetimes", "on", true, "Times are whole microseconds.");
        fixed("is_superuser", "on", true, "Whether the session's role is a superuser.");
        fixed("in_hot_standby", "off", true, "Whether this server is a replica.");
        fixed("lc_collate", "C", false, "The order of text.");
        fixed("lc_ctype", "C", false, "The classes of characters.");
        fixed("max_identifier_length", "63", false, "The longest name, in bytes.");

        // These tune PostgreSQL without changing any result, so scripts that set them can run.
        String hint = "Accepted for compatibility, and without effect.";
        session("deadlock_timeout", Quantity.MILLISECONDS, "1s", hint);
        session("work_mem", Quantity.KILOBYTES, "4MB", hint);
        session("maintenance_work_mem", Quantity.KILOBYTES, "64MB", hint);
        session("max_parallel_workers_per_gather", Quantity.between(0, 1024), "2", hint);
        session("plan_cache_mode", oneOf("auto", "force_generic_plan", "force_custom_plan"), "auto", hint);
        session("jit", BOOLEAN, "off", hint);
        session("geqo", BOOLEAN, "off", hint);
        session("escape_string_warning", BOOLEAN, "on", hint);
        session("check_function_bodies", BOOLEAN, "on", hint);
        session("row_security", BOOLEAN, "on", hint);
        session("join_collapse_limit", Quantity.between(1, Integer.MAX_VALUE), "8", hint);
        session("from_collapse_limit", Quantity.between(1, Integer.MAX_VALUE), "8", hint);
        for (String method :
                "bitmapscan hashagg hashjoin indexonlyscan indexscan material memoize mergejoin nestloop seqscan sort"
                        .split(" ", -1)) {
            session("enable_" + method, BOOLEAN, "on", hint);
        }
    }

    private Settings() {}

    public static List<Setting<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    /** The setting of this name, in any case, or null. */
    public static @Nullable Setting<?> find(String name) {
        return BY_NAME.get(name.toLowerCase(Locale.ROOT));
    }

    /** Whether an application may make a setting of this name for itself: a dotted one outside {@code overtake}. */
    static boolean isCustomName(String name) {
        return name.indexOf('.') > 0
                && !name.endsWith(".")
                && !name.toLowerCase(Locale.ROOT).startsWith("overtake.");
    }

    public static SqlException unknown(String name) {
        return LACKING.contains(name.toLowerCase(Locale.ROOT))
                ? SqlException.unsupported("the setting " + name)
                : new SqlException(SqlState.UNDEFINED_OBJECT, "unrecognized configuration parameter \"" + name + "\"");
    }

    private static <T> Setting<T> session(String name, Domain<T> domain, String initial, String description) {
        return define(name, domain, initial, Scope.SESSION, false, description);
    }

    private static <T> Setting<T> reported(String name, Domain<T> domain, String initial, String description) {
        return define(name, domain, initial, Scope.SESSION, true, description);
    }

    private static void fixed(String name, String value, boolean reported, String description) {
        define(name, TEXT, value, Scope.FIXED, reported, description);
    }

    private static <T> Setting<T> characteristic(String name, Setting<T> source, String description) {
        return add(new Setting<>(
                ALL.size(), name, description, source.domain(), source.initial(), Scope.SESSION, false, source));
    }

    private static <T> Setting<T> define(
            String name, Domain<T> domain, String initial, Scope scope, boolean reported, String description) {
        return add(new Setting<>(
                ALL.size(), name, description, domain, domain.parse(name, initial), scope, reported, null));
    }

    private static <T> Setting<T> add(Setting<T> setting) {
        ALL.add(setting);
        BY_NAME.put(setting.name().toLowerCase(Locale.ROOT), setting);
        return setting;
    }
}
