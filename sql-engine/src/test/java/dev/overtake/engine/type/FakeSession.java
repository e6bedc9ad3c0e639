package dev.overtake.engine.type;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.error.Notice;
import dev.overtake.engine.type.datetime.Dates;
import dev.overtake.engine.type.datetime.Timestamps;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;

/** A session in a given zone whose clock stands at 2024-03-15 12:00 UTC. */
public record FakeSession(Coroutine coroutine, ZoneId timeZone, int extraFloatDigits, Map<String, String> settings)
        implements SessionContext {

    public static FakeSession in(String zone) {
        return new FakeSession(
                Coroutine.onCurrentThread(), TimeZones.parse(zone).zone(), 1, new HashMap<>());
    }

    @Override
    public long transactionStartMicros() {
        return Timestamps.of(Dates.of(LocalDate.of(2024, 3, 15)), 12 * Timestamps.HOUR);
    }

    @Override
    public long statementStartMicros() {
        return transactionStartMicros();
    }

    @Override
    public String userName() {
        return "alice";
    }

    @Override
    public String databaseName() {
        return "shop";
    }

    @Override
    public int backendPid() {
        return 1;
    }

    @Override
    public String setting(String name) {
        return settings.get(name);
    }

    @Override
    public void setSetting(String name, String value, boolean local) {
        settings.put(name, value);
    }

    @Override
    public void notice(Notice notice) {
        throw new AssertionError(notice);
    }
}
