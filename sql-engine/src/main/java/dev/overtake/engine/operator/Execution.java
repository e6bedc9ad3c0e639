package dev.overtake.engine.operator;

import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.type.Values;

/**
 * One run of a program, for the coroutine of one session. Other statements of the transaction may run between two
 * calls. It holds nothing but memory, so it may be dropped at any time; after an error, it must be.
 */
public final class Execution {
    private enum State {
        NEW,
        RUNNING,
        FINISHED
    }

    private final Plan plan;
    private final StatementFrame frame;
    private final Operator root;
    private State state = State.NEW;

    Execution(Plan plan, StatementFrame frame, Operator root) {
        this.plan = plan;
        this.frame = frame;
        this.root = root;
    }

    /** Does what precedes the first row, which for a write with RETURNING is all of its changes. It is optional. */
    public void open() {
        if (state == State.NEW) {
            state = State.RUNNING;
            root.open();
        }
    }

    /** Moves to the next row of the result, if any. After the first call, all of the statement's changes are made. */
    public boolean next() {
        open();
        while (state == State.RUNNING && root.next()) {
            if (plan.command() == Plan.Command.SELECT) {
                frame.affectedRows++;
            }
            if (plan.returnsRows()) {
                return true;
            }
        }
        state = State.FINISHED;
        return false;
    }

    /** The current row, in the slots that the plan's result columns name. It is the same object for every row. */
    public Values row() {
        return frame;
    }

    /** The number of rows that were inserted, updated or deleted, or that a SELECT has yielded so far. */
    public long affectedRows() {
        return frame.affectedRows;
    }
}
