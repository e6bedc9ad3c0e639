package dev.overtake.engine.plan;

import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which slots the parts of a plan read and write. */
public final class Dataflow {
    /** What some scalars or nodes do, together with all that is below them. */
    private static final class Effects {
        final BitSet reads = new BitSet();
        final BitSet writes = new BitSet();
        boolean isVolatile;
    }

    private final Plan plan;
    private final @Nullable Effects[] ofSubplans;

    public Dataflow(Plan plan) {
        this.plan = plan;
        ofSubplans = new Effects[plan.subplans().size()];
    }

    /** The slots that the scalars read, in their subqueries too. */
    public BitSet reads(List<Scalar> scalars) {
        var effects = new Effects();
        gather(scalars, effects);
        return effects.reads;
    }

    public BitSet reads(@Nullable Scalar scalar) {
        return scalar == null ? new BitSet() : reads(List.of(scalar));
    }

    /** The slots that a node and all below it read. */
    public BitSet reads(PlanNode node) {
        var effects = new Effects();
        gather(node, effects);
        return effects.reads;
    }

    /** Whether evaluating the scalar may have an effect, or give another result each time. */
    public boolean isVolatile(Scalar scalar) {
        var effects = new Effects();
        gather(List.of(scalar), effects);
        return effects.isVolatile;
    }

    public boolean isVolatile(PlanNode node) {
        var effects = new Effects();
        gather(node, effects);
        return effects.isVolatile;
    }

    /** Whether a node, or the scalars evaluated on its rows, read a slot that an outer node fills. */
    public boolean isCorrelated(PlanNode node, List<Scalar> scalars) {
        var effects = new Effects();
        gather(node, effects);
        gather(scalars, effects);
        effects.reads.andNot(effects.writes);
        return effects.reads.length() > plan.parameterTypes().size();
    }

    /** The slots that make up a node's rows. */
    public static List<Slot> outputs(PlanNode node) {
        var outputs = new ArrayList<>(targets(node));
        switch (node) {
            case PlanNode.Append _, PlanNode.SetOperation _ -> {}
            case PlanNode.Aggregate aggregate -> {
                for (Slot slot : outputs(aggregate.input())) {
                    if (aggregate.keys().stream().anyMatch(key -> key.target().index() == slot.index())) {
                        outputs.add(slot);
                    }
                }
            }
            default -> node.inputs().forEach(input -> outputs.addAll(outputs(input)));
        }
        return outputs;
    }

    /** The slots that a node fills and its inputs do not. */
    private static List<Slot> targets(PlanNode node) {
        return switch (node) {
            case PlanNode.Scan scan -> slotsOf(scan.access());
            case PlanNode.ValuesScan values -> values.outputs();
            case PlanNode.Series series -> List.of(series.output());
            case PlanNode.CopySource copy ->
                copy.columns().stream().map(TableAccess.Column::slot).toList();
            case PlanNode.Project project -> targets(project.assignments());
            case PlanNode.Aggregate aggregate ->
                concat(
                        targets(aggregate.keys()).stream(),
                        aggregate.calls().stream().map(PlanNode.AggregateCall::target));
            case PlanNode.Append append -> append.outputs();
            case PlanNode.SetOperation operation -> operation.outputs();
            case PlanNode.Insert insert -> targets(insert.row());
            case PlanNode.Filter _,
                    PlanNode.NestedLoop _,
                    PlanNode.HashJoin _,
                    PlanNode.Materialize _,
                    PlanNode.Distinct _,
                    PlanNode.Sort _,
                    PlanNode.Limit _,
                    PlanNode.LockRows _,
                    PlanNode.Update _,
                    PlanNode.Delete _ -> List.of();
        };
    }

    private static List<Slot> targets(List<Assignment> assignments) {
        return assignments.stream()
                .filter(assignment -> !assignment.isIdentity())
                .map(Assignment::target)
                .toList();
    }

    private static List<Slot> slotsOf(TableAccess access) {
        // The stored row has no SQL type. Any whose values are objects will do to carry it.
        return concat(
                access.columns().stream().map(TableAccess.Column::slot),
                access.rowSlot() == TableAccess.NO_SLOT
                        ? Stream.of()
                        : Stream.of(new Slot(access.rowSlot(), Types.VOID)));
    }

    /** The scalars that a node itself evaluates. */
    public static List<Scalar> scalars(PlanNode node) {
        var found = new ArrayList<Scalar>();
        switch (node) {
            case PlanNode.TableScan scan -> addPresent(found, scan.filter());
            case PlanNode.IndexScan scan -> {
                scan.prefix().forEach(found::addAll);
                addPresent(found, scan.lower() == null ? null : scan.lower().value());
                addPresent(found, scan.upper() == null ? null : scan.upper().value());
                addPresent(found, scan.filter());
            }
            case PlanNode.ValuesScan values -> values.rows().forEach(found::addAll);
            case PlanNode.Series series -> found.addAll(List.of(series.start(), series.stop(), series.step()));
            case PlanNode.CopySource _, PlanNode.Materialize _ -> {}
            case PlanNode.Filter filter -> found.add(filter.condition());
            case PlanNode.Project project -> found.addAll(Assignment.values(project.assignments()));
            case PlanNode.NestedLoop join -> addPresent(found, join.condition());
            case PlanNode.HashJoin join -> {
                found.addAll(join.probeKeys());
                found.addAll(join.buildKeys());
                addPresent(found, join.residual());
            }
            case PlanNode.Aggregate aggregate -> {
                found.addAll(Assignment.values(aggregate.keys()));
                for (PlanNode.AggregateCall call : aggregate.calls()) {
                    found.addAll(call.arguments());
                    call.order().forEach(key -> found.add(key.value()));
                    addPresent(found, call.filter());
                }
            }
            case PlanNode.Distinct distinct -> found.addAll(distinct.keys());
            case PlanNode.Sort sort -> sort.keys().forEach(key -> found.add(key.value()));
            case PlanNode.Limit limit -> {
                addPresent(found, limit.count());
                addPresent(found, limit.offset());
            }
            case PlanNode.Append append -> append.branches().forEach(branch -> found.addAll(branch.columns()));
            case PlanNode.SetOperation operation -> {
                found.addAll(operation.left().columns());
                found.addAll(operation.right().columns());
            }
            case PlanNode.LockRows lock -> found.addAll(lock.recheck().scalars());
            case PlanNode.Insert insert -> {
                found.addAll(Assignment.values(insert.row()));
                insert.checks().forEach(check -> found.add(check.condition()));
            }
            case PlanNode.Update update -> {
                update.changes().forEach(change -> found.add(change.value()));
                update.checks().forEach(check -> found.add(check.condition()));
                found.addAll(update.recheck().scalars());
            }
            case PlanNode.Delete delete -> found.addAll(delete.recheck().scalars());
        }
        return found;
    }

    private void gather(PlanNode node, Effects effects) {
        targets(node).forEach(slot -> effects.writes.set(slot.index()));
        gather(scalars(node), effects);
        node.inputs().forEach(input -> gather(input, effects));
    }

    private void gather(List<Scalar> scalars, Effects effects) {
        var pending = new ArrayDeque<>(scalars);
        while (!pending.isEmpty()) {
            Scalar scalar = pending.removeLast();
            pending.addAll(scalar.children());
            switch (scalar) {
                case Slot slot -> effects.reads.set(slot.index());
                case Scalar.Let let -> effects.writes.set(let.slot().index());
                case Scalar.Call call -> effects.isVolatile |= call.function().volatility() == Volatility.VOLATILE;
                case Scalar.Subquery subquery -> {
                    Effects inner = ofSubplan(subquery.subplan());
                    effects.reads.or(inner.reads);
                    effects.writes.or(inner.writes);
                    effects.isVolatile |= inner.isVolatile;
                }
                default -> {}
            }
        }
    }

    private Effects ofSubplan(int subplan) {
        Effects effects = ofSubplans[subplan];
        if (effects == null) {
            effects = new Effects();
            gather(plan.subplans().get(subplan), effects);
            ofSubplans[subplan] = effects;
        }
        return effects;
    }

    private static void addPresent(List<Scalar> found, @Nullable Scalar scalar) {
        if (scalar != null) {
            found.add(scalar);
        }
    }

    private static List<Slot> concat(Stream<Slot> first, Stream<Slot> second) {
        return Stream.concat(first, second).toList();
    }
}
