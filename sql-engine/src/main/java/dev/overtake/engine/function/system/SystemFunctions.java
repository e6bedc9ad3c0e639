package dev.overtake.engine.function.system;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.Bytes;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who and where the session is, its settings, sleep, and random identifiers. */
public final class SystemFunctions {
    private static final Text PUBLIC = Text.of("public");
    private static final double NANOS_PER_SECOND = 1e9;

    private SystemFunctions() {}

    /** Tools read the second word as the version of PostgreSQL that they may expect. */
    @SqlFunction(value = "version() text", volatility = Volatility.STABLE)
    public static Text version(SessionContext session) {
        String version = Objects.requireNonNullElse(session.setting("server_version"), "15")
                .split(" ", 2)[0];
        return Text.of("PostgreSQL " + version + " (Overtake) on " + System.getProperty("os.arch") + ", Java "
                + Runtime.version().feature());
    }

    @SqlFunction(value = "current_database() name", volatility = Volatility.STABLE)
    public static Text database(SessionContext session) {
        return Text.of(session.databaseName());
    }

    /** The first schema on the search path in which tables can be made. Only public is such a schema. */
    @SqlFunction(value = "current_schema() name", volatility = Volatility.STABLE)
    public static @Nullable Text schema(SessionContext session) {
        String path = Objects.requireNonNullElse(session.setting("search_path"), "public");
        for (String entry : path.split(",", -1)) {
            if (entry.strip().equalsIgnoreCase("public") || entry.strip().equals("\"public\"")) {
                return PUBLIC;
            }
        }
        return null;
    }

    @SqlFunction(
            value = {"current_user() name", "session_user() name"},
            volatility = Volatility.STABLE)
    public static Text user(SessionContext session) {
        return Text.of(session.userName());
    }

    @SqlFunction(value = "pg_backend_pid() int4", volatility = Volatility.STABLE)
    public static long backendPid(SessionContext session) {
        return session.backendPid();
    }

    @SqlFunction(value = "current_setting(text) text", volatility = Volatility.STABLE)
    public static @Nullable Text setting(SessionContext session, Text name) {
        return optionalSetting(session, name, false);
    }

    @SqlFunction(value = "current_setting(text, bool) text", volatility = Volatility.STABLE)
    public static @Nullable Text optionalSetting(SessionContext session, Text name, boolean missingOk) {
        String value = session.setting(name.toString());
        if (value == null && !missingOk) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "unrecognized configuration parameter \"" + name + "\"");
        }
        return value == null ? null : Text.of(value);
    }

    @SqlFunction(value = "set_config(text, text, bool) text", strict = false, volatility = Volatility.VOLATILE)
    public static @Nullable Text setConfig(
            SessionContext session, @Nullable Text name, @Nullable Text value, @Nullable Boolean local) {
        if (name == null) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "SET requires parameter name");
        }
        session.setSetting(name.toString(), value == null ? null : value.toString(), local != null && local);
        return setting(session, name);
    }

    @SqlFunction(value = "pg_sleep(float8) void", volatility = Volatility.VOLATILE)
    public static Text sleep(SessionContext session, double seconds) {
        if (seconds > 0) {
            session.coroutine().sleep((long) (seconds * NANOS_PER_SECOND));
        }
        return Text.EMPTY;
    }

    @SqlFunction(value = "gen_random_uuid() uuid", volatility = Volatility.VOLATILE)
    public static Bytes randomUuid() {
        UUID uuid = UUID.randomUUID();
        var out = new ByteSink(2 * Long.BYTES);
        out.putLong(uuid.getMostSignificantBits());
        out.putLong(uuid.getLeastSignificantBits());
        return new Bytes(out.array(), 0, out.size());
    }
}
