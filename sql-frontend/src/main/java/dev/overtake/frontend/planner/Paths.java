package dev.overtake.frontend.planner;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.AggregateCall;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.plan.PlanNode.Recheck;
import dev.overtake.engine.plan.PlanNode.RowLock;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the best path for an operator, pushing conditions down through it as far as they keep their meaning. */
final class Paths {
    private static final double GROUPS_PER_ROW = 0.1;
    private static final double ROWS_UNDER_LIMIT = 20;

    private final Dependencies dependencies;
    private final Rechecks rechecks;
    private final Coroutine coroutine;

    Paths(Dependencies dependencies, Rechecks rechecks, Coroutine coroutine) {
        this.dependencies = dependencies;
        this.rechecks = rechecks;
        this.coroutine = coroutine;
    }

    Path best(Logical operator) {
        return best(operator, List.of());
    }

    /** The operator's rows that satisfy the conditions. Any slot in them that it does not fill is known beforehand. */
    Path best(Logical operator, List<Scalar> conditions) {
        return best(operator, conditions, Demand.ALL_ROWS);
    }

    private Path best(Logical operator, List<Scalar> conditions, Demand demand) {
        coroutine.preemptionPoint();
        return switch (operator) {
            case Logical.Scan scan -> new AccessPaths(scan, dependencies).best(conditions, demand);
            case Logical.Filter filter -> best(filter.input(), Split.concat(filter.conditions(), conditions), demand);
            case Logical.Join join
            when join.kind() == JoinKind.FULL -> fullJoin(join).filtered(conditions);
            case Logical.Join join ->
                new JoinOrder(new JoinGraph(join, conditions, dependencies), this, dependencies).best();
            case Logical.Project project -> project(project, conditions, demand);
            case Logical.Aggregate aggregate -> aggregate(aggregate, conditions);
            case Logical.Distinct distinct -> distinct(distinct, conditions);
            case Logical.Sort sort -> sort(sort, conditions, demand);
            case Logical.Lock lock -> lock(lock, conditions, demand);
            case Logical.Limit limit -> limit(limit).filtered(conditions);
            case Logical.SetOperation operation -> setOperation(operation).filtered(conditions);
            case Logical.Values(var columns, var rows) ->
                new Path(new PlanNode.ValuesScan(columns, rows), rows.size(), rows.size()).filtered(conditions);
            case Logical.Series(var column, var start, var stop, var step) ->
                source(new PlanNode.Series(column, start, stop, step)).filtered(conditions);
            case Logical.Copy(var target, var options) ->
                source(new PlanNode.CopySource(target.table(), target.columns(), options))
                        .filtered(conditions);
            case Logical.Materialize(var input) ->
                over(input, PlanNode.Materialize::new).filtered(conditions);
            case Logical.Insert(var input, var table, var row, var checks) ->
                over(input, node -> new PlanNode.Insert(node, table, row, checks))
                        .filtered(conditions);
            case Logical.Update update ->
                over(update.input(), node -> update(update, node)).filtered(conditions);
            case Logical.Delete(var input, var target) ->
                over(input, node -> new PlanNode.Delete(node, target, rechecks.of(input, List.of(target))))
                        .filtered(conditions);
        };
    }

    private static Path source(PlanNode node) {
        return new Path(node, Path.UNKNOWN_ROWS, Path.UNKNOWN_ROWS);
    }

    void preemptionPoint() {
        coroutine.preemptionPoint();
    }

    private Path over(Logical input, UnaryOperator<PlanNode> parent) {
        Path path = best(input);
        return path.under(parent.apply(path.node()));
    }

    private PlanNode update(Logical.Update update, PlanNode rows) {
        Recheck recheck = rechecks.of(update.input(), List.of(update.target()));
        return new PlanNode.Update(rows, update.target(), update.changes(), update.checks(), recheck);
    }

    /** Parts the conditions into those that can be tested below an operator, where these slots differ, and the rest. */
    private Split pushable(List<Scalar> conditions, BitSet notBelow) {
        return Split.by(
                conditions,
                condition -> !dependencies.reads(condition, notBelow) && !dependencies.hasEffects(condition));
    }

    private Path project(Logical.Project project, List<Scalar> conditions, Demand demand) {
        Split below = pushable(
                conditions,
                Dependencies.setOf(
                        project.assignments().stream().map(Assignment::target).toList()));
        Path input = best(project.input(), below.passed(), demand);
        return new Path(
                        new PlanNode.Project(input.node(), project.assignments()),
                        input.rows(),
                        input.cost(),
                        input.ordered())
                .filtered(below.failed());
    }

    private Path aggregate(Logical.Aggregate aggregate, List<Scalar> conditions) {
        if (aggregate.keys().isEmpty() && aggregate.calls().isEmpty()) {
            // HAVING alone makes one group whatever the input is, so PostgreSQL does not read it.
            return best(Logical.Values.ONE_EMPTY_ROW, conditions);
        }
        if (aggregate.keys().isEmpty()) {
            Path input = firstRowForExtremum(aggregate);
            input = input != null ? input : best(aggregate.input());
            return new Path(new PlanNode.Aggregate(input.node(), List.of(), aggregate.calls()), 1, input.cost())
                    .filtered(conditions);
        }
        BitSet computed = Dependencies.outputs(aggregate);
        computed.andNot(Dependencies.outputs(aggregate.input()));
        Split below = pushable(conditions, computed);
        Path input = best(aggregate.input(), below.passed());
        var node = new PlanNode.Aggregate(input.node(), aggregate.keys(), aggregate.calls());
        return new Path(node, Path.reduce(input.rows(), GROUPS_PER_ROW), input.cost()).filtered(below.failed());
    }

    /** For a lone min or max, the one row that decides it, if an index has that at its end. Otherwise null. */
    private @Nullable Path firstRowForExtremum(Logical.Aggregate aggregate) {
        Logical table = aggregate.input() instanceof Logical.Filter filter ? filter.input() : aggregate.input();
        if (aggregate.calls().size() != 1 || !(table instanceof Logical.Scan) || dependencies.hasEffects(aggregate)) {
            return null;
        }
        AggregateCall call = aggregate.calls().getFirst();
        boolean greatest = call.function().name().equals("max");
        if (call.filter() != null || !(greatest || call.function().name().equals("min"))) {
            return null;
        }
        Scalar value = KeyComparison.uncast(call.arguments().getFirst());
        var demand = Demand.FIRST_ROWS.inOrder(List.of(new PlanNode.SortKey(value, greatest, greatest)));
        Path path = best(aggregate.input(), List.of(new Scalar.Not(new Scalar.IsNull(value))), demand);
        return path.ordered()
                ? new Path(new PlanNode.Limit(path.node(), Constant.ofWord(Types.INT8, 1), null), 1, 1)
                : null;
    }

    private Path distinct(Logical.Distinct distinct, List<Scalar> conditions) {
        BitSet notKeys = Dependencies.outputs(distinct);
        for (Scalar key : distinct.keys()) {
            if (KeyComparison.uncast(key) instanceof Slot slot) {
                notKeys.clear(slot.index());
            }
        }
        Split below = pushable(conditions, notKeys);
        Path input = best(distinct.input(), below.passed());
        return input.under(new PlanNode.Distinct(input.node(), distinct.keys())).filtered(below.failed());
    }

    private Path sort(Logical.Sort sort, List<Scalar> conditions, Demand demand) {
        Split below = pushable(conditions, new BitSet());
        Path input = best(sort.input(), below.passed(), demand.inOrder(sort.keys()));
        return input.under(input.ordered() ? input.node() : new PlanNode.Sort(input.node(), sort.keys()))
                .filtered(below.failed());
    }

    /** As in PostgreSQL, conditions on a locking subquery narrow the rows that it locks. */
    private Path lock(Logical.Lock lock, List<Scalar> conditions, Demand demand) {
        Split below = pushable(conditions, new BitSet());
        Logical candidates = Logical.filter(lock.input(), below.passed());
        Path input = best(candidates, List.of(), demand.inOrder(List.of()));
        Recheck recheck = rechecks.of(
                candidates, lock.locks().stream().map(RowLock::target).toList());
        return input.under(new PlanNode.LockRows(input.node(), lock.locks(), recheck))
                .filtered(below.failed());
    }

    private Path limit(Logical.Limit limit) {
        Scalar count = unlessNull(limit.count());
        Path input = best(limit.input(), List.of(), count == null ? Demand.ALL_ROWS : Demand.FIRST_ROWS);
        double rows = count == null ? input.rows() : Math.min(input.rows(), ROWS_UNDER_LIMIT);
        return new Path(new PlanNode.Limit(input.node(), count, unlessNull(limit.offset())), rows, input.cost());
    }

    private static @Nullable Scalar unlessNull(Scalar value) {
        return value instanceof Constant constant && constant.isNull() ? null : value;
    }

    private Path setOperation(Logical.SetOperation operation) {
        Path left = best(operation.left().input());
        Path right = best(operation.right().input());
        var first = new PlanNode.Branch(left.node(), operation.left().columns());
        var second = new PlanNode.Branch(right.node(), operation.right().columns());
        List<Slot> columns = operation.columns();
        PlanNode node = switch (operation.operator()) {
            case UNION -> {
                var append = new PlanNode.Append(columns, List.of(first, second));
                yield operation.all() ? append : new PlanNode.Distinct(append, List.copyOf(columns));
            }
            case INTERSECT ->
                new PlanNode.SetOperation(PlanNode.SetOperator.INTERSECT, operation.all(), columns, first, second);
            case EXCEPT ->
                new PlanNode.SetOperation(PlanNode.SetOperator.EXCEPT, operation.all(), columns, first, second);
        };
        return new Path(node, left.rows() + right.rows(), left.cost() + right.cost());
    }

    private Path fullJoin(Logical.Join join) {
        Path left = best(join.left());
        Path right = best(join.right());
        var keys = JoinKeys.of(
                join.conditions(), Dependencies.outputs(join.left()), Dependencies.outputs(join.right()), dependencies);
        return keys.hashJoin(JoinKind.FULL, left, right, left.rows() + right.rows());
    }
}
