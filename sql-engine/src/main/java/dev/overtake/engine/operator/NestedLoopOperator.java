package dev.overtake.engine.operator;

import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

final class NestedLoopOperator extends JoinOperator {
    private final Operator inner;

    static Factory compile(PlanNode.NestedLoop join, BitSet live, PlanCompiler compiler) {
        JoinKind kind = join.kind();
        if (kind.keepsUnmatchedSecond()) {
            throw new IllegalArgumentException("a nested loop cannot be a " + kind + " join");
        }
        BitSet below = compiler.liveBelow(join, live);
        Factory inner = compiler.compile(join.inner(), below);
        BitSet belowOuter = compiler.dataflow().reads(join.inner());
        belowOuter.or(below);
        Factory outer = compiler.compile(join.outer(), belowOuter);
        Evaluator condition = compiler.compileIfPresent(join.condition());
        int[] innerSlots = PlanCompiler.indexes(PlanCompiler.liveOutputs(join.inner(), live));
        return frame -> new NestedLoopOperator(kind, outer.create(frame), inner.create(frame), condition, innerSlots);
    }

    private NestedLoopOperator(
            JoinKind kind, Operator outer, Operator inner, @Nullable Evaluator condition, int[] innerSlots) {
        super(kind, outer, condition, innerSlots);
        this.inner = inner;
    }

    @Override
    void findCandidates() {
        inner.open();
    }

    @Override
    boolean nextCandidate() {
        return inner.next();
    }
}
