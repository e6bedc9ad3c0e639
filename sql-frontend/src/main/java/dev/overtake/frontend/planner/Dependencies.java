package dev.overtake.frontend.planner;

import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.frontend.binder.logical.Logical;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/** Which outside slots expressions and operators read, and whether they have effects; both through any subqueries. */
final class Dependencies {
    private static final class Summary {
        final BitSet reads = new BitSet();
        boolean hasEffects;
    }

    private final List<Logical> subqueries;
    private final int parameterCount;
    private final IdentityHashMap<Logical, Summary> ofOperators = new IdentityHashMap<>();
    private final IdentityHashMap<Scalar, Summary> ofScalars = new IdentityHashMap<>();

    Dependencies(List<Logical> subqueries, int parameterCount) {
        this.subqueries = subqueries;
        this.parameterCount = parameterCount;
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

    /** Whether it has one value throughout an execution. */
    boolean isInvariant(Scalar scalar) {
        return summary(scalar).reads.length() <= parameterCount && !hasEffects(scalar);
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
            var filled = outputs(operator);
            for (Logical input : operator.inputs()) {
                Summary below = summary(input);
                summary.reads.or(below.reads);
                summary.hasEffects |= below.hasEffects;
                filled.or(outputs(input));
            }
            summary.reads.andNot(filled);
            ofOperators.put(operator, summary);
        }
        return summary;
    }

    private void collect(Scalar scalar, Summary summary) {
        for (Scalar child : scalar.children()) {
            collect(child, summary);
        }
        switch (scalar) {
            case Slot slot -> summary.reads.set(slot.index());
            case Scalar.Subquery subquery -> {
                Logical query = subqueries.get(subquery.subplan());
                Summary inner = summary(query);
                summary.reads.andNot(outputs(query));
                summary.reads.or(inner.reads);
                // One that reads only parameters runs once, however often it is evaluated.
                summary.hasEffects |= inner.hasEffects && inner.reads.length() > parameterCount;
            }
            case Scalar.Let let -> summary.reads.clear(let.slot().index());
            default -> summary.hasEffects |= Scalars.isVolatileCall(scalar);
        }
    }
}
