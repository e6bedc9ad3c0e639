package dev.overtake.engine.operator;

import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.expression.Frame;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import java.util.ArrayList;
import java.util.List;

/** Brings the values of some scalars into slots. A scalar that is a slot already costs nothing. */
final class Projection {
    /** Where the values are after {@link #evaluate}. */
    final List<Slot> columns;

    final int[] slots;
    private final int[] targets;
    private final Evaluator[] evaluators;

    private Projection(List<Assignment> assignments, PlanCompiler compiler) {
        columns = assignments.stream().map(Assignment::target).toList();
        slots = PlanCompiler.indexes(columns);
        List<Assignment> needed = assignments.stream()
                .filter(assignment -> !assignment.isIdentity())
                .toList();
        targets = needed.stream()
                .mapToInt(assignment -> assignment.target().index())
                .toArray();
        evaluators = compiler.expressions().compile(Assignment.values(needed));
    }

    static Projection assigning(List<Assignment> assignments, PlanCompiler compiler) {
        return new Projection(assignments, compiler);
    }

    /** Leaves the choice of slots to the projection. */
    static Projection of(List<Scalar> scalars, PlanCompiler compiler) {
        var assignments = new ArrayList<Assignment>();
        for (Scalar scalar : scalars) {
            Slot target =
                    scalar instanceof Slot slot ? slot : compiler.expressions().newSlot(scalar.type());
            assignments.add(new Assignment(target, scalar));
        }
        return new Projection(assignments, compiler);
    }

    void evaluate(Frame frame) {
        for (int i = 0; i < targets.length; i++) {
            evaluators[i].assign(frame, targets[i]);
        }
    }

    boolean hasNull(Frame frame) {
        for (int slot : slots) {
            if (frame.nulls[slot]) {
                return true;
            }
        }
        return false;
    }
}
