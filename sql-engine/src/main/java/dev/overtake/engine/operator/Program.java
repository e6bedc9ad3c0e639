package dev.overtake.engine.operator;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.expression.Frame;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Values;
import dev.overtake.store.Snapshot;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A compiled plan. It is immutable, and any number of sessions may run it at once. */
public final class Program {
    private final Plan plan;
    private final Operator.Factory root;
    private final @Nullable Evaluator constants;
    private final int slotCount;

    private Program(Plan plan, Operator.Factory root, @Nullable Evaluator constants, int slotCount) {
        this.constants = constants;
        this.plan = plan;
        this.root = root;
        this.slotCount = slotCount;
    }

    public static Program compile(Plan plan, Coroutine coroutine) {
        var results = new BitSet();
        plan.columns().forEach(column -> results.set(column.slot()));
        // A write is complete before its first row is returned, however many the client then fetches.
        boolean returning = plan.command() != Plan.Command.SELECT && plan.returnsRows();
        var compiler = new PlanCompiler(plan, coroutine);
        Operator.Factory root =
                compiler.compile(returning ? new PlanNode.Materialize(plan.root()) : plan.root(), results);
        Evaluator constants = compiler.compileIfPresent(plan.constants());
        return new Program(plan, root, constants, compiler.expressions().slotCount());
    }

    public Plan plan() {
        return plan;
    }

    /**
     * Raises the errors of the statement's constant expressions, which PostgreSQL reports as soon as the parameters are
     * bound. For a write that is some time before {@link #start}.
     */
    public void foldConstants(SessionContext session, Values parameters) {
        if (constants != null) {
            var frame = new Frame(slotCount, session);
            copyParameters(parameters, frame);
            constants.word(frame);
        }
    }

    /**
     * Prepares an execution, which does nothing until it is asked for a row. The caller has locked the plan's tables,
     * and keeps the snapshot open for as long as it uses the execution.
     *
     * @param parameters copied from the first slots, one for each of the plan's parameter types
     */
    public Execution start(StatementContext context, Snapshot snapshot, Values parameters) {
        var frame = new StatementFrame(slotCount, context, snapshot, null);
        copyParameters(parameters, frame);
        return new Execution(plan, frame, root.create(frame));
    }

    /** Prepares an execution of COPY, whose {@link PlanNode.CopySource} yields the rows of {@code source}. */
    public Execution startCopy(StatementContext context, Snapshot snapshot, RowSource source) {
        var frame = new StatementFrame(slotCount, context, snapshot, source);
        return new Execution(plan, frame, root.create(frame));
    }

    private void copyParameters(Values parameters, Frame frame) {
        for (int slot = 0; slot < plan.parameterTypes().size(); slot++) {
            frame.copy(slot, parameters, slot);
        }
    }
}
