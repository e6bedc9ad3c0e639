package dev.overtake.engine.operator;

import dev.overtake.engine.plan.PlanNode;
import java.util.Arrays;
import java.util.List;

final class AppendOperator extends Operator {
    private final Operator[] branches;
    private int current;

    static Factory compile(PlanNode.Append append, PlanCompiler compiler) {
        List<Factory> branches = append.branches().stream()
                .map(branch -> compiler.compileInto(branch.input(), branch.columns(), append.outputs()))
                .toList();
        return frame -> new AppendOperator(frame, branches);
    }

    private AppendOperator(StatementFrame frame, List<Factory> factories) {
        super(frame);
        branches = new Operator[factories.size()];
        Arrays.setAll(branches, i -> factories.get(i).create(frame));
    }

    @Override
    void open() {
        current = 0;
        branches[0].open();
    }

    @Override
    boolean next() {
        while (!branches[current].next()) {
            if (++current == branches.length) {
                return false;
            }
            branches[current].open();
        }
        return true;
    }
}
