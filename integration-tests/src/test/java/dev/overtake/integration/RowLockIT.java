package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.Actor;
import dev.overtake.integration.harness.SharedServer;
import dev.overtake.integration.wire.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Row locks, and the ways in which a wait for one ends. */
@OnBothServers
class RowLockIT extends Story {
    private static final String UPDATE_FIRST = "UPDATE account SET balance = balance + 1 WHERE id = 1";
    private static final String UPDATE_SECOND = "UPDATE account SET balance = balance + 1 WHERE id = 2";

    RowLockIT(SharedServer server) {
        super(server);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The holder's statement                             | KEY SHARE | SHARE | NO KEY UPDATE | UPDATE
            SELECT * FROM account WHERE id = 1 FOR KEY SHARE     | false     | false | false         | true
            SELECT * FROM account WHERE id = 1 FOR SHARE         | false     | false | true          | true
            SELECT * FROM account WHERE id = 1 FOR NO KEY UPDATE | false     | true  | true          | true
            SELECT * FROM account WHERE id = 1 FOR UPDATE        | true      | true  | true          | true
            UPDATE account SET balance = 0 WHERE id = 1          | false     | true  | true          | true
            UPDATE account SET id = 1 WHERE id = 1               | false     | true  | true          | true
            UPDATE account SET id = 9 WHERE id = 1               | true      | true  | true          | true
            DELETE FROM account WHERE id = 1                     | true      | true  | true          | true
            """)
    void modesConflict(String holder, boolean keyShare, boolean share, boolean noKeyUpdate, boolean update) {
        List<Boolean> blocked = new ArrayList<>();
        for (String mode : List.of("KEY SHARE", "SHARE", "NO KEY UPDATE", "UPDATE")) {
            alice.run("BEGIN; " + holder);
            var request = bob.start(lock(mode));
            blocked.add(request.isBlocked());
            alice.run("ROLLBACK");
            assertThat(request.awaitRows()).containsExactly("1");
        }
        assertThat(blocked).containsExactly(keyShare, share, noKeyUpdate, update);
    }

    @Test
    void noWaitFailsAtOnce() {
        alice.run("BEGIN; " + lock("SHARE"));
        assertThat(bob.failure(lock("UPDATE NOWAIT"))).isEqualTo("55P03");
        assertThat(bob.row(lock("SHARE NOWAIT"))).isEqualTo("1");
    }

    @Test
    void skipLockedHandsEachRowToOneSession() {
        String take = "BEGIN; SELECT id FROM account ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED";
        assertThat(alice.rows(take)).containsExactly("1");
        assertThat(bob.rows(take)).containsExactly("2");
        assertThat(carol.rows(take)).isEmpty();
    }

    @Test
    void anUpgradeWaitsForEveryOtherHolder() {
        List.of(alice, bob, carol).forEach(actor -> actor.run("BEGIN; " + lock("SHARE")));
        var upgrade = alice.startAndExpectToBlock(UPDATE_FIRST);
        bob.run("COMMIT");
        upgrade.expectBlocked();
        carol.run("COMMIT");
        assertThat(upgrade.awaitTag()).isEqualTo("UPDATE 1");
    }

    @Test
    void anUpgradeDoesNotQueueBehindThoseWhoWaitForIt() {
        alice.run("BEGIN; " + lock("SHARE"));
        var update = bob.startAndExpectToBlock(UPDATE_FIRST);
        alice.run(UPDATE_FIRST + "; COMMIT");
        assertThat(update.awaitTag()).isEqualTo("UPDATE 1");
        assertThat(carol.rows(BALANCES)).containsExactly("102", "200");
    }

    @Test
    void rollbackToASavepointReleasesOnlyTheLaterLocks() {
        alice.run("BEGIN; " + UPDATE_FIRST + "; SAVEPOINT s; " + UPDATE_SECOND);
        var earlier = bob.startAndExpectToBlock(UPDATE_FIRST);
        var later = carol.startAndExpectToBlock(UPDATE_SECOND);
        alice.run("ROLLBACK TO s");
        assertThat(later.awaitTag()).isEqualTo("UPDATE 1");
        earlier.expectBlocked();
        alice.run("COMMIT");
        assertThat(earlier.awaitTag()).isEqualTo("UPDATE 1");
        assertThat(carol.rows(BALANCES)).containsExactly("102", "201");
    }

    @Test
    void rollbackToASavepointStepsBackToTheEarlierMode() {
        alice.run("BEGIN; " + lock("SHARE") + "; SAVEPOINT s; " + lock("UPDATE"));
        var share = bob.startAndExpectToBlock(lock("SHARE"));
        alice.run("ROLLBACK TO s");
        assertThat(share.awaitRows()).containsExactly("1");
        assertThat(bob.failure(lock("UPDATE NOWAIT"))).isEqualTo("55P03");
    }

    @Test
    void anErrorReleasesLocksBeforeTheRollback() {
        alice.run("BEGIN; " + UPDATE_FIRST);
        var update = bob.startAndExpectToBlock(UPDATE_FIRST);
        assertThat(alice.failure("SELECT 1 / 0")).isEqualTo("22012");
        assertThat(update.awaitTag()).isEqualTo("UPDATE 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DELETE FROM account WHERE id = 1  | DELETE FROM account WHERE id = 2
            INSERT INTO account VALUES (3, 0) | INSERT INTO account VALUES (4, 0)
            DELETE FROM account WHERE id = 1  | INSERT INTO account VALUES (4, 0)
            """)
    void aDeadlockHasOneVictim(String first, String second) {
        alice.run("BEGIN; " + first);
        bob.run("BEGIN; " + second);
        expectOneVictim(alice.startAndExpectToBlock(second), bob.start(first));
    }

    @Test
    void twoUpgradesDeadlock() {
        alice.run("BEGIN; " + lock("SHARE"));
        bob.run("BEGIN; " + lock("SHARE"));
        expectOneVictim(alice.startAndExpectToBlock(UPDATE_FIRST), bob.start(UPDATE_FIRST));
    }

    @Test
    void aDeadlockOfThreeMayPassThroughATableLock() {
        alice.run("CREATE TABLE audit (note text)");
        alice.run("BEGIN; " + UPDATE_FIRST);
        bob.run("BEGIN; " + UPDATE_SECOND);
        carol.run("BEGIN; LOCK TABLE audit");
        expectOneVictim(
                alice.startAndExpectToBlock(UPDATE_SECOND + "; COMMIT"),
                bob.startAndExpectToBlock("SELECT * FROM audit; COMMIT"),
                carol.start(UPDATE_FIRST + "; COMMIT"));
    }

    @ParameterizedTest
    @CsvSource({"lock_timeout, 55P03", "statement_timeout, 57014"})
    void aTimeoutEndsTheWaitAndLeavesNoTraceInTheQueue(String setting, String state) {
        alice.run("BEGIN; " + UPDATE_FIRST);
        assertThat(bob.failure("SET LOCAL " + setting + " = '20ms'; " + UPDATE_FIRST))
                .isEqualTo(state);
        var update = carol.startAndExpectToBlock(UPDATE_FIRST);
        alice.run("COMMIT");
        assertThat(update.awaitTag()).isEqualTo("UPDATE 1");
        assertThat(bob.rows(BALANCES)).containsExactly("102", "200");
    }

    @Test
    void aCancelledWaiterGivesItsPlaceToTheNext() {
        alice.run("BEGIN; " + UPDATE_FIRST);
        var cancelled = bob.startAndExpectToBlock(UPDATE_FIRST);
        var next = carol.startAndExpectToBlock(UPDATE_FIRST);
        cancelled.cancel();
        assertThat(cancelled.awaitFailure()).isEqualTo("57014");
        alice.run("COMMIT");
        assertThat(next.awaitTag()).isEqualTo("UPDATE 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The change in flight                 | the key that it leaves in doubt | taken | free
            INSERT INTO account VALUES (3, 0)      | 3 | COMMIT   | ROLLBACK
            UPDATE account SET id = 3 WHERE id = 1 | 3 | COMMIT   | ROLLBACK
            DELETE FROM account WHERE id = 1       | 1 | ROLLBACK | COMMIT
            UPDATE account SET id = 3 WHERE id = 1 | 1 | ROLLBACK | COMMIT
            """)
    void anInsertWaitsToLearnWhetherItsKeyIsTaken(String change, int key, String leavesTaken, String leavesFree) {
        String insert = "INSERT INTO account VALUES (%d, 0)".formatted(key);
        alice.run("BEGIN; " + change);
        var refused = bob.startAndExpectToBlock(insert);
        alice.run(leavesTaken);
        assertThat(refused.awaitFailure()).isEqualTo("23505");

        alice.run("DELETE FROM account; INSERT INTO account VALUES (1, 100)");
        alice.run("BEGIN; " + change);
        var accepted = bob.startAndExpectToBlock(insert);
        alice.run(leavesFree);
        assertThat(accepted.awaitTag()).isEqualTo("INSERT 0 1");
    }

    @Test
    void aKeyIsUniqueEvenAgainstRowsThatTheSnapshotCannotSee() {
        alice.run("BEGIN ISOLATION LEVEL REPEATABLE READ; " + BALANCES);
        bob.run("INSERT INTO account VALUES (3, 0)");
        assertThat(alice.failure("INSERT INTO account VALUES (3, 0)")).isEqualTo("23505");
    }

    private static void expectOneVictim(Actor.Pending... cycle) {
        assertThat(Stream.of(cycle).flatMap(statement -> statement.await().errors().stream()))
                .extracting(Reply.Report::state)
                .containsExactly("40P01");
    }

    private static String lock(String mode) {
        return "SELECT id FROM account WHERE id = 1 FOR " + mode;
    }
}
