package dev.overtake.engine.operator;

import static dev.overtake.engine.operator.Plans.bigint;
import static dev.overtake.engine.operator.Plans.call;
import static dev.overtake.engine.operator.Plans.integer;
import static dev.overtake.engine.operator.Plans.integers;
import static dev.overtake.engine.operator.Plans.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Check;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.plan.PlanNode.LockWait;
import dev.overtake.engine.plan.PlanNode.Recheck;
import dev.overtake.engine.plan.PlanNode.RowLock;
import dev.overtake.engine.plan.PlanNode.SetColumn;
import dev.overtake.engine.plan.PlanNode.SortKey;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.row.KeyColumn;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.Values;
import dev.overtake.ilock.RowLockMode;
import dev.overtake.store.Snapshot;
import dev.overtake.store.Store;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

final class WriteTest {
    private final Store store = Store.inMemory();
    private final Client alice = new Client(store);
    private final Plans plans = new Plans();
    private final TableDefinition table = alice.createTable(KeyColumn.ascending(0));
    private final TableAccess t = plans.access(table);
    private final Slot a = Plans.column(t, 0);
    private final Slot b = Plans.column(t, 1);

    WriteTest() {
        alice.run(plans.insert(table, List.of(row(1, 10), row(2, 20), row(3, 30))));
        alice.commit();
    }

    @Test
    void constraintsAreEnforced() {
        assertThatThrownBy(() -> alice.run(plans.insert(table, List.of(row(null, 0)))))
                .hasFieldOrPropertyWithValue("detail", "Failing row contains (null, 0, x).");
        var positive = new Check("positive", call(">", b, integer(0)));
        var negate =
                new PlanNode.Update(scan(null), t, List.of(set(1, call("-", b))), List.of(positive), new Recheck(null));
        assertThatThrownBy(() -> alice.run(plans.plan(Plan.Command.UPDATE, negate)))
                .hasFieldOrPropertyWithValue("constraint", "positive");
        assertThatThrownBy(() -> alice.run(plans.insert(table, List.of(row(2, 0)))))
                .hasFieldOrPropertyWithValue("detail", "Key (a)=(2) already exists.");
    }

    @Test
    void newValuesAllComeFromTheOldRow() {
        var swap = new PlanNode.Update(scan(null), t, List.of(set(0, b), set(1, a)), List.of(), new Recheck(null));
        assertThat(alice.run(plans.plan(Plan.Command.UPDATE, swap, a, b))).containsExactly("10|1", "20|2", "30|3");
    }

    @Test
    void aRowThatJoinsTwiceIsUpdatedOnce() {
        Slot n = plans.slot(Types.INT4);
        Scalar failsOnceUpdated = call(">=", call("/", integer(1), b), integer(0));
        var join =
                new PlanNode.NestedLoop(JoinKind.INNER, scan(null), Plans.values(n, integers(0, 1)), failsOnceUpdated);
        var update = new PlanNode.Update(join, t, List.of(set(1, n)), List.of(), new Recheck(failsOnceUpdated));
        assertThat(alice.run(plans.plan(Plan.Command.UPDATE, update, a, b))).containsExactly("1|0", "2|0", "3|0");
    }

    @Test
    void allWritesPrecedeTheFirstReturnedRow() {
        Plan plan = plans.plan(Plan.Command.DELETE, new PlanNode.Delete(scan(null), t, new Recheck(null)), a);
        try (Snapshot snapshot = alice.transaction().snapshot()) {
            Execution execution = Program.compile(plan, alice.coroutine()).start(alice, snapshot, new Values(0));
            assertThat(execution.next()).isTrue();
            assertThat(execution.affectedRows()).isEqualTo(3);
            assertThat(alice.run(plans.selectAll(table))).isEmpty();
        }
    }

    @Test
    void anUpdateThatWaitedWorksOnTheNewestVersions() throws Exception {
        alice.run(add(15, null));
        FutureTask<List<String>> bob = startAndExpectToBlock(add(1, call("<", b, integer(30))));
        alice.commit();
        assertThat(bob.get()).containsExactly("1|26");
    }

    @Test
    void aLockThatWaitedSkipsWhatNoLongerQualifiesAndStillFillsItsLimit() throws Exception {
        Scalar isFirst = call("=", a, integer(1));
        alice.run(plans.plan(Plan.Command.DELETE, new PlanNode.Delete(scan(isFirst), t, new Recheck(isFirst))));
        alice.run(add(5, null));
        FutureTask<List<String>> bob = startAndExpectToBlock(lockFirst(LockWait.WAIT));
        alice.commit();
        assertThat(bob.get()).containsExactly("2|25");
    }

    @Test
    void aLockedRowCanBeSkippedOrRefused() {
        assertThat(alice.run(lockFirst(LockWait.WAIT))).containsExactly("1|10");
        var bob = new Client(store);
        assertThat(bob.run(lockFirst(LockWait.SKIP_LOCKED))).containsExactly("2|20");
        assertThatThrownBy(() -> bob.run(lockFirst(LockWait.NOWAIT)))
                .hasMessage("could not obtain lock on row in relation \"t\"");
    }

    private FutureTask<List<String>> startAndExpectToBlock(Plan plan) throws Exception {
        var connect = new FutureTask<>(() -> new Client(store));
        var result = new FutureTask<>(() -> {
            connect.run();
            return connect.get().run(plan);
        });
        Thread.ofPlatform().daemon().start(result);
        while (!connect.get().isWaitingForLock()) {
            assertThat(result).isNotDone();
            Thread.onSpinWait();
        }
        return result;
    }

    private Plan add(int amount, Scalar condition) {
        List<SetColumn> changes = List.of(set(1, call("+", b, integer(amount))));
        return plans.plan(
                Plan.Command.UPDATE,
                new PlanNode.Update(scan(condition), t, changes, List.of(), new Recheck(condition)),
                a,
                b);
    }

    private Plan lockFirst(LockWait lockWait) {
        var sorted = new PlanNode.Sort(scan(null), List.of(new SortKey(b, false, false)));
        var locked =
                new PlanNode.LockRows(sorted, List.of(new RowLock(t, RowLockMode.UPDATE, lockWait)), new Recheck(null));
        return plans.select(new PlanNode.Limit(locked, bigint(1), null), a, b);
    }

    private PlanNode scan(Scalar filter) {
        return new PlanNode.TableScan(t, filter);
    }

    private SetColumn set(int position, Scalar value) {
        return new SetColumn(table.columns().get(position), value);
    }

    private static List<Scalar> row(Integer a, Integer b) {
        return List.of(integer(a), integer(b), text("x"));
    }
}
