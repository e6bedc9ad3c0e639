package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.Await;
import dev.overtake.integration.harness.SharedServer;
import dev.overtake.integration.wire.Client;
import dev.overtake.integration.wire.Packet;
import dev.overtake.integration.wire.Reply;
import org.junit.jupiter.api.Test;

/** Clients that stop reading, or vanish. */
class AbsentClientIT extends Story {
    private static final String EMPTY_FIRST = "BEGIN; UPDATE account SET balance = 0 WHERE id = 1";
    private static final String DEPOSIT = "UPDATE account SET balance = balance + 5 WHERE id = 1 RETURNING balance";

    AbsentClientIT() {
        super(SharedServer.OVERTAKE_ONE_WORKER);
    }

    @Test
    void aClientThatStopsReadingPausesOnlyItsOwnStatement() {
        int rows = 100_000;
        Client reader = database.connect();
        Progress progress = Progress.create(database.connect("-c overtake.priority=0"), "progress");
        reader.send(Packet.query(
                "SELECT n, %s, repeat('x', 1000) FROM generate_series(1, %d) n".formatted(progress.step(), rows)));
        assertThat(reader.read()).containsInstanceOf(Reply.Columns.class);

        Await.until("the statement has paused", () -> !progress.isMoving());
        assertThat(progress.steps())
                .as("rows made, which the socket's buffers must hold")
                .isLessThan(rows / 2);
        assertThat(bob.row(DEPOSIT)).isEqualTo("105");

        for (int n = 1; n <= rows; n++) {
            Reply.Row row = (Reply.Row) reader.read().orElseThrow();
            assertThat(row.values().getFirst()).isEqualTo(String.valueOf(n));
        }
        assertThat(reader.awaitAnswer().tag()).isEqualTo("SELECT " + rows);
    }

    @Test
    void aDisconnectRollsBackAnIdleTransaction() {
        alice.run(EMPTY_FIRST);
        var deposit = bob.startAndExpectToBlock(DEPOSIT);
        alice.disconnect();
        assertThat(deposit.awaitRows()).containsExactly("105");
    }

    @Test
    void aDisconnectStopsARunningStatement() {
        Client client = database.connect();
        client.run(EMPTY_FIRST);
        EndlessStatement statement = EndlessStatement.start(client, database.connect());
        client.close();
        assertThat(bob.row(DEPOSIT)).isEqualTo("105");
        assertThat(statement.progress().isMoving()).isFalse();
    }

    @Test
    void aDisconnectStopsAStatementThatWaitsForALock() {
        carol.run("BEGIN; DELETE FROM account WHERE id = 2");
        alice.run(EMPTY_FIRST);
        alice.startAndExpectToBlock("DELETE FROM account WHERE id = 2; COMMIT");
        alice.disconnect();
        assertThat(bob.row(DEPOSIT)).isEqualTo("105");
        carol.run("ROLLBACK");
        assertThat(bob.rows(BALANCES)).containsExactly("105", "200");
    }

    @Test
    void aDisconnectStopsAStatementThatWaitsForItsReader() {
        Client client = database.connect();
        client.run(EMPTY_FIRST);
        client.send(Packet.query("SELECT repeat('x', 1000) FROM " + EndlessStatement.ROWS));
        var deposit = bob.startAndExpectToBlock(DEPOSIT);
        client.close();
        assertThat(deposit.awaitRows()).containsExactly("105");
    }

    @Test
    void aDisconnectInTheMiddleOfCopyLoadsNothing() {
        Client client = database.connect();
        client.send(Packet.query("COPY account FROM STDIN"), new Packet('d').text("3\t300\n"));
        assertThat(client.read()).contains(Reply.Signal.COPY_IN);
        client.close();
        bob.run("BEGIN; LOCK TABLE account");
        assertThat(bob.rows(BALANCES)).containsExactly("100", "200");
    }

    @Test
    void aCancelRequestCountsThoughItsSenderLeavesAtOnce() {
        Client client = database.connect();
        EndlessStatement.start(client, database.connect());
        try (Client canceller = new Client(database.port())) {
            canceller.send(Packet.cancel(client.key().processId(), client.key().secret()));
        }
        assertThat(client.awaitAnswer().errorState()).isEqualTo("57014");
    }

    @Test
    void anUrgentStatementThatFillsItsWorkerCanBeCancelled() {
        Client client = database.connect("-c overtake.priority=14");
        EndlessStatement.start(client, database.connect("-c overtake.priority=15"));
        client.cancel();
        assertThat(client.awaitAnswer().errorState()).isEqualTo("57014");
    }

    @Test
    void anIdleTransactionTimesOut() {
        Client client = database.connect("-c idle_in_transaction_session_timeout=20");
        client.run(EMPTY_FIRST);
        assertThat(bob.row(DEPOSIT)).isEqualTo("105");
        assertThat(client.awaitAnswer().errorState()).isEqualTo("25P03");
    }
}
