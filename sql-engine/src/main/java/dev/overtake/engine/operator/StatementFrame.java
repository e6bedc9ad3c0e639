package dev.overtake.engine.operator;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.expression.Frame;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.store.Snapshot;
import dev.overtake.store.Transaction;
import org.jspecify.annotations.Nullable;

/** The frame of an execution, with what its operators need to reach the store. */
final class StatementFrame extends Frame {
    final Coroutine coroutine;
    final Transaction transaction;
    final Snapshot snapshot;
    final @Nullable RowSource copySource;
    long affectedRows;
    private @Nullable ByteSink scratch;

    StatementFrame(int slots, StatementContext context, Snapshot snapshot, @Nullable RowSource copySource) {
        super(slots, context);
        this.coroutine = context.coroutine();
        this.transaction = context.transaction();
        this.snapshot = snapshot;
        this.copySource = copySource;
    }

    /** An empty sink for a key or a row. Evaluate nothing while using it: a subquery would take it too. */
    ByteSink scratch() {
        if (scratch == null) {
            scratch = new ByteSink();
        }
        scratch.clear();
        return scratch;
    }

    /** Whether a condition is absent or true. */
    boolean satisfies(@Nullable Evaluator condition) {
        return condition == null || condition.isTrue(this);
    }

    void setNulls(int[] slots) {
        for (int slot : slots) {
            nulls[slot] = true;
        }
    }
}
