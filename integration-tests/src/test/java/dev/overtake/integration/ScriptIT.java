package dev.overtake.integration;

import static dev.overtake.integration.harness.SharedServer.OVERTAKE;
import static dev.overtake.integration.harness.SharedServer.POSTGRES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.Database;
import dev.overtake.integration.harness.Program;
import dev.overtake.integration.harness.SharedServer;
import dev.overtake.integration.wire.Answer;
import dev.overtake.integration.wire.Client;
import dev.overtake.integration.wire.Packet;
import dev.overtake.integration.wire.Reply;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each {@link Script} under {@code src/test/sql} in a new database. Those in {@code postgres} have PostgreSQL's
 * output, and those in {@code overtake} cover what it does not have. To add a case, write its SQL and run
 * {@code bin/test --record}.
 */
class ScriptIT {
    private static final Path SCRIPTS = Program.PROJECT_ROOT.resolve("integration-tests/src/test/sql");
    private static final boolean RECORDING = Boolean.getBoolean("record");

    static List<String> postgresScripts() throws IOException {
        return list("postgres");
    }

    static List<String> overtakeScripts() throws IOException {
        return list("overtake");
    }

    @ParameterizedTest
    @MethodSource("postgresScripts")
    void answersAsPostgresDoes(String name) throws IOException {
        check(name, POSTGRES);
    }

    @ParameterizedTest
    @MethodSource("overtakeScripts")
    void answersAsRecorded(String name) throws IOException {
        check(name, OVERTAKE);
    }

    private static void check(String name, SharedServer oracle) throws IOException {
        Path file = SCRIPTS.resolve(name);
        Script script = new Script(Files.readString(file));
        String fromOracle = replay(script, oracle, Client::attempt);
        if (RECORDING) {
            Files.writeString(file, fromOracle);
        }
        String recorded = Files.readString(file);
        assertTranscript(name + " on " + oracle, fromOracle, recorded);
        assertTranscript(name + " in the simple protocol", replay(script, OVERTAKE, Client::attempt), recorded);
        assertTranscript(
                name + " in the extended protocol", replay(script, OVERTAKE, ScriptIT::attemptExtended), recorded);
    }

    /** Compares streams, for which a failure shows only the lines that differ. */
    private static void assertTranscript(String run, String actual, String recorded) {
        assertThat(new ByteArrayInputStream(actual.getBytes(UTF_8)))
                .as(run)
                .hasSameContentAs(new ByteArrayInputStream(recorded.getBytes(UTF_8)));
    }

    private static String replay(Script script, SharedServer server, BiFunction<Client, String, Answer> protocol) {
        try (Database database = server.newDatabase()) {
            Client client = database.connect();
            return script.replay(sql -> withoutPartialResult(protocol.apply(client, sql)));
        }
    }

    private static Answer attemptExtended(Client client, String sql) {
        client.send(Packet.extended(sql));
        return client.exchange(Packet.sync());
    }

    /** How much of a result precedes an error depends on how early a server evaluates an expression. */
    private static Answer withoutPartialResult(Answer answer) {
        if (answer.errors().isEmpty()) {
            return answer;
        }
        return new Answer(List.copyOf(answer.all(Reply.Report.class)));
    }

    private static List<String> list(String folder) throws IOException {
        try (Stream<Path> files = Files.list(SCRIPTS.resolve(folder))) {
            return files.map(file -> SCRIPTS.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }
}
