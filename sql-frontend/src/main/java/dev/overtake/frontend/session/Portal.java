package dev.overtake.frontend.session;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.Plan.ResultColumn;
import dev.overtake.engine.type.Values;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A statement with its arguments, whose rows can be fetched in pieces until its transaction ends. */
public final class Portal {
    private final Session session;
    private final PreparedStatement statement;
    private final Values arguments;
    private final BitSet binaryColumns;
    private final long savepointSerial;
    private @Nullable List<ResultColumn> columns;
    private @Nullable Result result;
    private boolean runnable = true;

    /** How a fetch ended. */
    public sealed interface Outcome {
        record Complete(String tag) implements Outcome {}

        /** The row limit was reached. */
        record Suspended() implements Outcome {}

        /** There was no statement. */
        record Empty() implements Outcome {}
    }

    private Portal(Session session, PreparedStatement statement, Values arguments, BitSet binaryColumns) {
        this.session = session;
        this.statement = statement;
        this.arguments = arguments;
        this.binaryColumns = binaryColumns;
        this.columns = statement.columns();
        this.savepointSerial = session.block.savepointSerial();
    }

    /** Opens a portal on a statement that has just been analysed, and enters it in the session. */
    public static Portal open(
            Session session, String name, PreparedStatement statement, Values arguments, BitSet binaryColumns) {
        statement.bind(session, arguments);
        Portal portal = new Portal(session, statement, arguments, binaryColumns);
        session.portals().add(name, portal);
        if (statement.startsWhenBound()) {
            portal.start();
        }
        return portal;
    }

    public PreparedStatement statement() {
        return statement;
    }

    /** The result columns that the client wants in binary. */
    public BitSet binaryColumns() {
        return binaryColumns;
    }

    /** Null if it returns no rows. Their slots are those of the plan that it runs, so are final once it has started. */
    public @Nullable List<ResultColumn> columns() {
        return columns;
    }

    /** Checks that the portal can run, and starts its statement unless that has been done. */
    public void start() {
        statement.checkRunnable(session);
        if (!runnable) {
            throw new SqlException(SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "the portal cannot be run again");
        }
        if (result == null) {
            runnable = false; // It stays so if the start throws.
            result = statement.start(session, arguments);
            result.open();
            columns = statement.columns();
            runnable = true;
        }
    }

    /** After {@link #start}: runs on until the statement ends or has yielded {@code maxRows}. */
    public Outcome fetch(long maxRows, Consumer<Values> sink) {
        Result running = Objects.requireNonNull(result);
        runnable = false; // It stays so if anything below throws.
        boolean returnsRows = columns != null;
        long sent = 0;
        for (Values row; sent < maxRows && (row = running.next()) != null; sent++) {
            session.promiseDurability();
            sink.accept(row);
        }
        if (returnsRows) {
            session.promiseDurability(); // That there are no more rows is a fact too.
        }
        session.block.statementCompleted();
        if (sent == maxRows) {
            runnable = true;
            return new Outcome.Suspended();
        }
        running.close();
        String tag = running.tag(sent);
        runnable = returnsRows || tag == null;
        return tag == null ? new Outcome.Empty() : new Outcome.Complete(tag);
    }

    long savepointSerial() {
        return savepointSerial;
    }

    void close() {
        if (result != null) {
            result.close();
        }
    }
}
