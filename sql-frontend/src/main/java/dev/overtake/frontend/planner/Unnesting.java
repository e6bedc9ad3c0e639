package dev.overtake.frontend.planner;

import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.library.FunctionLibrary;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes joins of the EXISTS, NOT EXISTS and IN conditions that need no decorrelation beyond moving a WHERE clause. */
final class Unnesting {
    /** Each join makes the plan higher. Further conditions of the same WHERE clause stay subqueries. */
    private static final int MAX_JOINS = 16;

    private final List<Logical> subqueries;
    private final Dependencies dependencies;
    private final BitSet absorbed = new BitSet();

    Unnesting(List<Logical> subqueries, Dependencies dependencies) {
        this.subqueries = subqueries;
        this.dependencies = dependencies;
    }

    /** Call this after rewriting the query that it is in. One that became a join there leaves a placeholder. */
    Logical rewriteSubquery(int subquery) {
        return absorbed.get(subquery) ? Logical.Values.ONE_EMPTY_ROW : rewrite(subqueries.get(subquery));
    }

    Logical rewrite(Logical operator) {
        if (subqueries.isEmpty()) {
            return operator;
        }
        if (!(operator instanceof Logical.Filter(var input, var conditions))) {
            return operator.mapInputs(this::rewrite);
        }
        BitSet outer = Dependencies.outputs(input);
        Logical plan = rewrite(input);
        var remaining = new ArrayList<Scalar>();
        int joins = 0;
        for (Scalar condition : conditions) {
            Logical join = joins == MAX_JOINS
                    ? null
                    : switch (condition) {
                        case Scalar.Exists exists -> exists(JoinKind.SEMI, plan, exists, outer);
                        case Scalar.Not(Scalar.Exists exists) -> exists(JoinKind.ANTI, plan, exists, outer);
                        case Scalar.InSubquery in -> in(plan, in, outer);
                        default -> null;
                    };
            if (join == null) {
                remaining.add(condition);
            } else {
                plan = join;
                joins++;
            }
        }
        return Logical.filter(plan, remaining);
    }

    private @Nullable Logical exists(JoinKind kind, Logical plan, Scalar.Exists exists, BitSet outer) {
        if (!(subqueries.get(exists.subplan()) instanceof Logical.Filter(var input, var conditions))
                || dependencies.reads(input, outer)
                || dependencies.hasEffects(exists)) {
            return null;
        }
        Split correlated = Split.by(conditions, condition -> dependencies.reads(condition, outer));
        if (correlated.passed().stream().noneMatch(KeyComparison::isEquality)) {
            return null;
        }
        absorbed.set(exists.subplan());
        return new Logical.Join(kind, plan, rewrite(Logical.filter(input, correlated.failed())), correlated.passed());
    }

    private @Nullable Logical in(Logical plan, Scalar.InSubquery in, BitSet outer) {
        Logical subquery = subqueries.get(in.subplan());
        if (dependencies.reads(subquery, outer)
                || dependencies.anyHasEffects(in.operands())
                || !in.operands().stream().allMatch(operand -> dependencies.reads(operand, outer))) {
            return null;
        }
        var equalities = new ArrayList<Scalar>();
        for (int i = 0; i < in.operands().size(); i++) {
            Scalar operand = in.operands().get(i);
            ScalarFunction equality = FunctionLibrary.functions().scalar("=", operand.type(), operand.type());
            if (equality == null) {
                return null;
            }
            equalities.add(
                    new Scalar.Call(equality, List.of(operand, in.columns().get(i))));
        }
        absorbed.set(in.subplan());
        // Without duplicates the join is an inner one, which lets a small subquery drive look-ups in a large table.
        return in.operands().stream().anyMatch(operand -> leadsAnIndex(KeyComparison.uncast(operand), plan))
                ? new Logical.Join(
                        JoinKind.INNER, plan, new Logical.Distinct(rewrite(subquery), in.columns()), equalities)
                : new Logical.Join(JoinKind.SEMI, plan, rewrite(subquery), equalities);
    }

    private static boolean leadsAnIndex(Scalar value, Logical plan) {
        return switch (plan) {
            case Logical.Scan(var access) ->
                access.table().indexes().stream()
                        .anyMatch(index -> AccessPaths.slotOf(
                                        access, index.columns().getFirst())
                                .equals(value));
            case Logical.Filter _, Logical.Join _ ->
                plan.inputs().stream().anyMatch(input -> leadsAnIndex(value, input));
            default -> false;
        };
    }
}
