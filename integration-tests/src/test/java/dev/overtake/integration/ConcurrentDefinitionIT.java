package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.SharedServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DDL is transactional, and takes turns with the statements that use its table. */
@OnBothServers
class ConcurrentDefinitionIT extends Story {
    private static final String FIRST_ACCOUNT = "SELECT * FROM account WHERE id = 1";

    ConcurrentDefinitionIT(SharedServer server) {
        super(server);
    }

    @Test
    void aNewTableIsInvisibleUntilItsCommit() {
        alice.run("BEGIN; CREATE TABLE note (id int); INSERT INTO note VALUES (1)");
        assertThat(alice.row("SELECT id FROM note")).isEqualTo("1");
        assertThat(bob.failure("SELECT id FROM note")).isEqualTo("42P01");
        alice.run("COMMIT");
        assertThat(bob.row("SELECT id FROM note")).isEqualTo("1");
    }

    @Test
    void aNameWaitsForItsFirstTaker() {
        alice.run("BEGIN; CREATE TABLE note (id int)");
        var create = bob.startAndExpectToBlock("CREATE TABLE note (body text)");
        alice.run("ROLLBACK");
        assertThat(create.awaitTag()).isEqualTo("CREATE TABLE");
    }

    @Test
    void alterWaitsForAReaderAndLaterReadersWaitForIt() {
        alice.run("BEGIN; " + FIRST_ACCOUNT);
        var alter = bob.startAndExpectToBlock("ALTER TABLE account ADD COLUMN owner text DEFAULT 'bank'");
        var select = carol.startAndExpectToBlock(FIRST_ACCOUNT);
        assertThat(alice.row(FIRST_ACCOUNT)).isEqualTo("1 | 100");
        alice.run("COMMIT");
        assertThat(alter.awaitTag()).isEqualTo("ALTER TABLE");
        assertThat(select.awaitRows()).containsExactly("1 | 100 | bank");
    }

    @Test
    void aWaiterFindsItsTableDropped() {
        bob.run(FIRST_ACCOUNT);
        alice.run("BEGIN; DROP TABLE account");
        var select = bob.startAndExpectToBlock(FIRST_ACCOUNT);
        alice.run("COMMIT");
        assertThat(select.awaitFailure()).isEqualTo("42P01");
    }

    @ParameterizedTest
    @CsvSource({"COMMIT, 1 | new", "ROLLBACK, 1 | 100"})
    void aWaiterFindsWhicheverTableHasTheNameInTheEnd(String end, String row) {
        bob.run(FIRST_ACCOUNT);
        alice.run("BEGIN; DROP TABLE account; CREATE TABLE account (id int, kind text)");
        alice.run("INSERT INTO account VALUES (1, 'new')");
        var select = bob.startAndExpectToBlock(FIRST_ACCOUNT);
        alice.run(end);
        assertThat(select.awaitRows()).containsExactly(row);
    }

    @Test
    void anInsertThatWaitedForTruncateSurvivesIt() {
        alice.run("BEGIN; TRUNCATE account");
        var insert = bob.startAndExpectToBlock("INSERT INTO account VALUES (1, 5)");
        alice.run("COMMIT");
        assertThat(insert.awaitTag()).isEqualTo("INSERT 0 1");
        assertThat(carol.rows(BALANCES)).containsExactly("5");
    }

    @Test
    void aUniqueIndexCoversTheWritesThatItWaitedFor() {
        alice.run("BEGIN; INSERT INTO account VALUES (3, 100)");
        var create = bob.startAndExpectToBlock("CREATE UNIQUE INDEX ON account (balance)");
        assertThat(carol.rows(BALANCES)).containsExactly("100", "200");
        alice.run("COMMIT");
        assertThat(create.awaitFailure()).isEqualTo("23505");
    }

    @Test
    void aWriterObeysTheConstraintThatItWaitedFor() {
        bob.run("INSERT INTO account VALUES (3, 300)");
        alice.run("BEGIN; CREATE UNIQUE INDEX ON account (balance)");
        var insert = bob.startAndExpectToBlock("INSERT INTO account VALUES (4, 100)");
        alice.run("COMMIT");
        assertThat(insert.awaitFailure()).isEqualTo("23505");
    }

    @Test
    void anOldSnapshotReadsRightlyThroughANewIndex() {
        alice.run("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
        bob.run("UPDATE account SET balance = 101 WHERE id = 1");
        bob.run("CREATE INDEX ON account (balance)");
        assertThat(alice.rows("SELECT id FROM account WHERE balance = 100")).containsExactly("1");
        assertThat(alice.rows("SELECT id FROM account WHERE balance = 101")).isEmpty();
    }
}
