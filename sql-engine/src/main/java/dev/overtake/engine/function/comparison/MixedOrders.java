package dev.overtake.engine.function.comparison;

import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.datetime.Dates;
import dev.overtake.engine.type.datetime.Timestamps;

/** Comparisons among dates, timestamps and instants. Unlike the casts between them, they never fail. */
public final class MixedOrders {
    private MixedOrders() {}

    public static long midnight(long date) {
        return Dates.isAfterAllTimestamps(date) ? Timestamps.INFINITY - 2 * Timestamps.DAY : Dates.toTimestamp(date);
    }

    public static long midnightInstant(SessionContext session, long date) {
        return instant(session, midnight(date));
    }

    public static long instant(SessionContext session, long timestamp) {
        return Timestamps.toInstant(timestamp, session.timeZone());
    }

    public static final class DateTimestamp {
        private DateTimestamp() {}

        public static boolean equal(long date, long timestamp) {
            return midnight(date) == timestamp;
        }

        public static boolean notEqual(long date, long timestamp) {
            return midnight(date) != timestamp;
        }

        public static boolean less(long date, long timestamp) {
            return midnight(date) < timestamp;
        }

        public static boolean lessOrEqual(long date, long timestamp) {
            return midnight(date) <= timestamp;
        }

        public static boolean greater(long date, long timestamp) {
            return midnight(date) > timestamp;
        }

        public static boolean greaterOrEqual(long date, long timestamp) {
            return midnight(date) >= timestamp;
        }
    }

    public static final class TimestampDate {
        private TimestampDate() {}

        public static boolean equal(long timestamp, long date) {
            return timestamp == midnight(date);
        }

        public static boolean notEqual(long timestamp, long date) {
            return timestamp != midnight(date);
        }

        public static boolean less(long timestamp, long date) {
            return timestamp < midnight(date);
        }

        public static boolean lessOrEqual(long timestamp, long date) {
            return timestamp <= midnight(date);
        }

        public static boolean greater(long timestamp, long date) {
            return timestamp > midnight(date);
        }

        public static boolean greaterOrEqual(long timestamp, long date) {
            return timestamp >= midnight(date);
        }
    }

    public static final class DateInstant {
        private DateInstant() {}

        public static boolean equal(SessionContext session, long date, long instant) {
            return instant(session, midnight(date)) == instant;
        }

        public static boolean notEqual(SessionContext session, long date, long instant) {
            return instant(session, midnight(date)) != instant;
        }

        public static boolean less(SessionContext session, long date, long instant) {
            return instant(session, midnight(date)) < instant;
        }

        public static boolean lessOrEqual(SessionContext session, long date, long instant) {
            return instant(session, midnight(date)) <= instant;
        }

        public static boolean greater(SessionContext session, long date, long instant) {
            return instant(session, midnight(date)) > instant;
        }

        public static boolean greaterOrEqual(SessionContext session, long date, long instant) {
            return instant(session, midnight(date)) >= instant;
        }
    }

    public static final class InstantDate {
        private InstantDate() {}

        public static boolean equal(SessionContext session, long instant, long date) {
            return instant == instant(session, midnight(date));
        }

        public static boolean notEqual(SessionContext session, long instant, long date) {
            return instant != instant(session, midnight(date));
        }

        public static boolean less(SessionContext session, long instant, long date) {
            return instant < instant(session, midnight(date));
        }

        public static boolean lessOrEqual(SessionContext session, long instant, long date) {
            return instant <= instant(session, midnight(date));
        }

        public static boolean greater(SessionContext session, long instant, long date) {
            return instant > instant(session, midnight(date));
        }

        public static boolean greaterOrEqual(SessionContext session, long instant, long date) {
            return instant >= instant(session, midnight(date));
        }
    }

    public static final class TimestampInstant {
        private TimestampInstant() {}

        public static boolean equal(SessionContext session, long timestamp, long instant) {
            return instant(session, timestamp) == instant;
        }

        public static boolean notEqual(SessionContext session, long timestamp, long instant) {
            return instant(session, timestamp) != instant;
        }

        public static boolean less(SessionContext session, long timestamp, long instant) {
            return instant(session, timestamp) < instant;
        }

        public static boolean lessOrEqual(SessionContext session, long timestamp, long instant) {
            return instant(session, timestamp) <= instant;
        }

        public static boolean greater(SessionContext session, long timestamp, long instant) {
            return instant(session, timestamp) > instant;
        }

        public static boolean greaterOrEqual(SessionContext session, long timestamp, long instant) {
            return instant(session, timestamp) >= instant;
        }
    }

    public static final class InstantTimestamp {
        private InstantTimestamp() {}

        public static boolean equal(SessionContext session, long instant, long timestamp) {
            return instant == instant(session, timestamp);
        }

        public static boolean notEqual(SessionContext session, long instant, long timestamp) {
            return instant != instant(session, timestamp);
        }

        public static boolean less(SessionContext session, long instant, long timestamp) {
            return instant < instant(session, timestamp);
        }

        public static boolean lessOrEqual(SessionContext session, long instant, long timestamp) {
            return instant <= instant(session, timestamp);
        }

        public static boolean greater(SessionContext session, long instant, long timestamp) {
            return instant > instant(session, timestamp);
        }

        public static boolean greaterOrEqual(SessionContext session, long instant, long timestamp) {
            return instant >= instant(session, timestamp);
        }
    }
}
