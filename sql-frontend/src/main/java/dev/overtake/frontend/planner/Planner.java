package dev.overtake.frontend.planner;

import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.type.Type;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.binder.Binder;
import dev.overtake.frontend.binder.BoundStatement;
import dev.overtake.frontend.binder.LiftedLiteral;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans queries and writes. */
public final class Planner {
    private Planner() {}

    /**
     * Binds and plans a statement, and locks the tables that it names.
     *
     * @param declaredParameterTypes the types that the client gave to the first parameters; null for one to infer
     * @param liftLiterals whether to make the plan serve statements that differ from this one only in literals
     */
    public static Planned plan(
            Statement.Plannable statement,
            List<@Nullable Type> declaredParameterTypes,
            StatementContext context,
            boolean liftLiterals) {
        BoundStatement bound = Binder.bind(statement, declaredParameterTypes, context, liftLiterals);
        List<Type> parameterTypes = Stream.concat(
                        bound.parameterTypes().stream(),
                        bound.liftedLiterals().stream().map(LiftedLiteral::type))
                .toList();
        var dependencies = new Dependencies(bound.subqueries(), parameterTypes.size());
        var unnesting = new Unnesting(bound.subqueries(), dependencies);
        var rechecks = new Rechecks(dependencies, bound.slotCount());
        var paths = new Paths(dependencies, rechecks, context.coroutine());

        PlanNode root = paths.best(unnesting.rewrite(bound.root())).node();
        // Outermost first, because that decides which of the subqueries inside it remain subqueries.
        var subplans = new ArrayList<PlanNode>();
        for (int subquery = bound.subqueries().size() - 1; subquery >= 0; subquery--) {
            subplans.add(paths.best(unnesting.rewriteSubquery(subquery)).node());
        }
        var plan = new Plan(
                bound.command(),
                root,
                List.copyOf(subplans.reversed()),
                rechecks.slotCount(),
                parameterTypes,
                bound.columns(),
                bound.tables(),
                bound.writes(),
                ConstantFolding.of(bound, context.coroutine()));
        return new Planned(plan, bound.parameterTypes().size(), bound.liftedLiterals());
    }
}
