package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.Actor;
import dev.overtake.integration.harness.SharedServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The anomalies that each level prevents, and those it allows, under Adya's and Bailis's names. */
@OnBothServers
class AnomalyIT extends Story {
    private static final String READ_COMMITTED = "READ COMMITTED";
    private static final String REPEATABLE_READ = "REPEATABLE READ";

    AnomalyIT(SharedServer server) {
        super(server);
    }

    @Test
    void g0WritesAreOrderedAlikeOnEveryRow() {
        begin(READ_COMMITTED, alice, bob);
        alice.run(set(1, 101));
        var update = bob.startAndExpectToBlock(set(1, 102));
        alice.run(set(2, 201) + "; COMMIT");
        assertThat(update.awaitTag()).isEqualTo("UPDATE 1");
        bob.run(set(2, 202) + "; COMMIT");
        assertThat(carol.rows(BALANCES)).containsExactly("102", "202");
    }

    @Test
    void g0TheSecondWriterFailsAtRepeatableRead() {
        begin(REPEATABLE_READ, alice, bob);
        alice.run(set(1, 101));
        var update = bob.startAndExpectToBlock(set(1, 102));
        alice.run(set(2, 201) + "; COMMIT");
        assertThat(update.awaitFailure()).isEqualTo("40001");
        assertThat(carol.rows(BALANCES)).containsExactly("101", "201");
    }

    @ParameterizedTest
    @ValueSource(strings = {READ_COMMITTED, REPEATABLE_READ})
    void g1aAnAbortedWriteIsNeverRead(String level) {
        begin(level, alice, bob);
        alice.run(set(1, 101));
        assertThat(bob.row(balance(1))).isEqualTo("100");
        alice.run("ROLLBACK");
        assertThat(bob.row(balance(1))).isEqualTo("100");
    }

    @ParameterizedTest
    @CsvSource({"READ COMMITTED, 102", "REPEATABLE READ, 100"})
    void g1bAnIntermediateWriteIsNeverRead(String level, String afterCommit) {
        begin(level, alice, bob);
        alice.run(set(1, 101));
        assertThat(bob.row(balance(1))).isEqualTo("100");
        alice.run(set(1, 102) + "; COMMIT");
        assertThat(bob.row(balance(1))).isEqualTo(afterCommit);
    }

    @ParameterizedTest
    @ValueSource(strings = {READ_COMMITTED, REPEATABLE_READ})
    void g1cInformationNeverFlowsInACircle(String level) {
        begin(level, alice, bob);
        alice.run(set(1, 101));
        bob.run(set(2, 202));
        assertThat(alice.row(balance(2))).isEqualTo("200");
        assertThat(bob.row(balance(1))).isEqualTo("100");
        alice.run("COMMIT");
        bob.run("COMMIT");
        assertThat(carol.rows(BALANCES)).containsExactly("101", "202");
    }

    @ParameterizedTest
    @CsvSource({"READ COMMITTED, 102, 202", "REPEATABLE READ, 101, 201"})
    void otvAnObservedTransactionNeverVanishes(String level, String first, String second) {
        begin(READ_COMMITTED, alice, bob);
        begin(level, carol);
        alice.run(set(1, 101) + ";" + set(2, 201));
        var update = bob.startAndExpectToBlock(set(1, 102));
        alice.run("COMMIT");
        assertThat(update.awaitTag()).isEqualTo("UPDATE 1");
        assertThat(carol.row(balance(1))).isEqualTo("101");
        bob.run(set(2, 202));
        assertThat(carol.row(balance(2))).isEqualTo("201");
        bob.run("COMMIT");
        assertThat(carol.rows(BALANCES)).containsExactly(first, second);
    }

    @ParameterizedTest
    @CsvSource({"READ COMMITTED, 1", "REPEATABLE READ, 0"})
    void pmpAPhantomAppearsOnlyAtReadCommitted(String level, String found) {
        begin(level, alice);
        assertThat(alice.rows("SELECT id FROM account WHERE balance > 250")).isEmpty();
        bob.run("INSERT INTO account VALUES (3, 300)");
        assertThat(alice.row("SELECT count(*) FROM account WHERE balance > 250"))
                .isEqualTo(found);
        assertThat(alice.row("SELECT count(*) FROM account WHERE id >= 3")).isEqualTo(found);
    }

    @Test
    void pmpAWritePredicateMayMissAtReadCommitted() {
        begin(READ_COMMITTED, alice, bob);
        alice.run("UPDATE account SET balance = balance + 100");
        var delete = bob.startAndExpectToBlock("DELETE FROM account WHERE balance = 200");
        alice.run("COMMIT");
        assertThat(delete.awaitTag()).isEqualTo("DELETE 0");
        assertThat(bob.rows(BALANCES)).containsExactly("200", "300");
    }

    @Test
    void pmpAWritePredicateFailsAtRepeatableRead() {
        begin(REPEATABLE_READ, alice, bob);
        alice.run("UPDATE account SET balance = balance + 100");
        var delete = bob.startAndExpectToBlock("DELETE FROM account WHERE balance = 200");
        alice.run("COMMIT");
        assertThat(delete.awaitFailure()).isEqualTo("40001");
    }

    @Test
    void p4AnUpdateMayBeLostAtReadCommitted() {
        var update = bothReadAndThenWrite(READ_COMMITTED);
        alice.run("COMMIT");
        assertThat(update.awaitTag()).isEqualTo("UPDATE 1");
    }

    @Test
    void p4AnUpdateIsNeverLostAtRepeatableRead() {
        var update = bothReadAndThenWrite(REPEATABLE_READ);
        alice.run("COMMIT");
        assertThat(update.awaitFailure()).isEqualTo("40001");
    }

    @Test
    void p4TheSecondWriterGoesOnIfTheFirstRollsBack() {
        var update = bothReadAndThenWrite(REPEATABLE_READ);
        alice.run("ROLLBACK");
        assertThat(update.awaitTag()).isEqualTo("UPDATE 1");
    }

    @ParameterizedTest
    @CsvSource({"READ COMMITTED, 250", "REPEATABLE READ, 200"})
    void gSingleReadsAreSkewedOnlyAtReadCommitted(String level, String second) {
        begin(level, alice);
        assertThat(alice.row(balance(1))).isEqualTo("100");
        bob.run(set(1, 50) + ";" + set(2, 250));
        assertThat(alice.row(balance(2))).isEqualTo(second);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DELETE FROM account WHERE balance = 200",
                "UPDATE account SET balance = 0 WHERE id = 2",
                "SELECT * FROM account WHERE id = 2 FOR SHARE"
            })
    void gSingleAStaleRowCannotBeWrittenOrLockedAtRepeatableRead(String statement) {
        begin(REPEATABLE_READ, alice);
        assertThat(alice.row(balance(1))).isEqualTo("100");
        bob.run(set(1, 50) + ";" + set(2, 250));
        assertThat(alice.failure(statement)).isEqualTo("40001");
    }

    @Test
    void g2WriteSkewIsAllowedAtRepeatableRead() {
        begin(REPEATABLE_READ, alice, bob);
        alice.run(BALANCES);
        bob.run(BALANCES);
        alice.run(set(1, -200) + "; COMMIT");
        bob.run(set(2, -100) + "; COMMIT");
        assertThat(carol.rows(BALANCES)).containsExactly("-200", "-100");
    }

    @Test
    void theSnapshotIsTakenByTheFirstQueryAndOutlastsManyVersions() {
        begin(REPEATABLE_READ, alice);
        bob.run(set(1, 101));
        assertThat(alice.row(balance(1))).isEqualTo("101");
        for (int balance = 0; balance < 500; balance++) {
            bob.run(set(1, balance));
        }
        bob.run("DELETE FROM account; INSERT INTO account VALUES (1, 0)");
        assertThat(alice.rows(BALANCES)).containsExactly("101", "200");
        assertThat(alice.row(balance(1))).isEqualTo("101");
    }

    private Actor.Pending bothReadAndThenWrite(String level) {
        begin(level, alice, bob);
        assertThat(alice.row(balance(1))).isEqualTo("100");
        assertThat(bob.row(balance(1))).isEqualTo("100");
        alice.run(set(1, 110));
        return bob.startAndExpectToBlock(set(1, 120));
    }

    private static void begin(String level, Actor... actors) {
        for (Actor actor : actors) {
            actor.run("BEGIN ISOLATION LEVEL " + level);
        }
    }

    private static String set(int id, int balance) {
        return "UPDATE account SET balance = %d WHERE id = %d".formatted(balance, id);
    }

    private static String balance(int id) {
        return "SELECT balance FROM account WHERE id = " + id;
    }
}
