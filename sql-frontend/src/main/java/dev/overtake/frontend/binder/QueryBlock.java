package dev.overtake.frontend.binder;

import dev.overtake.engine.plan.PlanNode.AggregateCall;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.ArrayList;
import java.util.List;

/** What is collected while one SELECT, or one write, is bound. Its subqueries add to it when they read its columns. */
final class QueryBlock {
    /** A use of one of this block's columns. */
    record Reference(RangeVariable variable, Attribute attribute, boolean fromSubquery, int offset) {
        String dotted() {
            return (variable.name() == null ? "" : variable.name() + ".") + attribute.name();
        }
    }

    private final List<RangeVariable> declared = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();
    private final List<AggregateCall> aggregates = new ArrayList<>();
    private final List<Integer> aggregateOffsets = new ArrayList<>();
    private final List<Logical.Series> series = new ArrayList<>();

    /** Every FROM item so far, visible or not. */
    List<RangeVariable> declared() {
        return declared;
    }

    /** The calls of generate_series in the select list. */
    List<Logical.Series> series() {
        return series;
    }

    void add(Reference reference) {
        references.add(reference);
    }

    int referenceCount() {
        return references.size();
    }

    List<Reference> referencesSince(int count) {
        return List.copyOf(references.subList(count, references.size()));
    }

    /** Forgets the references in an aggregate's arguments, which need no grouping. */
    void dropReferencesSince(int count) {
        references.subList(count, references.size()).clear();
    }

    /** The distinct aggregates. */
    List<AggregateCall> aggregates() {
        return aggregates;
    }

    /** Where each use of an aggregate is written. */
    List<Integer> aggregateOffsets() {
        return aggregateOffsets;
    }
}
