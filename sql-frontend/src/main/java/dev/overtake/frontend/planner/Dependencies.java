package dev.overtake.frontend.planner;

import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.frontend.binder.logical.Logical;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Which slots expressions and operators read, and whether they have effects; both through any subqueries in them. The
 * slots read include those that are filled inside, which is harmless because no two operators fill the same slot.
 */
final class Dependencies {
    private static final class Summary {
        final BitSet reads = new BitSet();
        boolean hasEffects;

        void add(Summary other) {
            reads.or(other.reads);
            hasEffects |= other.hasEffects;
        }
    }

    private final List<Logical> subqueries;
    private final IdentityHashMap<Logical, Summary> ofOperators = new IdentityHashMap<>();
    private final IdentityHashMap<Scalar, Summary> ofScalars = new IdentityHashMap<>();

    Dependencies(List<Logical> subqueries) {
        this.subqueries = subqueries;
    }

    static BitSet setOf(List<Slot> slots) {
        var set = new BitSet();
        slots.forEach(slot -> set.set(slot.index()));
        return set;
    }

    static BitSet outputs(Logical operator) {
        return setOf(operator.outputs());
    }

    boolean reads(Scalar scalar, BitSet slots) {
        return summary(scalar).reads.intersects(slots);
    }

    boolean reads(Logical operator, BitSet slots) {
        return summary(operator).reads.intersects(slots);
    }

    /** Whether evaluating it more or less often than written could be noticed. */
    boolean hasEffects(Scalar scalar) {
        return summary(scalar).hasEffects;
    }

    boolean hasEffects(Logical operator) {
        return summary(operator).hasEffects;
    }

    boolean anyHasEffects(List<Scalar> scalars) {
        return scalars.stream().anyMatch(this::hasEffects);
    }

    private Summary summary(Scalar scalar) {
        Summary summary = ofScalars.get(scalar);
        if (summary == null) {
            summary = new Summary();
            collect(scalar, summary);
            ofScalars.put(scalar, summary);
        }
        return summary;
    }

    private Summary summary(Logical operator) {
        Summary summary = ofOperators.get(operator);
        if (summary == null) {
            summary = new Summary();
            summary.hasEffects = operator instanceof Logical.Lock;
            for (Scalar scalar : operator.scalars()) {
                collect(scalar, summary);
            }
            for (Logical input : operator.inputs()) {
                summary.add(summary(input));
            }
            ofOperators.put(operator, summary);
        }
        return summary;
    }

    private void collect(Scalar scalar, Summary summary) {
        switch (scalar) {
            case Slot slot -> summary.reads.set(slot.index());
            case Scalar.Subquery subquery -> summary.add(summary(subqueries.get(subquery.subplan())));
            default -> summary.hasEffects |= Scalars.isVolatileCall(scalar);
        }
        for (Scalar child : scalar.children()) {
            collect(child, summary);
        }
    }
}
