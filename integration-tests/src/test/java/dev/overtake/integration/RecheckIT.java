package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.SharedServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After a wait for a row, READ COMMITTED evaluates the statement again on that row's newest version. */
@OnBothServers
class RecheckIT extends Story {
    RecheckIT(SharedServer server) {
        super(server);
        alice.run("CREATE TABLE bonus (threshold int, amount int); INSERT INTO bonus VALUES (100, 1), (150, 2)");
    }

    @Test
    void newValuesComeFromTheNewestVersion() {
        alice.run("BEGIN; UPDATE account SET balance = 0 WHERE id = 1");
        var update = bob.startAndExpectToBlock("UPDATE account SET balance = balance + 5 WHERE id = 1 RETURNING *");
        alice.run("UPDATE account SET balance = balance + 1 WHERE id = 1; COMMIT");
        assertThat(update.awaitRows()).containsExactly("1 | 6");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE account SET balance = 0 WHERE id = 1",
                "UPDATE account SET id = 9 WHERE id = 1",
                "DELETE FROM account WHERE id = 1",
                "DELETE FROM account WHERE id = 1; INSERT INTO account VALUES (1, 100)"
            })
    void aRowThatNoLongerMatchesIsLeftAlone(String change) {
        alice.run("BEGIN; " + change);
        var update = bob.startAndExpectToBlock("UPDATE account SET balance = 7 WHERE id = 1 AND balance >= 100");
        alice.run("COMMIT");
        assertThat(update.awaitTag()).isEqualTo("UPDATE 0");
    }

    @Test
    void aRowIsFollowedToItsNewKey() {
        alice.run("BEGIN; UPDATE account SET id = 9 WHERE id = 1");
        var delete = bob.startAndExpectToBlock("DELETE FROM account WHERE balance = 100 RETURNING id");
        alice.run("COMMIT");
        assertThat(delete.awaitRows()).containsExactly("9");
    }

    @Test
    void aJoinIsCheckedAgainWithTheSamePartner() {
        alice.run("BEGIN; UPDATE account SET balance = 150 WHERE id = 1");
        var update = bob.startAndExpectToBlock(
                "UPDATE account SET balance = balance + amount FROM bonus WHERE balance = threshold");
        alice.run("COMMIT");
        assertThat(update.awaitTag()).isEqualTo("UPDATE 0");
    }

    @Test
    void aJoinThatStillHoldsUsesTheNewValues() {
        alice.run("BEGIN; UPDATE account SET balance = 150 WHERE id = 1; UPDATE bonus SET threshold = 0");
        var update = bob.startAndExpectToBlock(
                "UPDATE account SET balance = balance + threshold FROM bonus WHERE id = amount AND id = 1");
        alice.run("COMMIT");
        assertThat(update.awaitTag()).isEqualTo("UPDATE 1");
        assertThat(bob.rows(BALANCES)).containsExactly("250", "200");
    }

    @Test
    void aSubqueryKeepsTheStatementsSnapshot() {
        alice.run("BEGIN; UPDATE account SET balance = balance + 1");
        var update = bob.startAndExpectToBlock(
                "UPDATE account SET balance = balance + (SELECT sum(balance) FROM account) WHERE id = 1");
        alice.run("COMMIT");
        assertThat(update.awaitTag()).isEqualTo("UPDATE 1");
        assertThat(bob.rows(BALANCES)).containsExactly("401", "201");
    }

    @Test
    void forUpdateReturnsTheNewestVersion() {
        alice.run("BEGIN; UPDATE account SET balance = 111 WHERE id = 1");
        var select = bob.startAndExpectToBlock("SELECT id, balance * 2 FROM account ORDER BY id FOR UPDATE");
        alice.run("COMMIT");
        assertThat(select.awaitRows()).containsExactly("1 | 222", "2 | 400");
    }

    @Test
    void forUpdateWithALimitMovesOnToTheNextMatch() {
        alice.run("BEGIN; UPDATE account SET balance = 0 WHERE id = 1");
        var select =
                bob.startAndExpectToBlock("SELECT id FROM account WHERE balance > 0 ORDER BY id LIMIT 1 FOR UPDATE");
        alice.run("COMMIT");
        assertThat(select.awaitRows()).containsExactly("2");
    }

    @Test
    void forUpdateChecksAJoinAgain() {
        alice.run("BEGIN; UPDATE account SET balance = balance - 10");
        var select = bob.startAndExpectToBlock("""
                SELECT id, balance, threshold FROM account JOIN bonus ON id = amount AND balance >= threshold
                FOR UPDATE OF account""");
        alice.run("COMMIT");
        assertThat(select.awaitRows()).containsExactly("2 | 190 | 150");
    }

    @Test
    void constraintsAreCheckedOnTheNewValues() {
        alice.run("ALTER TABLE account ADD CHECK (balance >= 0)");
        alice.run("BEGIN; UPDATE account SET balance = balance - 60 WHERE id = 1");
        var update = bob.startAndExpectToBlock("UPDATE account SET balance = balance - 60 WHERE id = 1");
        alice.run("COMMIT");
        assertThat(update.awaitFailure()).isEqualTo("23514");
    }
}
