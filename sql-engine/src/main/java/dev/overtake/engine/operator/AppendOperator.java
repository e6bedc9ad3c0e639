package dev.overtake.engine.operator;

import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Branch;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

final class AppendOperator extends Operator {
    private final Operator[] branches;
    private int current;

    static Factory compile(PlanNode.Append append, PlanCompiler compiler) {
        List<Factory> branches = flatten(append).stream()
                .map(branch -> compiler.compileInto(branch.input(), branch.columns(), append.outputs()))
                .toList();
        return frame -> new AppendOperator(frame, branches);
    }

    /** A chain of UNION ALL nests to the left. As one operator it may be long, and a row passes through it once. */
    private static Deque<Branch> flatten(PlanNode.Append append) {
        var branches = new ArrayDeque<>(append.branches());
        while (branches.getFirst().input() instanceof PlanNode.Append inner
                && branches.getFirst().columns().equals(inner.outputs())) {
            branches.removeFirst();
            inner.branches().reversed().forEach(branches::addFirst);
        }
        return branches;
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
