package dev.overtake.integration;

import static dev.overtake.integration.wire.Packet.execute;
import static dev.overtake.integration.wire.Packet.opening;
import static dev.overtake.integration.wire.Packet.parse;
import static dev.overtake.integration.wire.Packet.query;
import static dev.overtake.integration.wire.Packet.startup;
import static dev.overtake.integration.wire.Packet.sync;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.overtake.integration.harness.Database;
import dev.overtake.integration.harness.SharedServer;
import dev.overtake.integration.wire.Answer;
import dev.overtake.integration.wire.Client;
import dev.overtake.integration.wire.Packet;
import dev.overtake.integration.wire.Reply;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each bad input gets a clear error, and a bystander on the same worker, in mid-transaction, notices nothing. */
class BadInputIT {
    private static final int SSL_REQUEST = 80_877_103;

    private final Database database = SharedServer.OVERTAKE_ONE_WORKER.newDatabase();
    private final Client bystander = database.connect();

    BadInputIT() {
        bystander.run("BEGIN; CREATE TABLE note (id int); INSERT INTO note VALUES (1)");
    }

    @AfterEach
    void theBystanderIsUnharmed() {
        try (database) {
            assertThat(bystander.row("COMMIT; SELECT id FROM note")).isEqualTo("1");
        }
    }

    static Stream<Arguments> badOpenings() {
        return Stream.of(
                argumentSet("HTTP", "GET / HTTP/1.1\r\n\r\n".getBytes(UTF_8), "08P01"),
                argumentSet("too short", startup().encodeWithLength(3), "08P01"),
                argumentSet("too long", startup().encodeWithLength(1 << 20), "08P01"),
                argumentSet("protocol 2", opening(2 << 16).bytes(0).encode(), "0A000"),
                argumentSet(
                        "no terminator",
                        opening(Packet.PROTOCOL_3_0).text("user").encode(),
                        "08P01"),
                argumentSet("no user", startup("database", "postgres").encode(), "28000"),
                argumentSet(
                        "unknown user",
                        startup("user", "nobody", "database", "postgres").encode(),
                        "28000"),
                argumentSet("unknown database", startupWith("database", "nowhere"), "3D000"),
                argumentSet("unknown setting", startupWith("nonesuch", "1"), "42704"),
                argumentSet("bad options", startupWith("options", "priority"), "42601"),
                argumentSet("bad priority", startupWith("options", "-c overtake.priority=16"), "22023"),
                argumentSet("serializable", startupWith("default_transaction_isolation", "serializable"), "0A000"));
    }

    @ParameterizedTest
    @MethodSource("badOpenings")
    void aBadOpeningIsRefused(byte[] bytes, String state) {
        try (Client client = new Client(database.port())) {
            client.send(bytes);
            assertDismissed(client, state);
        }
    }

    @Test
    void requestsForEncryptionAndANewerProtocolAreDeclined() throws IOException {
        try (Client client = new Client(database.port())) {
            client.send(opening(SSL_REQUEST));
            assertThat(client.readByte()).isEqualTo('N');
            Answer greeting = client.exchange(opening(Packet.PROTOCOL_3_0 + 2).strings("user", "postgres", ""));
            assertThat(greeting.replies()).startsWith(Reply.Signal.PROTOCOL_NEGOTIATED, Reply.Signal.AUTHENTICATED);
            assertThat(client.row("SELECT 1")).isEqualTo("1");
        }
    }

    static Stream<Arguments> badFrames() {
        return Stream.of(
                argumentSet("unknown type", (Object) new Packet('?').encode()),
                argumentSet("negative length", (Object) query("").encodeWithLength(-1)),
                argumentSet("shorter than its header", (Object) query("").encodeWithLength(3)),
                argumentSet("oversized query", (Object) query("").encodeWithLength(Integer.MAX_VALUE)),
                argumentSet("oversized Sync", (Object) sync().encodeWithLength(1 << 20)));
    }

    @ParameterizedTest
    @MethodSource("badFrames")
    void aBadFrameEndsTheConnection(byte[] bytes) {
        Client client = database.connect();
        client.send(bytes);
        assertDismissed(client, "08P01");
    }

    static Stream<Arguments> badMessages() {
        return Stream.of(
                argumentSet("no terminator", new Packet('P').text("name"), "08P01"),
                argumentSet("bytes left over", execute("", 0).bytes(1), "08P01"),
                argumentSet("neither portal nor statement", new Packet('D').bytes('X', 0), "08P01"),
                argumentSet("argument past the end", bindOne(0).int32(Integer.MAX_VALUE), "08P01"),
                argumentSet("negative argument length", bindOne(0).int32(-2).int16(0), "08P01"),
                argumentSet("unknown format", bindOne(2).int32(0).int16(0), "22023"),
                argumentSet(
                        "invalid UTF-8 in text",
                        bindOne(0).int32(2).bytes(0xC3, '(').int16(0),
                        "22021"),
                argumentSet(
                        "a surrogate in binary",
                        bindOne(1).int32(3).bytes(0xED, 0xA0, 0x80).int16(0),
                        "22021"),
                argumentSet("NUL in text", bindOne(0).int32(1).bytes(0).int16(0), "22021"),
                argumentSet(
                        "invalid UTF-8 in SQL",
                        new Packet('P').bytes(0, 0xFF, 0).int16(0),
                        "22021"),
                argumentSet("unterminated literal", parse("", "SELECT 'open"), "42601"),
                argumentSet(
                        "deep nesting", parse("", "SELECT " + "(".repeat(50_000) + 1 + ")".repeat(50_000)), "54001"),
                argumentSet("long chain", parse("", "SELECT 1" + " + 1".repeat(50_000)), "54001"));
    }

    @ParameterizedTest
    @MethodSource("badMessages")
    void aBadMessageInASoundFrameIsAnOrdinaryError(Packet message, String state) {
        Client client = database.connect();
        assertThat(client.exchange(parse("echo", "SELECT $1::text"), message, sync())
                        .errorState())
                .isEqualTo(state);
        assertThat(client.row("SELECT 1")).isEqualTo("1");
    }

    @Test
    void anAnnouncedLengthReservesNoMemory() {
        for (int i = 0; i < 50; i++) {
            database.connect().send(query("SELECT").encodeWithLength(60_000_000));
        }
        assertThat(database.connect().row("SELECT 1")).isEqualTo("1");
    }

    @Test
    void aCancelNeedsTheSecretAndARunningStatement() {
        Client client = database.connect();
        client.cancel();
        EndlessStatement statement = EndlessStatement.start(client, database.connect());
        client.cancelWithSecret(client.key().secret() + 1);
        statement.awaitProgress();
        assertThat(client.hasAnswer()).isFalse();
    }

    private static void assertDismissed(Client client, String state) {
        Reply.Report error = client.awaitAnswer().error();
        assertThat(error.severity()).isEqualTo("FATAL");
        assertThat(error.state()).as(error.message()).isEqualTo(state);
        assertThat(client.read()).isEmpty();
    }

    private static byte[] startupWith(String name, String value) {
        return startup("user", "postgres", name, value).encode();
    }

    /** A Bind of one argument in the given format, up to where the argument's length would follow. */
    private static Packet bindOne(int format) {
        return new Packet('B').strings("", "echo").int16(1).int16(format).int16(1);
    }
}
