package dev.overtake.frontend.binder;

import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.frontend.binder.Operand.Typed;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.ArrayList;
import java.util.List;

/** Lets an expression use an operand several times, while it is evaluated once. */
final class Temporaries {
    private final Binding binding;
    private final List<Assignment> kept = new ArrayList<>();

    Temporaries(Binding binding) {
        this.binding = binding;
    }

    /** What to use in the operand's place. A plain column stays itself, so that an index on it can be found. */
    Operand keep(Operand operand) {
        return operand instanceof Typed typed && !isCheap(typed.scalar()) ? keepInSlot(typed) : operand;
    }

    Typed keepInSlot(Typed operand) {
        Scalar value = operand.scalar();
        // Two calls of a volatile function are two values, however alike they look.
        boolean isVolatile = Scalars.contains(value, Scalars::isVolatileCall);
        Slot slot = isVolatile ? binding.newSlot(value.type()) : binding.temporaryFor(value);
        kept.add(new Assignment(slot, value));
        return new Typed(slot, operand.typmod(), operand.offset());
    }

    /** Evaluates what was kept, and then the body. */
    Scalar around(Scalar body) {
        Scalar result = body;
        for (Assignment assignment : kept.reversed()) {
            result = new Scalar.Let(assignment.target(), assignment.value(), result);
        }
        return result;
    }

    private static boolean isCheap(Scalar scalar) {
        return !Scalars.contains(
                scalar,
                part -> part instanceof Scalar.Subquery
                        || Scalars.isVolatileCall(part)
                        || part.children().size() > 1);
    }
}
