package dev.overtake.engine.operator;

import dev.overtake.engine.buffer.KeyTable;
import dev.overtake.engine.buffer.RowShape;
import dev.overtake.engine.plan.PlanNode;
import java.util.BitSet;

final class DistinctOperator extends Operator {
    private final Operator input;
    private final Projection keys;
    private final KeyTable seen;

    static Factory compile(PlanNode.Distinct distinct, BitSet live, PlanCompiler compiler) {
        Factory input = compiler.compile(distinct.input(), compiler.liveBelow(distinct, live));
        Projection keys = Projection.of(distinct.keys(), compiler);
        var shape = new RowShape(keys.columns);
        return frame -> new DistinctOperator(input.create(frame), keys, shape);
    }

    private DistinctOperator(Operator input, Projection keys, RowShape shape) {
        super(input.frame);
        this.input = input;
        this.keys = keys;
        seen = new KeyTable(shape, frame.workspace());
    }

    @Override
    void open() {
        seen.clear();
        input.open();
    }

    @Override
    boolean next() {
        while (input.next()) {
            keys.evaluate(frame);
            if (seen.add(frame)) {
                return true;
            }
        }
        return false;
    }
}
