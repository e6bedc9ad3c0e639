package dev.overtake.integration;

import static dev.overtake.integration.wire.Packet.bind;
import static dev.overtake.integration.wire.Packet.execute;
import static dev.overtake.integration.wire.Packet.extended;
import static dev.overtake.integration.wire.Packet.parse;
import static dev.overtake.integration.wire.Packet.query;
import static dev.overtake.integration.wire.Packet.sync;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.Database;
import dev.overtake.integration.harness.SharedServer;
import dev.overtake.integration.wire.Answer;
import dev.overtake.integration.wire.Client;
import dev.overtake.integration.wire.Packet;
import dev.overtake.integration.wire.Reply;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Conversations that drivers seldom hold, message by message. */
@OnBothServers
class ProtocolIT {
    @AutoClose
    private final Database database;

    private final Client client;

    ProtocolIT(SharedServer server) {
        database = server.newDatabase();
        client = database.connect();
        client.run("CREATE TABLE item (id int PRIMARY KEY); INSERT INTO item VALUES (1), (2), (3)");
    }

    @Test
    void aLongPipelineIsAnsweredInOrder() {
        List<Packet> pipeline = new ArrayList<>(List.of(parse("double", "SELECT $1::int * 2")));
        for (int i = 0; i < 1000; i++) {
            pipeline.addAll(List.of(bind("", "double", String.valueOf(i)), execute("", 0), sync()));
        }
        client.send(pipeline.toArray(Packet[]::new));
        for (int i = 0; i < 1000; i++) {
            assertThat(client.awaitAnswer().rows()).containsExactly(String.valueOf(2 * i));
        }
    }

    @Test
    void anErrorUndoesAndSkipsEverythingUpToSync() {
        client.send(extended("INSERT INTO item VALUES (4)"));
        client.send(extended("INSERT INTO item VALUES (1)"));
        client.send(extended("INSERT INTO item VALUES (5)"));
        client.send(sync(), query("SELECT max(id) FROM item"));
        Answer failed = client.awaitAnswer();
        assertThat(failed.errorState()).isEqualTo("23505");
        assertThat(failed.all(Reply.Complete.class)).hasSize(1);
        assertThat(client.awaitAnswer().rows()).containsExactly("3");
    }

    @Test
    void theStatementsOfOneQueryAreOneTransaction() {
        assertThat(client.attempt("DELETE FROM item; SELECT 1 / 0").errorState())
                .isEqualTo("22012");
        assertThat(client.row("SELECT count(*) FROM item")).isEqualTo("3");
        assertThat(client.run(" ; ").replies()).containsExactly(Reply.Signal.EMPTY_QUERY, new Reply.Ready('I'));
    }

    @Test
    void readyForQueryTellsTheStateOfTheTransaction() {
        assertThat(client.run("BEGIN").replies()).endsWith(new Reply.Ready('T'));
        assertThat(client.attempt("nonsense").replies()).endsWith(new Reply.Ready('E'));
        assertThat(client.run("COMMIT").replies())
                .containsExactly(new Reply.Complete("ROLLBACK"), new Reply.Ready('I'));
    }

    @Test
    void aChangeOfAReportedSettingIsAnnounced() {
        assertThat(client.run("BEGIN; SET application_name = 'till'").replies())
                .contains(new Reply.Parameter("application_name", "till"));
        assertThat(client.run("ROLLBACK").replies()).contains(new Reply.Parameter("application_name", ""));
    }

    @Test
    void portalsKeepTheirPlaceAndSnapshotUntilTheTransactionEnds() {
        client.run("BEGIN");
        Answer start = client.exchange(
                parse("all", "SELECT id FROM item ORDER BY id"),
                bind("a", "all"),
                bind("b", "all"),
                execute("a", 2),
                execute("b", 1),
                sync());
        assertThat(start.rows()).containsExactly("1", "2", "1");
        assertThat(start.replies()).endsWith(Reply.Signal.SUSPENDED, new Reply.Ready('T'));
        client.run("DELETE FROM item");
        assertThat(client.exchange(execute("b", 0), sync()).rows()).containsExactly("2", "3");
        client.run("COMMIT");
        assertThat(client.exchange(execute("a", 0), sync()).errorState()).isEqualTo("34000");
    }

    @Test
    void aWriteIsWholeEvenIfItsRowsAreNotAllFetched() {
        Answer answer =
                client.exchange(parse("", "DELETE FROM item RETURNING 0"), bind("", ""), execute("", 1), sync());
        assertThat(answer.rows()).containsExactly("0");
        assertThat(client.rows("SELECT id FROM item")).isEmpty();
    }

    @Test
    void namesAndArgumentsAreChecked() {
        client.exchange(parse("one", "SELECT id FROM item WHERE id = $1"), sync())
                .succeeded();
        assertThat(client.exchange(parse("one", "SELECT 1"), sync()).errorState())
                .isEqualTo("42P05");
        assertThat(client.exchange(parse("", "SELECT 1; SELECT 2"), sync()).errorState())
                .isEqualTo("42601");
        assertThat(client.exchange(bind("", "one"), sync()).errorState()).isEqualTo("08P01");
        assertThat(client.exchange(bind("", "one", "x"), sync()).errorState()).isEqualTo("22P02");
        client.send(new Packet('C').bytes('S').strings("one"));
        assertThat(client.exchange(bind("", "one", "1"), sync()).errorState()).isEqualTo("26000");
    }

    @Test
    void aMessageMayArriveAByteAtATime() {
        for (byte each : query("SELECT 'añ😀'").encode()) {
            client.send(new byte[] {each});
        }
        assertThat(client.awaitAnswer().rows()).containsExactly("añ😀");
    }

    @Test
    void aMessageMayBeLarge() {
        String large = "x".repeat(5_000_000);
        Answer answer = client.exchange(parse("", "SELECT $1::text"), bind("", "", large), execute("", 0), sync());
        assertThat(answer.rows().equals(List.of(large))).isTrue();
    }

    @Test
    void copyRowsMayBeSplitAnywhereAndTheClientMayGiveUp() {
        Packet copy = query("COPY item FROM STDIN");
        Answer loaded =
                client.exchange(copy, new Packet('d').text("10\n1"), new Packet('d').text("1\n"), new Packet('c'));
        assertThat(loaded.tag()).isEqualTo("COPY 2");
        Answer abandoned = client.exchange(copy, new Packet('d').text("12\n"), new Packet('f').strings("no more"));
        assertThat(abandoned.errorState()).isEqualTo("57014");
        assertThat(client.rows("SELECT id FROM item WHERE id > 3 ORDER BY id")).containsExactly("10", "11");
    }
}
