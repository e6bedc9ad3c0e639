package dev.overtake.engine.operator;

import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.plan.PlanNode;

final class ValuesOperator extends Operator {
    private final int[] outputs;
    private final Evaluator[][] rows;
    private int position;

    static Factory compile(PlanNode.ValuesScan values, PlanCompiler compiler) {
        int[] outputs = PlanCompiler.indexes(values.outputs());
        Evaluator[][] rows = values.rows().stream()
                .map(row -> compiler.expressions().compile(row))
                .toArray(Evaluator[][]::new);
        return frame -> new ValuesOperator(frame, outputs, rows);
    }

    private ValuesOperator(StatementFrame frame, int[] outputs, Evaluator[][] rows) {
        super(frame);
        this.outputs = outputs;
        this.rows = rows;
    }

    @Override
    void open() {
        position = 0;
    }

    @Override
    boolean next() {
        if (position == rows.length) {
            return false;
        }
        frame.coroutine.preemptionPoint();
        Evaluator[] row = rows[position++];
        for (int i = 0; i < outputs.length; i++) {
            row[i].assign(frame, outputs[i]);
        }
        return true;
    }
}
