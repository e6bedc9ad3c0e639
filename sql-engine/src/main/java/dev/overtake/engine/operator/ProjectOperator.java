package dev.overtake.engine.operator;

import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Assignment;
import java.util.ArrayList;
import java.util.BitSet;

final class ProjectOperator extends Operator {
    private final Operator input;
    private final Projection projection;

    /** Drops the assignments that nothing reads, unless they may have an effect. */
    static Factory compile(PlanNode.Project project, BitSet live, PlanCompiler compiler) {
        var below = (BitSet) live.clone();
        var needed = new ArrayList<Assignment>();
        for (Assignment assignment : project.assignments().reversed()) {
            boolean matters = below.get(assignment.target().index())
                    || compiler.dataflow().isVolatile(assignment.value());
            if (matters && !assignment.isIdentity()) {
                needed.add(assignment);
                below.or(compiler.dataflow().reads(assignment.value()));
            }
        }
        Factory input = compiler.compile(project.input(), below);
        if (needed.isEmpty()) {
            return input;
        }
        Projection projection = Projection.assigning(needed.reversed(), compiler);
        return frame -> new ProjectOperator(input.create(frame), projection);
    }

    private ProjectOperator(Operator input, Projection projection) {
        super(input.frame);
        this.input = input;
        this.projection = projection;
    }

    @Override
    void expectAtMost(long rows) {
        input.expectAtMost(rows);
    }

    @Override
    void open() {
        input.open();
    }

    @Override
    boolean next() {
        if (!input.next()) {
            return false;
        }
        projection.evaluate(frame);
        return true;
    }
}
