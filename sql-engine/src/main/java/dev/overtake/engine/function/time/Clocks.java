package dev.overtake.engine.function.time;

import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.datetime.Timestamps;

/** The current time. SQL's CURRENT_DATE, LOCALTIMESTAMP and the like are casts of {@code now()}. */
public final class Clocks {
    private Clocks() {}

    @SqlFunction(
            value = {"now() timestamptz", "transaction_timestamp() timestamptz"},
            volatility = Volatility.STABLE)
    public static long transactionStart(SessionContext session) {
        return session.transactionStartMicros();
    }

    @SqlFunction(value = "statement_timestamp() timestamptz", volatility = Volatility.STABLE)
    public static long statementStart(SessionContext session) {
        return session.statementStartMicros();
    }

    @SqlFunction(value = "clock_timestamp() timestamptz", volatility = Volatility.VOLATILE)
    public static long clock() {
        return Timestamps.now();
    }
}
