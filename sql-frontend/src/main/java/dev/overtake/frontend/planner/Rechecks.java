package dev.overtake.frontend.planner;

import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.PlanNode.Recheck;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.binder.logical.Logical;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Works out what must be evaluated again when a row to be locked or changed turns out to have a newer version. */
final class Rechecks {
    private final Dependencies dependencies;
    private int slotCount;

    Rechecks(Dependencies dependencies, int slotCount) {
        this.dependencies = dependencies;
        this.slotCount = slotCount;
    }

    /** The size of the frame, with the slots that rechecks have added. */
    int slotCount() {
        return slotCount;
    }

    /** It is derived from the logical input, so it includes the conditions that indexes and joins come to enforce. */
    Recheck of(Logical input, List<TableAccess> targets) {
        var walk = new Walk();
        targets.forEach(target -> walk.changed.or(Dependencies.outputs(new Logical.Scan(target))));
        walk.visit(input);
        return new Recheck(List.copyOf(walk.derived), Split.conjunction(walk.conditions));
    }

    private final class Walk {
        final BitSet changed = new BitSet();
        final List<Assignment> derived = new ArrayList<>();
        final List<Scalar> conditions = new ArrayList<>();

        void visit(Logical operator) {
            switch (operator) {
                case Logical.Filter filter -> {
                    visit(filter.input());
                    conditions.addAll(affected(filter.conditions()));
                }
                case Logical.Join join -> visitJoin(join);
                case Logical.Project project -> {
                    visit(project.input());
                    project.assignments().stream()
                            .filter(assignment -> dependencies.reads(assignment.value(), changed))
                            .forEach(this::derive);
                }
                case Logical.Sort sort -> visit(sort.input());
                default -> {}
            }
        }

        /** The other side keeps the row that it had: as in PostgreSQL, no new match is looked for. */
        private void visitJoin(Logical.Join join) {
            visit(join.left());
            switch (join.kind()) {
                case INNER, SEMI -> {
                    visit(join.right());
                    conditions.addAll(affected(join.conditions()));
                }
                case LEFT -> {
                    if (!affected(join.conditions()).isEmpty()) {
                        nullUnless(Scalars.and(join.conditions()), join.right().outputs());
                    }
                }
                case RIGHT, FULL, ANTI -> {}
            }
        }

        private void nullUnless(Scalar condition, List<Slot> slots) {
            var matches = new Slot(slotCount++, Types.BOOL);
            derive(new Assignment(matches, condition));
            for (Slot slot : slots) {
                derive(new Assignment(
                        slot, new Scalar.Case(List.of(new Scalar.When(matches, slot)), Constant.nullOf(slot.type()))));
            }
        }

        private void derive(Assignment assignment) {
            derived.add(assignment);
            changed.set(assignment.target().index());
        }

        private List<Scalar> affected(List<Scalar> scalars) {
            return scalars.stream()
                    .filter(scalar -> dependencies.reads(scalar, changed))
                    .toList();
        }
    }
}
