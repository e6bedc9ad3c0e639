package dev.overtake.frontend.session;

import dev.overtake.engine.copy.ByteSource;
import dev.overtake.engine.copy.CopyIn;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.operator.Execution;
import dev.overtake.engine.operator.Program;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.plan.Plan.ResultColumn;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.parser.Fingerprint;
import dev.overtake.frontend.parser.Parser;
import dev.overtake.frontend.settings.Settings;
import dev.overtake.store.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A statement that reads or writes rows. It keeps its plan, and gets a new one when the catalog has moved on. */
final class PreparedQuery extends PreparedStatement {
    /** Null if the text is not one that the plan cache takes. */
    private final @Nullable Fingerprint fingerprint;

    /** Null until it is needed, which it never is while the cache has a plan. */
    private Statement.@Nullable Plannable tree;

    private List<@Nullable Type> declaredTypes;
    private @Nullable Instance instance;

    /** A shared plan, with this text's own literals in the slots after the parameters. */
    private record Instance(SharedPlan shared, Values literals) {}

    PreparedQuery(
            String sql,
            @Nullable Fingerprint fingerprint,
            Statement.@Nullable Plannable tree,
            List<@Nullable Type> declaredTypes) {
        super(sql);
        this.fingerprint = fingerprint;
        this.tree = tree;
        this.declaredTypes = declaredTypes;
    }

    @Override
    public void analyze(Session session) {
        checkRunnable(session);
        Instance previous = instance;
        if (previous != null && previous.shared.tryLock(session)) {
            return;
        }
        if (previous != null) {
            declaredTypes = new ArrayList<>(previous.shared.parameterTypes());
        }
        SharedPlan shared = fingerprint == null
                ? SharedPlan.make(session, tree(), declaredTypes, null)
                : session.backend.plans.obtain(session, fingerprint, declaredTypes, this::tree);
        if (previous != null && !shared.hasResultTypeOf(previous.shared)) {
            // pgjdbc looks for the routine's name, and then prepares the statement again.
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cached plan must not change result type")
                    .routine("RevalidateCachedQuery");
        }
        instance = new Instance(shared, shared.readLiterals(fingerprint, session));
    }

    private Statement.Plannable tree() {
        if (tree == null) {
            tree = (Statement.Plannable) Parser.parse(sql()).getFirst();
        }
        return tree;
    }

    private Instance instance() {
        return Objects.requireNonNull(instance);
    }

    @Override
    public List<Type> parameterTypes() {
        return instance().shared.parameterTypes();
    }

    @Override
    public @Nullable List<ResultColumn> columns() {
        Plan plan = instance().shared.plan();
        return plan.returnsRows() ? plan.columns() : null;
    }

    @Override
    void bind(Session session, Values arguments) {
        instance().shared.program().foldConstants(session, parameters(arguments));
    }

    @Override
    boolean startsWhenBound() {
        return !instance().shared.plan().writes();
    }

    @Override
    Result start(Session session, Values arguments) {
        if (!startsWhenBound()) {
            analyze(session); // Other statements may have run since the portal was opened.
        }
        Program program = instance().shared.program();
        Plan plan = program.plan();
        if (plan.writes() && session.settings.get(Settings.READ_ONLY)) {
            throw TransactionBlock.readOnly(plan.commandName());
        }
        if (plan.command() == Plan.Command.COPY) {
            return copy(session, new CopyIn(program));
        }
        Snapshot snapshot = session.block.snapshot();
        return new Run(plan, program.start(session, snapshot, parameters(arguments)), snapshot);
    }

    private Values parameters(Values arguments) {
        Values parameters = instance().literals; // The execution copies them, so this can serve every run.
        for (int slot = 0; slot < arguments.size(); slot++) {
            parameters.copy(slot, arguments, slot);
        }
        return parameters;
    }

    private static Result copy(Session session, CopyIn copy) {
        try (Snapshot snapshot = session.block.snapshot()) {
            ByteSource data = session.client.copyIn(copy.columnCount());
            long rows = copy.run(session, snapshot, data);
            byte[] rest = new byte[1024];
            while (data.read(rest, 0, rest.length) >= 0) {
                session.coroutine().preemptionPoint(); // What follows an end marker is ignored.
            }
            return Result.of("COPY " + rows);
        }
    }

    private record Run(Plan plan, Execution execution, Snapshot snapshot) implements Result {
        @Override
        public void open() {
            if (plan.command() != Plan.Command.SELECT) {
                execution.open();
            }
        }

        @Override
        public @Nullable Values next() {
            return execution.next() ? execution.row() : null;
        }

        @Override
        public String tag(long rowsSent) {
            long rows = plan.returnsRows() ? rowsSent : execution.affectedRows();
            return switch (plan.command()) {
                case SELECT -> "SELECT " + rows;
                case INSERT -> "INSERT 0 " + rows;
                case UPDATE, DELETE, COPY -> plan.command().name() + " " + rows;
            };
        }

        @Override
        public void close() {
            snapshot.close();
        }
    }
}
