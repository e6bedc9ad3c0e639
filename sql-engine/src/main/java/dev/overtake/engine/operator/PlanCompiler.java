package dev.overtake.engine.operator;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.expression.ExpressionCompiler;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.plan.Dataflow;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the nodes of one plan into factories of operators. */
final class PlanCompiler {
    private static final int MAX_DEPTH = 600;

    private final Plan plan;
    private final Dataflow dataflow;
    private final ExpressionCompiler expressions;

    /** A subquery that appears twice, as in a filter and its re-check, must give both the same answer. */
    private final Map<Scalar.Subquery, Evaluator> subqueries = new HashMap<>();

    private int depth;

    PlanCompiler(Plan plan, Coroutine coroutine) {
        this.plan = plan;
        dataflow = new Dataflow(plan);
        // A volatile function, such as set_config, may change what a stable one gives.
        Volatility invariant = dataflow.isVolatile(plan.root()) ? Volatility.IMMUTABLE : Volatility.STABLE;
        expressions = new ExpressionCompiler(
                plan.slotCount(), plan.parameterTypes().size(), invariant, this::subquery, coroutine);
    }

    Dataflow dataflow() {
        return dataflow;
    }

    ExpressionCompiler expressions() {
        return expressions;
    }

    /** Compiles a node so that it fills at least the live slots among its outputs. It leaves the set as it is. */
    Operator.Factory compile(PlanNode node, BitSet live) {
        if (++depth > MAX_DEPTH) {
            throw new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "stack depth limit exceeded")
                    .hint("Nest queries less deeply.");
        }
        Operator.Factory factory = switch (node) {
            case PlanNode.TableScan scan -> TableScanOperator.compile(scan, live, this);
            case PlanNode.IndexScan scan -> IndexScanOperator.compile(scan, live, this);
            case PlanNode.ValuesScan values -> ValuesOperator.compile(values, this);
            case PlanNode.Series series -> SeriesOperator.compile(series, this);
            case PlanNode.CopySource _ -> CopySourceOperator::new;
            case PlanNode.Filter filter -> FilterOperator.compile(filter, live, this);
            case PlanNode.Project project -> ProjectOperator.compile(project, live, this);
            case PlanNode.NestedLoop join -> NestedLoopOperator.compile(join, live, this);
            case PlanNode.HashJoin join -> HashJoinOperator.compile(join, live, this);
            case PlanNode.Materialize materialize -> MaterializeOperator.compile(materialize, live, this);
            case PlanNode.Aggregate aggregate -> AggregateOperator.compile(aggregate, this);
            case PlanNode.Distinct distinct -> DistinctOperator.compile(distinct, live, this);
            case PlanNode.Sort sort -> SortOperator.compile(sort, live, this);
            case PlanNode.Limit limit -> LimitOperator.compile(limit, live, this);
            case PlanNode.Append append -> AppendOperator.compile(append, this);
            case PlanNode.SetOperation operation -> SetOperationOperator.compile(operation, this);
            case PlanNode.LockRows lock -> LockRowsOperator.compile(lock, live, this);
            case PlanNode.Insert insert -> InsertOperator.compile(insert, this);
            case PlanNode.Update update -> UpdateOperator.compile(update, live, this);
            case PlanNode.Delete delete -> DeleteOperator.compile(delete, live, this);
        };
        depth--;
        return factory;
    }

    /** Compiles a node that is wanted only for the given scalars over its rows. */
    Operator.Factory compileFor(PlanNode node, List<Scalar> scalars) {
        return compile(node, dataflow.reads(scalars));
    }

    /** Compiles a node whose rows are the values of the given scalars, in the given slots. */
    Operator.Factory compileInto(PlanNode node, List<Scalar> scalars, List<Slot> targets) {
        var assignments = new ArrayList<Assignment>();
        var live = new BitSet();
        for (int i = 0; i < targets.size(); i++) {
            assignments.add(new Assignment(targets.get(i), scalars.get(i)));
            live.set(targets.get(i).index());
        }
        return compile(new PlanNode.Project(node, assignments), live);
    }

    @Nullable
    Evaluator compileIfPresent(@Nullable Scalar scalar) {
        return scalar == null ? null : expressions.compile(scalar);
    }

    /** The live slots below a node: those above it, and those that it reads. */
    BitSet liveBelow(PlanNode node, BitSet live) {
        BitSet below = dataflow.reads(Dataflow.scalars(node));
        below.or(live);
        return below;
    }

    static List<Slot> liveOutputs(PlanNode node, BitSet live) {
        return Dataflow.outputs(node).stream()
                .filter(slot -> live.get(slot.index()))
                .toList();
    }

    static int[] indexes(List<Slot> slots) {
        return slots.stream().mapToInt(Slot::index).toArray();
    }

    private Evaluator subquery(Scalar.Subquery subquery) {
        Evaluator evaluator = subqueries.get(subquery);
        if (evaluator == null) {
            evaluator = Subqueries.compile(subquery, plan.subplans().get(subquery.subplan()), this);
            subqueries.put(subquery, evaluator);
        }
        return evaluator;
    }
}
