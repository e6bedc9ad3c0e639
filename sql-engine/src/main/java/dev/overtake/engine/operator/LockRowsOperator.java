package dev.overtake.engine.operator;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.LockWait;
import dev.overtake.engine.plan.PlanNode.Recheck;
import dev.overtake.engine.plan.PlanNode.RowLock;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.type.Values;
import dev.overtake.ilock.RowLockMode;
import dev.overtake.store.Row;
import dev.overtake.store.WaitPolicy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Locks the stored rows behind each input row, and yields it if it still qualifies. UPDATE and DELETE read their input
 * through this operator too, so it is the one place for READ COMMITTED's re-check: PostgreSQL's EvalPlanQual.
 */
final class LockRowsOperator extends Operator {
    private record Target(int rowSlot, RowLockMode mode, LockWait lockWait, ColumnReader columns, String tableName) {}

    /** @param restored the slots that may be overwritten here or above, if the input needs them back */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Code(
            Target[] targets, Projection derived, @Nullable Evaluator condition, int[] restored) {}

    private final Code code;
    private final Operator input;
    private @Nullable Values saved;

    static Factory compile(PlanNode.LockRows node, BitSet live, PlanCompiler compiler) {
        BitSet reread = compiler.liveBelow(node, live);
        var columnSlots = new BitSet();
        node.locks()
                .forEach(lock -> lock.target()
                        .columns()
                        .forEach(column -> columnSlots.set(column.slot().index())));
        // A column that only the re-check reads is decoded only if it comes to that.
        var below = (BitSet) reread.clone();
        below.andNot(columnSlots);
        below.or(live);
        node.locks().forEach(lock -> below.set(lock.target().rowSlot()));
        Factory input = compiler.compile(node.input(), below);

        Target[] targets = node.locks().stream()
                .map(lock -> new Target(
                        lock.target().rowSlot(),
                        lock.mode(),
                        lock.lockWait(),
                        new ColumnReader(lock.target(), reread),
                        lock.target().table().name()))
                .toArray(Target[]::new);
        Projection derived = Projection.assigning(node.recheck().derived(), compiler);
        int[] restored = hasJoin(node.input())
                ? IntStream.concat(columnSlots.stream(), Arrays.stream(derived.slots))
                        .toArray()
                : new int[0];
        var code = new Code(
                targets, derived, compiler.compileIfPresent(node.recheck().condition()), restored);
        return frame -> new LockRowsOperator(code, input.create(frame));
    }

    /** The input of a write, with its target locked. The write may overwrite the target's slots. */
    static Factory compile(
            PlanNode input, TableAccess target, RowLockMode mode, Recheck recheck, BitSet live, PlanCompiler compiler) {
        return compile(
                new PlanNode.LockRows(input, List.of(new RowLock(target, mode, LockWait.WAIT)), recheck),
                live,
                compiler);
    }

    /** A join goes on using the slots of its first input after it has yielded a row. */
    private static boolean hasJoin(PlanNode node) {
        return node.inputs().size() > 1 || node.inputs().stream().anyMatch(LockRowsOperator::hasJoin);
    }

    private LockRowsOperator(Code code, Operator input) {
        super(input.frame);
        this.code = code;
        this.input = input;
    }

    @Override
    void open() {
        saved = null;
        input.open();
    }

    @Override
    boolean next() {
        while (nextInput()) {
            if (lockAll()) {
                return true;
            }
        }
        return false;
    }

    private boolean nextInput() {
        int[] slots = code.restored;
        if (slots.length == 0) {
            return input.next();
        }
        if (saved == null) {
            saved = new Values(slots.length);
        } else {
            for (int i = 0; i < slots.length; i++) {
                frame.copy(slots[i], saved, i);
            }
        }
        boolean found = input.next();
        for (int i = 0; i < slots.length; i++) {
            saved.copy(i, frame, slots[i]);
        }
        return found;
    }

    /** As in PostgreSQL, a row keeps its lock even if it then fails the re-check. */
    private boolean lockAll() {
        boolean anyUpdated = false;
        for (Target target : code.targets) {
            if (frame.isNull(target.rowSlot)) {
                continue;
            }
            WaitPolicy policy = target.lockWait == LockWait.WAIT ? WaitPolicy.WAIT : WaitPolicy.NO_WAIT;
            switch (frame.transaction.lockRow(row(target), frame.snapshot, target.mode, policy)) {
                case UNCHANGED -> {}
                case UPDATED -> anyUpdated = true;
                case DELETED, CHANGED_BY_SELF -> {
                    return false;
                }
                case BUSY -> {
                    if (target.lockWait == LockWait.NOWAIT) {
                        throw new SqlException(
                                SqlState.LOCK_NOT_AVAILABLE,
                                "could not obtain lock on row in relation \"" + target.tableName + "\"");
                    }
                    return false;
                }
            }
        }
        return !anyUpdated || recheck();
    }

    private boolean recheck() {
        for (Target target : code.targets) {
            if (!frame.isNull(target.rowSlot)) {
                target.columns.read(frame.transaction.latest(row(target)), frame);
            }
        }
        code.derived.evaluate(frame);
        return frame.satisfies(code.condition);
    }

    private Row row(Target target) {
        return (Row) frame.object(target.rowSlot);
    }
}
