package dev.overtake.frontend.binder;

import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.PlanNode.RowLock;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.binder.Operand.Typed;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.ArrayList;
import java.util.List;

/**
 * A query whose result columns may still lack types: a bare literal or parameter in the select list takes its type from
 * the UNION or the INSERT around it.
 *
 * @param pendingLocks rows that the query around this one asked to have locked, and is left to lock
 */
record BoundQuery(Logical plan, List<Output> outputs, List<RowLock> pendingLocks) {
    /** @param value a slot of the plan, unless it is untyped */
    record Output(String name, Operand value, Attribute.Origin origin) {}

    /** The query with its untyped columns made text. */
    Rows typed(Binding binding) {
        var attributes = new ArrayList<Attribute>();
        var assignments = new ArrayList<Assignment>();
        for (Output output : outputs) {
            Slot slot;
            if (output.value() instanceof Typed typed && typed.scalar() instanceof Slot computed) {
                slot = computed;
            } else {
                slot = binding.newSlot(Types.TEXT);
                assignments.add(new Assignment(slot, binding.coercions().coerce(output.value(), Types.TEXT)));
            }
            attributes.add(new Attribute(output.name(), slot, output.value().typmod(), output.origin()));
        }
        return new Rows(Logical.project(plan, assignments), attributes);
    }
}
