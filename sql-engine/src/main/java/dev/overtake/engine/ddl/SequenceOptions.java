package dev.overtake.engine.ddl;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.store.Sequence;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What CREATE SEQUENCE says. A null stands for the default, which depends on the type and the direction. */
public record SequenceOptions(
        Type type,
        long increment,
        @Nullable Long min,
        @Nullable Long max,
        @Nullable Long start,
        boolean cycle) {

    /** Counts up from 1. */
    public static SequenceOptions serial(Type type) {
        return new SequenceOptions(type, 1, null, null, null, false);
    }

    Sequence.Range checkedRange() {
        long typeMax = typeMax();
        if (increment == 0) {
            throw invalid("INCREMENT must not be zero");
        }
        long high = withinType("MAXVALUE", Objects.requireNonNullElse(max, increment > 0 ? typeMax : -1L));
        long low = withinType("MINVALUE", Objects.requireNonNullElse(min, increment > 0 ? 1L : -typeMax - 1));
        if (low >= high) {
            throw invalid("MINVALUE (" + low + ") must be less than MAXVALUE (" + high + ")");
        }
        return new Sequence.Range(increment, low, high, cycle);
    }

    long checkedStart(Sequence.Range range) {
        long first = Objects.requireNonNullElse(start, increment > 0 ? range.min() : range.max());
        if (first < range.min()) {
            throw invalid("START value (" + first + ") cannot be less than MINVALUE (" + range.min() + ")");
        }
        if (first > range.max()) {
            throw invalid("START value (" + first + ") cannot be greater than MAXVALUE (" + range.max() + ")");
        }
        return first;
    }

    private long withinType(String option, long value) {
        if (value > typeMax() || value < -typeMax() - 1) {
            throw invalid(option + " (" + value + ") is out of range for sequence data type " + type.sqlName());
        }
        return value;
    }

    private long typeMax() {
        if (type.equals(Types.INT2)) {
            return Short.MAX_VALUE;
        }
        if (type.equals(Types.INT4)) {
            return Integer.MAX_VALUE;
        }
        if (type.equals(Types.INT8)) {
            return Long.MAX_VALUE;
        }
        throw invalid("sequence type must be smallint, integer, or bigint");
    }

    private static SqlException invalid(String message) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, message);
    }
}
