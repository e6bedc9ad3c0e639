package dev.overtake.frontend.binder;

import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.type.Type;
import dev.overtake.frontend.ast.Query;
import dev.overtake.frontend.ast.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds queries and writes. */
public final class Binder {
    private Binder() {}

    /**
     * Binds a statement, and locks the tables that it names.
     *
     * @param declaredTypes the types that the client gave to the first parameters; null for one to infer
     * @param liftLiterals whether to turn literals into further parameters wherever their values cannot matter
     */
    public static BoundStatement bind(
            Statement.Plannable statement,
            List<@Nullable Type> declaredTypes,
            StatementContext context,
            boolean liftLiterals) {
        // Parameters take the first slots, but only binding tells how many there are and which literals can join them.
        var survey = Parameters.declared(declaredTypes);
        BoundStatement bound = bind(statement, new Binding(context, survey));
        List<LiftedLiteral> lifted = liftLiterals ? survey.liftableLiterals() : List.of();
        if (lifted.isEmpty() && bound.parameterTypes().size() == declaredTypes.size()) {
            return bound;
        }
        var parameters =
                Parameters.surveyed(declaredTypes, bound.parameterTypes().size(), lifted);
        return bind(statement, new Binding(context, parameters));
    }

    private static BoundStatement bind(Statement.Plannable statement, Binding binding) {
        Scope scope = Scope.outermost(binding);
        return switch (statement) {
            case Query query ->
                binding.finish(Plan.Command.SELECT, Queries.bind(query, scope).typed(binding));
            case Statement.Insert insert -> binding.finish(Plan.Command.INSERT, Inserts.insert(insert, scope));
            case Statement.CopyFrom copy -> binding.finish(Plan.Command.COPY, Inserts.copy(copy, scope));
            case Statement.Update update -> binding.finish(Plan.Command.UPDATE, Updates.update(update, scope));
            case Statement.Delete delete -> binding.finish(Plan.Command.DELETE, Updates.delete(delete, scope));
        };
    }
}
