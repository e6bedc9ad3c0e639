package dev.overtake.frontend.session;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.explain.Explain;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.type.Type;
import dev.overtake.frontend.ast.Option;
import dev.overtake.frontend.ast.SessionStatement;
import dev.overtake.frontend.ast.SessionStatement.Discard;
import dev.overtake.frontend.planner.Planner;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the statements that act on the session itself. */
final class SessionCommands {
    private SessionCommands() {}

    static Result run(Session session, SessionStatement statement, List<@Nullable Type> declaredTypes) {
        TransactionBlock block = session.block;
        return switch (statement) {
            case SessionStatement.Begin(boolean start, var modes) ->
                done(
                        start ? "START TRANSACTION" : "BEGIN",
                        () -> block.begin(() -> SettingCommands.setTransaction(session, modes)));
            case SessionStatement.Commit(boolean chain) -> Result.of(block.end(true, chain) ? "COMMIT" : "ROLLBACK");
            case SessionStatement.Rollback(boolean chain) -> done("ROLLBACK", () -> block.end(false, chain));
            case SessionStatement.Savepoint(String name) -> done("SAVEPOINT", () -> block.savepoint(name));
            case SessionStatement.Release(String name) -> done("RELEASE", () -> block.release(name));
            case SessionStatement.RollbackTo(String name) -> done("ROLLBACK", () -> block.rollbackTo(name));
            case SessionStatement.SetTransaction(var modes) ->
                done("SET", () -> {
                    block.warnUnlessBlock("SET TRANSACTION");
                    SettingCommands.setTransaction(session, modes);
                });
            case SessionStatement.SetSessionCharacteristics(var modes, boolean local) ->
                done("SET", () -> SettingCommands.setCharacteristics(session, modes, local));
            case SessionStatement.Set set -> done("SET", () -> SettingCommands.set(session, set));
            case SessionStatement.Reset(String name) -> done("RESET", () -> session.setSetting(name, null, false));
            case SessionStatement.ResetAll _ -> done("RESET", session.settings::resetAll);
            case SessionStatement.Show(String name) -> SettingCommands.show(session, name);
            case SessionStatement.ShowAll _ -> SettingCommands.showAll(session);
            case Discard(var target) -> done("DISCARD " + target, () -> discard(session, target));
            case SessionStatement.Deallocate(var name) -> deallocate(session, name);
            case SessionStatement.Explain explain -> explain(session, explain, declaredTypes);
            case SessionStatement.Vacuum vacuum -> done("VACUUM", () -> TableCommands.vacuum(session, vacuum));
            case SessionStatement.Analyze analyze -> done("ANALYZE", () -> TableCommands.analyze(session, analyze));
            case SessionStatement.LockTable lock -> done("LOCK TABLE", () -> TableCommands.lock(session, lock));
            case SessionStatement.Checkpoint _ -> done("CHECKPOINT", session::flushLog);
        };
    }

    private static Result done(String tag, Runnable work) {
        work.run();
        return Result.of(tag);
    }

    private static void discard(Session session, Discard.Target target) {
        switch (target) {
            case ALL ->
                session.block.runAlone("DISCARD ALL", () -> {
                    session.settings.resetAll();
                    deallocate(session, null);
                    discard(session, Discard.Target.SEQUENCES);
                });
            case SEQUENCES -> session.catalog().drawnValues().clear();
            case PLANS, TEMP -> {} // Plans are checked at each use, and there are no temporary tables.
        }
    }

    private static Result deallocate(Session session, @Nullable String name) {
        if (name == null) {
            session.statements().removeNamedIf(_ -> true);
            return Result.of("DEALLOCATE ALL");
        }
        var _ = session.statements().get(name);
        session.statements().remove(name);
        return Result.of("DEALLOCATE");
    }

    private static Result explain(Session session, SessionStatement.Explain explain, List<@Nullable Type> types) {
        explain.options().forEach(SessionCommands::checkExplainOption);
        Plan plan = Planner.plan(explain.statement(), types, session, false).plan();
        return Result.of(
                "EXPLAIN", Explain.lines(plan, session).stream().map(List::of).toList());
    }

    private static void checkExplainOption(Option option) {
        String value = option.value() == null ? "on" : option.value().toLowerCase(Locale.ROOT);
        boolean supported = switch (option.name()) {
            case "format" -> value.equals("text");
            case "analyze", "verbose", "costs", "settings", "buffers", "wal", "timing", "summary" ->
                Set.of("off", "false", "0").contains(value);
            default ->
                throw new SqlException(SqlState.SYNTAX_ERROR, "unrecognized EXPLAIN option \"" + option.name() + "\"")
                        .position(option.offset());
        };
        if (!supported) {
            throw SqlException.unsupported("EXPLAIN (" + option.name().toUpperCase(Locale.ROOT) + " " + value + ")")
                    .position(option.offset());
        }
    }
}
