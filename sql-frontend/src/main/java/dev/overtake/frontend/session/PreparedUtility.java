package dev.overtake.frontend.session;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.Plan.ResultColumn;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.Values;
import dev.overtake.frontend.ast.SessionStatement;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.binder.ddl.DataDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A statement that has no plan: DDL, one of the session's own, or none at all. */
final class PreparedUtility extends PreparedStatement {
    private final @Nullable Statement tree;
    private final List<@Nullable Type> declaredTypes;
    private @Nullable List<Type> parameterTypes;

    PreparedUtility(String sql, @Nullable Statement tree, List<@Nullable Type> declaredTypes) {
        super(sql);
        this.tree = tree;
        this.declaredTypes = declaredTypes;
    }

    @Override
    public void checkRunnable(Session session) {
        switch (tree) {
            case null -> {}
            case SessionStatement.Commit _, SessionStatement.Rollback _, SessionStatement.RollbackTo _ -> {}
            default -> super.checkRunnable(session);
        }
    }

    @Override
    public void analyze(Session session) {
        checkRunnable(session);
        if (parameterTypes == null) {
            parameterTypes = tree instanceof SessionStatement.Explain explain
                    ? SharedPlan.make(session, explain.statement(), declaredTypes, null)
                            .parameterTypes()
                    : declared();
        }
    }

    private List<Type> declared() {
        List<Type> types = new ArrayList<>();
        for (Type type : declaredTypes) {
            if (type == null) {
                throw new SqlException(
                        SqlState.INDETERMINATE_DATATYPE,
                        "could not determine data type of parameter $" + (types.size() + 1));
            }
            types.add(type);
        }
        return types;
    }

    @Override
    public List<Type> parameterTypes() {
        return parameterTypes == null ? List.of() : parameterTypes;
    }

    @Override
    public @Nullable List<ResultColumn> columns() {
        return switch (tree) {
            case SessionStatement.Show show -> textColumns(SettingCommands.displayName(show.name()));
            case SessionStatement.ShowAll _ -> textColumns("name", "setting", "description");
            case SessionStatement.Explain _ -> textColumns("QUERY PLAN");
            case null, default -> null;
        };
    }

    private static List<ResultColumn> textColumns(String... names) {
        return IntStream.range(0, names.length)
                .mapToObj(slot -> new ResultColumn(names[slot], Types.TEXT, Type.NO_TYPMOD, slot, 0, 0))
                .toList();
    }

    @Override
    Result start(Session session, Values arguments) {
        return switch (tree) {
            case null -> Result.of(null);
            case Statement.Definition definition -> define(session, definition);
            case SessionStatement statement -> SessionCommands.run(session, statement, declaredTypes);
            case Statement.Plannable _ -> throw new IllegalStateException("a query is not a utility");
        };
    }

    private static Result define(Session session, Statement.Definition definition) {
        String tag = DataDefinition.tag(definition);
        Runnable work = () -> {
            session.block.requireWritable(tag);
            session.block.snapshot().close(); // As in PostgreSQL, DDL fixes a REPEATABLE READ transaction's view.
            DataDefinition.run(definition, session);
        };
        if (definition instanceof Statement.CreateDatabase || definition instanceof Statement.DropDatabase) {
            session.block.runAlone(tag, work);
        } else {
            work.run();
        }
        return Result.of(tag);
    }
}
