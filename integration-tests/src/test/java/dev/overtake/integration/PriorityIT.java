package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.Database;
import dev.overtake.integration.harness.SharedServer;
import dev.overtake.integration.wire.Client;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Urgent work overtakes: in the queue for a row, in a deadlock, and on the CPU. */
class PriorityIT extends Story {
    /** Appends a digit, so that the balance tells in which order the writers came. */
    private static final String APPEND = "UPDATE account SET balance = balance * 10 + %d WHERE id = 1";

    PriorityIT() {
        super(SharedServer.OVERTAKE_ONE_WORKER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SET overtake.priority = high; BEGIN",
                "SET priority = 5; BEGIN",
                "BEGIN; SET LOCAL overtake.priority = 'high'",
                "BEGIN PRIORITY HIGH",
                "BEGIN; SET TRANSACTION PRIORITY HIGH"
            })
    void theHigherPriorityGetsAContendedRowFirst(String beginUrgently) {
        alice.run("BEGIN; " + APPEND.formatted(1));
        var ordinary = bob.startAndExpectToBlock(APPEND.formatted(2));
        carol.run(beginUrgently);
        var urgent = carol.startAndExpectToBlock(APPEND.formatted(3));
        alice.run("COMMIT");
        assertThat(urgent.awaitTag()).isEqualTo("UPDATE 1");
        ordinary.expectBlocked();
        carol.run("COMMIT");
        assertThat(ordinary.awaitTag()).isEqualTo("UPDATE 1");
        assertThat(alice.rows(BALANCES)).containsExactly("100132", "200");
    }

    @Test
    void equalsAreServedInOrderOfArrival() {
        alice.run("BEGIN; " + APPEND.formatted(1));
        var first = bob.startAndExpectToBlock(APPEND.formatted(2));
        var second = carol.startAndExpectToBlock(APPEND.formatted(3));
        alice.run("COMMIT");
        assertThat(List.of(first.awaitTag(), second.awaitTag())).containsOnly("UPDATE 1");
        assertThat(alice.rows(BALANCES)).containsExactly("100123", "200");
    }

    @Test
    void theVictimOfADeadlockIsTheLessUrgentEvenIfTheOtherClosedIt() {
        alice.run("BEGIN; DELETE FROM account WHERE id = 1");
        bob.run("BEGIN PRIORITY HIGH; DELETE FROM account WHERE id = 2");
        var ordinary = alice.startAndExpectToBlock("DELETE FROM account WHERE id = 2");
        assertThat(bob.run("DELETE FROM account WHERE id = 1").tag()).isEqualTo("DELETE 1");
        assertThat(ordinary.awaitFailure()).isEqualTo("40P01");
    }

    @Test
    void connectionOptionsSetTheValueThatResetReturnsTo() {
        for (String options : List.of("-c overtake.priority=high", "--priority=12")) {
            Client client = database.connect(options);
            assertThat(client.row("SHOW overtake.priority")).isEqualTo("high");
            assertThat(client.row("SET priority = low; RESET priority; SHOW priority"))
                    .isEqualTo("high");
        }
    }

    @Test
    void aShortStatementIsAnsweredWhileLongOnesFillEveryWorker() {
        try (Database busy = SharedServer.OVERTAKE.newDatabase()) {
            Client client = busy.connect();
            List<EndlessStatement> longOnes = Stream.generate(() -> EndlessStatement.start(busy.connect(), client))
                    .limit(2 * SharedServer.WORKERS)
                    .toList();
            client.run("CREATE TABLE note (id int PRIMARY KEY); INSERT INTO note VALUES (7)");
            assertThat(client.row("SELECT id FROM note WHERE id = 7")).isEqualTo("7");
            for (EndlessStatement statement : longOnes) {
                statement.awaitProgress(); // Paused, never aborted, and not starved.
            }
            for (EndlessStatement statement : longOnes) {
                statement.client().cancel();
                assertThat(statement.client().awaitAnswer().errorState()).isEqualTo("57014");
            }
        }
    }

    @Test
    void aStatementTimeoutEndsAStatementThatNeverWaits() {
        assertThat(alice.failure("SET LOCAL statement_timeout = 20; SELECT count(*) FROM " + EndlessStatement.ROWS))
                .isEqualTo("57014");
    }
}
