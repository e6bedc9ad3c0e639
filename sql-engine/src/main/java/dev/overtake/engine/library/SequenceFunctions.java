package dev.overtake.engine.library;

import dev.overtake.engine.catalog.CatalogSession;
import dev.overtake.engine.catalog.Relation;
import dev.overtake.engine.catalog.RelationName;
import dev.overtake.engine.catalog.Schemas;
import dev.overtake.engine.catalog.SequenceDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.type.Text;
import dev.overtake.ilock.TableLockMode;
import dev.overtake.store.Sequence;

/** The functions on sequences, which they take by name. A rollback undoes nothing that they do. */
public final class SequenceFunctions {
    private SequenceFunctions() {}

    @SqlFunction(value = "nextval(text) int8", volatility = Volatility.VOLATILE)
    public static long nextval(StatementContext context, Text name) {
        SequenceDefinition sequence = lock(context, name);
        requireWritable(context, "nextval");
        try {
            long value = sequence.storage().next(context.transaction(), sequence.range());
            context.catalog().drawnValues().drew(sequence, value);
            return value;
        } catch (Sequence.Exhausted exhausted) {
            Sequence.Range range = sequence.range();
            boolean ascending = range.increment() > 0;
            throw new SqlException(
                    SqlState.SEQUENCE_GENERATOR_LIMIT_EXCEEDED,
                    "nextval: reached " + (ascending ? "maximum" : "minimum") + " value of sequence \""
                            + sequence.name() + "\" (" + (ascending ? range.max() : range.min()) + ")");
        }
    }

    @SqlFunction(value = "currval(text) int8", volatility = Volatility.VOLATILE)
    public static long currval(StatementContext context, Text name) {
        SequenceDefinition sequence = lock(context, name);
        return context.catalog()
                .drawnValues()
                .current(sequence)
                .orElseThrow(() -> notYetDefined("currval of sequence \"" + sequence.name() + "\""));
    }

    @SqlFunction(value = "lastval() int8", volatility = Volatility.VOLATILE)
    public static long lastval(StatementContext context) {
        return context.catalog().drawnValues().last().orElseThrow(() -> notYetDefined("lastval"));
    }

    @SqlFunction(value = "setval(text, int8) int8", volatility = Volatility.VOLATILE)
    public static long setval(StatementContext context, Text name, long value) {
        return setval(context, name, value, true);
    }

    /** Unless the value counts as {@code used}, the next {@code nextval} returns it. */
    @SqlFunction(value = "setval(text, int8, bool) int8", volatility = Volatility.VOLATILE)
    public static long setval(StatementContext context, Text name, long value, boolean used) {
        SequenceDefinition sequence = lock(context, name);
        requireWritable(context, "setval");
        Sequence.Range range = sequence.range();
        if (value < range.min() || value > range.max()) {
            throw new SqlException(
                    SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                    "setval: value " + value + " is out of bounds for sequence \"" + sequence.name() + "\" ("
                            + range.min() + ".." + range.max() + ")");
        }
        sequence.storage().set(context.transaction(), value, used);
        if (used) {
            context.catalog().drawnValues().set(sequence, value);
        }
        return value;
    }

    /** Whether a function's first argument is the name of a sequence. */
    public static boolean takesSequence(ScalarFunction function) {
        return function.method().getDeclaringClass() == SequenceFunctions.class
                && !function.argumentTypes().isEmpty();
    }

    /** The sequence that such an argument names, which cannot be dropped until the transaction ends. */
    public static SequenceDefinition lock(StatementContext context, Text name) {
        RelationName parsed = RelationName.parse(name.toString());
        Relation relation = context.catalog().lock(context.transaction(), parsed, TableLockMode.ROW_EXCLUSIVE);
        if (relation instanceof SequenceDefinition sequence) {
            return sequence;
        }
        Schemas.existing(parsed);
        throw relation == null
                ? CatalogSession.undefined(parsed)
                : new SqlException(SqlState.WRONG_OBJECT_TYPE, "\"" + relation.name() + "\" is not a sequence");
    }

    private static void requireWritable(StatementContext context, String function) {
        if ("on".equals(context.setting("transaction_read_only"))) {
            throw new SqlException(
                    SqlState.READ_ONLY_SQL_TRANSACTION, "cannot execute " + function + "() in a read-only transaction");
        }
    }

    private static SqlException notYetDefined(String what) {
        return new SqlException(
                SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, what + " is not yet defined in this session");
    }
}
