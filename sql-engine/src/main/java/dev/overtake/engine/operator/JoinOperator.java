package dev.overtake.engine.operator;

import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import org.jspecify.annotations.Nullable;

/** What all joins share: for each row of the first input, go through its candidates in the second. */
abstract class JoinOperator extends Operator {
    private final JoinKind kind;
    private final Operator first;
    private final @Nullable Evaluator condition;
    private final int[] secondSlots;
    private boolean amidCandidates;
    private boolean matched;

    JoinOperator(JoinKind kind, Operator first, @Nullable Evaluator condition, int[] secondSlots) {
        super(first.frame);
        this.kind = kind;
        this.first = first;
        this.condition = condition;
        this.secondSlots = secondSlots;
    }

    /** Starts on the candidates for the current row of the first input. */
    abstract void findCandidates();

    /** Puts the next candidate into the slots of the second input, if there is one. */
    abstract boolean nextCandidate();

    /** Told that the current candidate is a match. */
    void onMatch() {}

    @Override
    void open() {
        first.open();
        amidCandidates = false;
    }

    @Override
    boolean next() {
        while (amidCandidates || advanceFirst()) {
            if (nextMatch()) {
                matched = true;
                amidCandidates = kind != JoinKind.SEMI && kind != JoinKind.ANTI;
                if (kind != JoinKind.ANTI) {
                    return true;
                }
            } else {
                amidCandidates = false;
                if (!matched && kind.keepsUnmatchedFirst()) {
                    frame.setNulls(secondSlots);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean advanceFirst() {
        if (!first.next()) {
            return false;
        }
        matched = false;
        findCandidates();
        return true;
    }

    private boolean nextMatch() {
        while (nextCandidate()) {
            if (frame.satisfies(condition)) {
                onMatch();
                return true;
            }
        }
        return false;
    }
}
