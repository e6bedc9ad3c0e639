package dev.overtake.engine.operator;

import dev.overtake.engine.buffer.RowBuffer;
import dev.overtake.engine.buffer.RowShape;
import dev.overtake.engine.plan.PlanNode;
import java.util.BitSet;
import java.util.List;

final class MaterializeOperator extends Operator {
    private final Operator input;
    private final RowBuffer rows;
    private final boolean correlated;
    private boolean isFilled;
    private int position;

    static Factory compile(PlanNode.Materialize materialize, BitSet live, PlanCompiler compiler) {
        Factory input = compiler.compile(materialize.input(), live);
        var shape = new RowShape(PlanCompiler.liveOutputs(materialize.input(), live));
        boolean correlated = compiler.dataflow().isCorrelated(materialize.input(), List.of());
        return frame -> new MaterializeOperator(input.create(frame), shape, correlated);
    }

    private MaterializeOperator(Operator input, RowShape shape, boolean correlated) {
        super(input.frame);
        this.input = input;
        this.rows = new RowBuffer(shape, frame.workspace());
        this.correlated = correlated;
    }

    @Override
    void open() {
        if (!isFilled || correlated) {
            rows.clear();
            input.open();
            while (input.next()) {
                rows.add(frame);
            }
            isFilled = true;
        }
        position = 0;
    }

    @Override
    boolean next() {
        if (position == rows.size()) {
            return false;
        }
        frame.coroutine.preemptionPoint();
        rows.load(position++, frame);
        return true;
    }
}
