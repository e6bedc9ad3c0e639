package dev.overtake.engine.operator;

import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.plan.PlanNode;
import java.util.BitSet;

final class FilterOperator extends Operator {
    private final Operator input;
    private final Evaluator condition;

    static Factory compile(PlanNode.Filter filter, BitSet live, PlanCompiler compiler) {
        Factory input = compiler.compile(filter.input(), compiler.liveBelow(filter, live));
        Evaluator condition = compiler.expressions().compile(filter.condition());
        return frame -> new FilterOperator(input.create(frame), condition);
    }

    private FilterOperator(Operator input, Evaluator condition) {
        super(input.frame);
        this.input = input;
        this.condition = condition;
    }

    @Override
    void open() {
        input.open();
    }

    @Override
    boolean next() {
        while (input.next()) {
            if (condition.isTrue(frame)) {
                return true;
            }
        }
        return false;
    }
}
