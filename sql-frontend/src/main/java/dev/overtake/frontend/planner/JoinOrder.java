package dev.overtake.frontend.planner;

import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Orders the members of a join graph greedily. It starts from the smallest, and each time adds the cheapest of those
 * that a condition connects with what it has; a cross product comes only when there is no such member.
 */
final class JoinOrder {
    /** Keeps the work for a join of very many tables in bounds. */
    private static final int MAX_CANDIDATES = 16;

    /** Index look-ups that cost less than this are preferred even if a hash join looks cheaper still. */
    private static final double NEGLIGIBLE_COST = 500;

    private final Paths paths;
    private final Dependencies dependencies;
    private final List<Input> remaining = new ArrayList<>();
    private final List<Scalar> pending;
    private final List<Scalar> withEffects;
    private final BitSet joined = new BitSet();
    private final BitSet unjoined = new BitSet();

    /** A member, with the conditions that concern it alone. */
    private final class Input {
        final JoinGraph.Member member;
        final List<Scalar> local;
        final List<Scalar> on;
        final Path alone;
        final boolean canProbe;

        Input(JoinGraph.Member member, List<Scalar> local, List<Scalar> on) {
            this.member = member;
            this.local = local;
            this.on = on;
            this.alone = paths.best(member.relation(), local);
            this.canProbe = readsOneTable(member.relation()) && !dependencies.hasEffects(member.relation());
        }

        boolean isInner() {
            return member.kind() == JoinKind.INNER;
        }
    }

    JoinOrder(JoinGraph graph, Paths paths, Dependencies dependencies) {
        this.paths = paths;
        this.dependencies = dependencies;
        Split effects = Split.by(graph.conditions(), dependencies::hasEffects);
        this.withEffects = effects.passed();
        this.pending = effects.failed();
        graph.members().forEach(member -> unjoined.or(member.outputs()));
        for (JoinGraph.Member member : graph.members()) {
            BitSet others = unjoinedBesides(member);
            if (member.kind() == JoinKind.INNER) {
                remaining.add(new Input(member, takeConditions(others), List.of()));
            } else {
                Split local = Split.by(
                        member.on(),
                        condition -> !dependencies.reads(condition, others) && !dependencies.hasEffects(condition));
                remaining.add(new Input(member, local.passed(), local.failed()));
            }
        }
    }

    Path best() {
        Input first = remaining.stream()
                .filter(input -> input.isInner() && isReady(input))
                .min(Comparator.comparingDouble(input -> input.alone.rows()))
                .orElseThrow();
        markJoined(first);
        Path path = first.alone;
        while (!remaining.isEmpty()) {
            path = joinNext(path);
        }
        return path.filtered(withEffects);
    }

    private Path joinNext(Path outer) {
        List<Input> candidates = remaining.stream()
                .filter(input -> isReady(input)
                        && (input.alone.isSingleRow() || !joinConditions(input).isEmpty()))
                .limit(MAX_CANDIDATES)
                .toList();
        Input next = candidates.isEmpty()
                ? remaining.stream().filter(this::isReady).findFirst().orElseThrow()
                : candidates.getFirst();
        Path best = join(outer, next);
        for (Input candidate : candidates.stream().skip(1).toList()) {
            Path path = join(outer, candidate);
            if (path.cost() + path.rows() < best.cost() + best.rows()) {
                best = path;
                next = candidate;
            }
        }
        markJoined(next);
        List<Scalar> decidable = takeConditions(unjoined);
        return next.isInner() ? best : best.filtered(decidable);
    }

    private Path join(Path outer, Input inner) {
        paths.preemptionPoint();
        JoinKind kind = inner.member.kind();
        List<Scalar> conditions = joinConditions(inner);
        JoinKeys keys = JoinKeys.of(conditions, joined, inner.member.outputs(), dependencies);
        double matches = keys.equalities().isEmpty()
                ? Path.rowsAfter(outer.rows() * inner.alone.rows(), conditions)
                : outer.rows()
                        * (inner.alone.isSingleRow()
                                ? 1
                                : Math.max(1.1, inner.alone.rows() / Math.max(outer.rows(), Path.UNKNOWN_ROWS)));
        double rows = rowsOf(kind, outer, matches);
        boolean mustLoop = outer.isSingleRow() || dependencies.reads(inner.member.relation(), joined);
        Path fallback = mustLoop
                ? nestedLoop(kind, outer, inner.alone, conditions, rows)
                : keys.hashJoin(kind, outer, inner.alone, rows);
        if (!inner.canProbe || conditions.isEmpty() || dependencies.anyHasEffects(conditions)) {
            return fallback;
        }
        Path probe = probe(inner, conditions);
        Path loop = nestedLoop(kind, outer, probe, List.of(), rowsOf(kind, outer, outer.rows() * probe.rows()));
        if (mustLoop) {
            return loop;
        }
        // Only an index on the join's own keys keeps the loop from going quadratic when the guesses are wrong.
        boolean indexed = (keys.hashed().isEmpty() ? probe : probe(inner, keys.hashed())).cost() < inner.alone.cost();
        return indexed && loop.cost() <= Math.max(fallback.cost(), outer.cost() + NEGLIGIBLE_COST) ? loop : fallback;
    }

    private Path probe(Input inner, List<Scalar> conditions) {
        return paths.best(inner.member.relation(), Split.concat(inner.local, conditions));
    }

    private static Path nestedLoop(JoinKind kind, Path outer, Path inner, List<Scalar> conditions, double rows) {
        var node = new PlanNode.NestedLoop(kind, outer.node(), inner.node(), Split.conjunction(conditions));
        return new Path(node, rows, outer.cost() + outer.rows() * inner.cost());
    }

    private static double rowsOf(JoinKind kind, Path outer, double matches) {
        return switch (kind) {
            case INNER -> matches;
            case LEFT, RIGHT, FULL -> Math.max(outer.rows(), matches);
            case SEMI, ANTI -> Path.reduce(outer.rows(), 0.5);
        };
    }

    /** What decides which pairs match if this input is joined next. */
    private List<Scalar> joinConditions(Input input) {
        BitSet others = unjoinedBesides(input.member);
        return input.isInner()
                ? pending.stream()
                        .filter(condition -> !dependencies.reads(condition, others))
                        .toList()
                : input.on;
    }

    private boolean isReady(Input input) {
        BitSet others = unjoinedBesides(input.member);
        return !dependencies.reads(input.member.relation(), others)
                && input.on.stream().noneMatch(condition -> dependencies.reads(condition, others));
    }

    /** Removes the pending conditions that read none of these slots. */
    private List<Scalar> takeConditions(BitSet unavailable) {
        Split split = Split.by(pending, condition -> dependencies.reads(condition, unavailable));
        pending.clear();
        pending.addAll(split.passed());
        return split.failed();
    }

    private void markJoined(Input input) {
        remaining.remove(input);
        joined.or(input.member.outputs());
        unjoined.andNot(input.member.outputs());
    }

    private BitSet unjoinedBesides(JoinGraph.Member member) {
        var others = (BitSet) unjoined.clone();
        others.andNot(member.outputs());
        return others;
    }

    /** Only these are planned again for each place in the order, or nested joins would take exponential time. */
    private static boolean readsOneTable(Logical relation) {
        List<Logical> inputs = relation.inputs();
        return relation instanceof Logical.Scan || (inputs.size() == 1 && readsOneTable(inputs.getFirst()));
    }
}
