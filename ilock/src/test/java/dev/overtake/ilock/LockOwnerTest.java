package dev.overtake.ilock;

import static dev.overtake.ilock.RowLockMode.KEY_SHARE;
import static dev.overtake.ilock.RowLockMode.SHARE;
import static dev.overtake.ilock.RowLockMode.UPDATE;
import static dev.overtake.ilock.TableLockMode.ACCESS_EXCLUSIVE;
import static dev.overtake.ilock.TableLockMode.ACCESS_SHARE;
import static dev.overtake.ilock.TableLockMode.ROW_EXCLUSIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.coroutine.Priority;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LockOwnerTest {
    private final LockSpace space = new LockSpace();
    private final Actor alice = new Actor(space);
    private final Actor bob = new Actor(space);
    private final Actor carol = new Actor(space);
    private final Lock row = new Lock();
    private final Lock otherRow = new Lock();
    private final SharedLock table = new SharedLock();

    @AfterEach
    void nothingIsLeftBehind() {
        for (Actor actor : List.of(alice, bob, carol)) {
            actor.releaseAll();
            actor.close();
        }
        assertThat(Stream.of(row, otherRow, table).map(Lock::state)).containsOnlyNulls();
        assertThat(table.strongClaims).hasValue(0);
    }

    @Test
    void theModesConflictAsInPostgres() {
        assertThat(conflicts(RowLockMode.values())).containsExactly("...X", "..XX", ".XXX", "XXXX");
        assertThat(conflicts(TableLockMode.values()))
                .containsExactly(
                        ".......X", "......XX", "....XXXX", "...XXXXX", "..XX.XXX", "..XXXXXX", ".XXXXXXX", "XXXXXXXX");
    }

    private static Stream<String> conflicts(LockMode[] modes) {
        return Arrays.stream(modes)
                .map(held -> Arrays.stream(modes)
                        .map(wanted -> held.conflictsWith(wanted) ? "X" : ".")
                        .collect(Collectors.joining()));
    }

    @Test
    void equalsAreServedInOrderOfArrival() {
        alice.run(self -> self.acquire(row, UPDATE));
        var first = bob.startAndExpectToBlock(self -> self.acquire(row, UPDATE));
        var second = carol.startAndExpectToBlock(self -> self.acquire(row, UPDATE));
        alice.run(self -> {
            self.releaseTo(0);
            assertThat(self.tryAcquire(row, UPDATE))
                    .as("the lock never falls free")
                    .isFalse();
        });
        first.join();
        assertThat(second).isNotDone();
        bob.releaseAll();
        second.join();
    }

    @Test
    void theMostUrgentWaiterGoesFirst() {
        alice.run(self -> self.acquire(row, UPDATE));
        var normal = bob.startAndExpectToBlock(self -> self.acquire(row, UPDATE));
        var urgent = carol.at(Priority.HIGH).startAndExpectToBlock(self -> self.acquire(row, UPDATE));
        alice.releaseAll();
        urgent.join();
        assertThat(normal).isNotDone();
        carol.releaseAll();
        normal.join();
    }

    @Test
    void aSharerPassesAWaitingWriterUnlessThatIsMoreUrgent() {
        alice.run(self -> self.acquire(row, SHARE));
        var writer = bob.startAndExpectToBlock(self -> self.acquire(row, UPDATE));
        carol.at(Priority.LOW)
                .run(self -> assertThat(self.tryAcquire(row, SHARE)).isFalse());
        carol.at(Priority.NORMAL)
                .run(self -> assertThat(self.tryAcquire(row, SHARE)).isTrue());
        alice.releaseAll();
        carol.releaseAll();
        writer.join();
    }

    @Test
    void anUpgradePassesThoseWhoWaitForItsOwnerAndCanBeUndone() {
        alice.run(self -> self.acquire(row, KEY_SHARE));
        var writer = bob.startAndExpectToBlock(self -> self.acquire(row, UPDATE));
        alice.run(self -> self.acquire(row, UPDATE));
        var reader = carol.startAndExpectToBlock(self -> self.acquire(row, SHARE));
        alice.run(self -> self.releaseTo(1));
        reader.join();
        assertThat(writer).isNotDone();
        alice.releaseAll();
        carol.releaseAll();
        writer.join();
    }

    @Test
    void aWaiterThatGivesUpLetsThoseBehindItIn() {
        alice.run(self -> self.acquire(table, ACCESS_SHARE));
        var ddl = bob.startAndExpectToBlock(self -> self.acquire(table, ACCESS_EXCLUSIVE));
        var query = carol.startAndExpectToBlock(self -> self.acquire(table, ACCESS_SHARE));
        bob.cancel(new CancellationException());
        assertThatThrownBy(ddl::join).hasCauseInstanceOf(CancellationException.class);
        query.join();
    }

    @Test
    void aWaitEndsAtItsTimeLimit() {
        alice.run(self -> self.acquire(row, UPDATE));
        bob.run(self -> self.setTimeoutNanos(1_000_000));
        assertThatThrownBy(() -> bob.run(self -> self.acquire(row, SHARE)))
                .hasCauseInstanceOf(LockFailure.Timeout.class);
    }

    @Test
    void amongEqualsTheOneThatClosesACycleIsItsVictim() {
        alice.run(self -> self.acquire(row, SHARE));
        bob.run(self -> self.acquire(row, SHARE));
        var first = alice.startAndExpectToBlock(self -> self.acquire(row, UPDATE));
        assertThatThrownBy(() -> bob.run(self -> self.acquire(row, UPDATE)))
                .hasCauseInstanceOf(LockFailure.Deadlock.class);
        bob.releaseAll();
        first.join();
    }

    @Test
    void theLeastUrgentOfACycleIsItsVictim() {
        alice.run(self -> self.acquire(row, UPDATE));
        bob.at(Priority.LOW).run(self -> self.acquire(otherRow, UPDATE));
        carol.run(self -> self.acquire(table, ROW_EXCLUSIVE));
        var alicesWait = alice.startAndExpectToBlock(self -> self.acquire(otherRow, UPDATE));
        var bobsWait = bob.startAndExpectToBlock(self -> self.acquire(table, ACCESS_EXCLUSIVE));
        var carolsWait = carol.startAndExpectToBlock(self -> self.acquire(row, UPDATE));
        assertThatThrownBy(bobsWait::join).hasCauseInstanceOf(LockFailure.Deadlock.class);
        bob.releaseAll();
        alicesWait.join();
        alice.releaseAll();
        carolsWait.join();
    }

    @Test
    void aCycleThroughAQueueIsBrokenWithoutAVictim() {
        alice.run(self -> self.acquire(table, ACCESS_SHARE));
        carol.run(self -> self.acquire(row, UPDATE));
        var ddl = bob.startAndExpectToBlock(self -> self.acquire(table, ACCESS_EXCLUSIVE));
        var queuedBehindDdl = carol.startAndExpectToBlock(self -> self.acquire(table, ACCESS_SHARE));
        var closing = alice.startAndExpectToBlock(self -> self.acquire(row, UPDATE));
        queuedBehindDdl.join();
        carol.releaseAll();
        closing.join();
        alice.releaseAll();
        ddl.join();
    }

    @Test
    void anUpgradeFromAPrivateHoldPassesThoseWhoComeToWaitForIt() {
        alice.run(self -> self.acquire(table, ACCESS_SHARE));
        carol.run(self -> self.acquire(table, TableLockMode.SHARE_UPDATE_EXCLUSIVE));
        var upgrade = alice.startAndExpectToBlock(self -> self.acquire(table, TableLockMode.SHARE_UPDATE_EXCLUSIVE));
        var ddl = bob.at(Priority.HIGH).startAndExpectToBlock(self -> self.acquire(table, ACCESS_EXCLUSIVE));
        carol.releaseAll();
        upgrade.join();
        alice.releaseAll();
        ddl.join();
    }

    @Test
    void weakHoldersOfATableDoNotWriteItsWord() {
        alice.run(self -> self.acquire(table, ROW_EXCLUSIVE));
        bob.run(self -> self.acquire(table, ACCESS_SHARE));
        assertThat(table.state()).isNull();
        carol.run(
                self -> assertThat(self.tryAcquire(table, TableLockMode.SHARE)).isFalse());
    }
}
