package dev.overtake.engine.operator;

import dev.overtake.engine.buffer.KeyTable;
import dev.overtake.engine.buffer.RowShape;
import dev.overtake.engine.buffer.Sorter;
import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.function.Accumulator;
import dev.overtake.engine.function.AggregateFunction;
import dev.overtake.engine.plan.PlanNode.AggregateCall;
import dev.overtake.engine.plan.PlanNode.SortKey;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One aggregate call in one execution: its FILTER, DISTINCT and ORDER BY, in front of its accumulators. */
final class Aggregation {
    /** An accumulator grows by copying, which cannot be preempted. So each takes only 2 to the power of this groups. */
    private static final int SHIFT = 12;

    private static final int MASK = (1 << SHIFT) - 1;

    /** What executions share. */
    static final class Code {
        private final AggregateFunction function;
        private final int target;
        private final @Nullable Evaluator filter;
        private final Projection arguments;
        private final int groupSlot;
        private final @Nullable RowShape distinct;
        private final @Nullable Ordering order;

        Code(AggregateCall call, PlanCompiler compiler) {
            function = call.function();
            target = call.target().index();
            filter = compiler.compileIfPresent(call.filter());
            arguments = Projection.of(call.arguments(), compiler);
            Slot group = compiler.expressions().newSlot(Types.INT4);
            groupSlot = group.index();
            List<Slot> row =
                    Stream.concat(Stream.of(group), arguments.columns.stream()).toList();
            distinct = call.distinct() ? new RowShape(row) : null;
            var keys = new ArrayList<>(call.order());
            // PostgreSQL finds duplicates by sorting, and people count on it: string_agg(DISTINCT ...) is in order.
            if (call.distinct() && !function.name().equals("count")) {
                arguments.columns.forEach(argument -> keys.add(new SortKey(argument, false, false)));
            }
            order = keys.isEmpty() ? null : new Ordering(keys, row, compiler);
        }
    }

    private final Code code;
    private final StatementFrame frame;
    private final List<Accumulator> accumulators = new ArrayList<>();
    private final @Nullable KeyTable seen;
    private final @Nullable Sorter sorter;

    Aggregation(Code code, StatementFrame frame) {
        this.code = code;
        this.frame = frame;
        seen = code.distinct == null ? null : new KeyTable(code.distinct, frame.workspace());
        sorter = code.order == null ? null : code.order.newSorter(frame);
    }

    void reset() {
        accumulators.clear();
    }

    /** The count may be only one more than it was. */
    void ensureGroups(int count) {
        int last = count - 1;
        if ((last & MASK) == 0) {
            accumulators.add(code.function.newAccumulator());
        }
        accumulators.getLast().ensureGroups((last & MASK) + 1);
    }

    /** Takes the current row of the input. */
    void add(int group) {
        if (!frame.satisfies(code.filter)) {
            return;
        }
        code.arguments.evaluate(frame);
        frame.setWord(code.groupSlot, group);
        if (seen != null && !seen.add(frame)) {
            return;
        }
        if (sorter != null && code.order != null) {
            code.order.evaluateKeys(frame);
            sorter.add(frame);
        } else {
            accumulate(group);
        }
    }

    /** Called when the input has ended. It overwrites the input's slots. */
    void finish() {
        if (seen != null) {
            seen.clear();
        }
        if (sorter != null) {
            while (sorter.next(frame)) {
                accumulate((int) frame.word(code.groupSlot));
            }
            sorter.reset(Sorter.ALL_ROWS);
        }
    }

    void writeResult(int group) {
        accumulators.get(group >>> SHIFT).result(group & MASK, frame, code.target);
    }

    private void accumulate(int group) {
        accumulators.get(group >>> SHIFT).add(group & MASK, frame, code.arguments.slots);
    }
}
