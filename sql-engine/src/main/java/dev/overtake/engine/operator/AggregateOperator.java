package dev.overtake.engine.operator;

import dev.overtake.engine.buffer.KeyTable;
import dev.overtake.engine.buffer.RowShape;
import dev.overtake.engine.plan.Dataflow;
import dev.overtake.engine.plan.PlanNode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hash aggregation. Groups are numbered by the table of their keys; with no keys there is no table, and only group 0. */
final class AggregateOperator extends Operator {
    /** A guess at what an accumulator keeps for a group. */
    private static final int STATE_BYTES = 32;

    private final Operator input;
    private final Projection keys;
    private final @Nullable KeyTable groups;
    private final Aggregation[] aggregations;
    private int groupCount;
    private int position;

    static Factory compile(PlanNode.Aggregate aggregate, PlanCompiler compiler) {
        Factory input = compiler.compileFor(aggregate.input(), Dataflow.scalars(aggregate));
        Projection keys = Projection.assigning(aggregate.keys(), compiler);
        RowShape shape = aggregate.keys().isEmpty() ? null : new RowShape(keys.columns);
        List<Aggregation.Code> calls = aggregate.calls().stream()
                .map(call -> new Aggregation.Code(call, compiler))
                .toList();
        return frame -> new AggregateOperator(input.create(frame), keys, shape, calls);
    }

    private AggregateOperator(Operator input, Projection keys, @Nullable RowShape shape, List<Aggregation.Code> calls) {
        super(input.frame);
        this.input = input;
        this.keys = keys;
        groups = shape == null ? null : new KeyTable(shape, frame.workspace());
        aggregations = new Aggregation[calls.size()];
        Arrays.setAll(aggregations, i -> new Aggregation(calls.get(i), frame));
    }

    @Override
    void open() {
        reset();
        input.open();
        while (input.next()) {
            int group = groups == null ? 0 : findGroup(groups);
            for (Aggregation aggregation : aggregations) {
                aggregation.add(group);
            }
        }
        for (Aggregation aggregation : aggregations) {
            aggregation.finish();
        }
    }

    private void reset() {
        if (groupCount > 0) {
            frame.workspace().release((long) groupCount * aggregations.length * STATE_BYTES);
            for (Aggregation aggregation : aggregations) {
                aggregation.reset();
            }
        }
        groupCount = 0;
        position = 0;
        if (groups == null) {
            addGroup();
        } else {
            groups.clear();
        }
    }

    private int findGroup(KeyTable table) {
        keys.evaluate(frame);
        int group = table.intern(frame, keys.slots);
        if (group == groupCount) {
            addGroup();
        }
        return group;
    }

    private void addGroup() {
        frame.workspace().reserve((long) aggregations.length * STATE_BYTES);
        groupCount++;
        for (Aggregation aggregation : aggregations) {
            aggregation.ensureGroups(groupCount);
        }
    }

    @Override
    boolean next() {
        if (position == groupCount) {
            return false;
        }
        frame.coroutine.preemptionPoint();
        if (groups != null) {
            groups.load(position, frame);
        }
        for (Aggregation aggregation : aggregations) {
            aggregation.writeResult(position);
        }
        position++;
        return true;
    }
}
