package dev.overtake.engine.type;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.error.Notice;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** What types and functions may know of the session that they run in. Only that session's coroutine uses it. */
public interface SessionContext {
    Coroutine coroutine();

    /** The TimeZone setting, as {@link TimeZones#parse} read it. */
    ZoneId timeZone();

    /** The extra_float_digits setting. Above zero, floats are written in the shortest form that reads back exactly. */
    int extraFloatDigits();

    /** In microseconds since 2000-01-01 UTC, as are all timestamps. */
    long transactionStartMicros();

    long statementStartMicros();

    String userName();

    String databaseName();

    int backendPid();

    /** What SHOW would give, or null if there is no such setting. */
    @Nullable
    String setting(String name);

    /** Does what SET, or SET LOCAL, would. A null value resets the setting. */
    void setSetting(String name, @Nullable String value, boolean local);

    void notice(Notice notice);
}
