package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.Await;
import dev.overtake.integration.harness.OvertakeServer;
import dev.overtake.integration.wire.Answer;
import dev.overtake.integration.wire.Client;
import dev.overtake.integration.wire.Packet;
import dev.overtake.integration.wire.Reply;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a server finds in its data folder after the last one was stopped, or killed. */
class DurabilityIT {
    private static final int WRITERS = 8;
    private static final int COMMITS_BEFORE_KILL = 1000;

    @TempDir
    private Path folder;

    @Test
    void aKillUnderLoadLosesNoAcknowledgedCommitAndLeavesNoHalfOfOne() {
        List<Integer> acknowledged;
        try (OvertakeServer server = start()) {
            createLedger(server);
            acknowledged = writeUntilKilled(server, "on");
        }
        // The second kill hits a log that begins with what the first one left.
        try (OvertakeServer server = start()) {
            assertHolds(auditLedger(server), acknowledged);
            acknowledged = writeUntilKilled(server, "on");
        }
        try (OvertakeServer server = start()) {
            assertHolds(auditLedger(server), acknowledged);
        }
    }

    @Test
    void aKillMayLoseTheLastAsynchronousCommitsButOnlyWhole() {
        try (OvertakeServer server = start();
                Client client = server.connect()) {
            createLedger(server);
            client.run("CREATE TABLE note (commit_mode text)");
            client.run("SET synchronous_commit = off; INSERT INTO note VALUES ('off')");
            client.run("SET synchronous_commit = on; INSERT INTO note VALUES ('on')");
            writeUntilKilled(server, "off");
        }
        try (OvertakeServer server = start();
                Client client = server.connect()) {
            auditLedger(server);
            assertThat(client.rows("SELECT * FROM note ORDER BY 1")).containsExactly("off", "on");
        }
    }

    @Test
    void sigtermKeepsEveryCommitAndRollsBackTheRest() {
        try (OvertakeServer server = start();
                Client client = server.connect();
                Client busy = server.connect()) {
            client.run("CREATE DATABASE shop");
            client.run("""
                    CREATE TABLE gone (id int);
                    CREATE TABLE item (id serial PRIMARY KEY, name text UNIQUE CHECK (name <> ''));
                    INSERT INTO item (name) VALUES ('nut'), ('bolt'), ('gear')""");
            client.run("DROP TABLE gone; ALTER TABLE item ADD COLUMN units int DEFAULT 5");
            busy.run("BEGIN; DELETE FROM item WHERE name = 'nut'");
            EndlessStatement.start(busy, client);
            client.run(
                    "SET synchronous_commit = off; DELETE FROM item WHERE id = 2; UPDATE item SET units = 6 WHERE id = 3");

            assertThat(server.terminate().succeeded().errors()).isEmpty();
            assertThat(client.awaitAnswer().errorState()).isEqualTo("57P01");
            assertThat(busy.awaitAnswer().errorState()).isEqualTo("57P01");
        }
        try (OvertakeServer server = start();
                Client client = server.connect();
                Client shop = Client.connect(server.port(), "shop", "")) {
            assertThat(client.rows("SELECT * FROM item ORDER BY id")).containsExactly("1 | nut | 5", "3 | gear | 6");
            assertThat(client.row("INSERT INTO item (name) VALUES ('bolt') RETURNING id > 3"))
                    .isEqualTo("t");
            assertThat(client.attempt("INSERT INTO item (name) VALUES ('nut')").errorState())
                    .isEqualTo("23505");
            assertThat(client.attempt("INSERT INTO item (name) VALUES ('')").errorState())
                    .isEqualTo("23514");
            assertThat(client.attempt("SELECT * FROM gone").errorState()).isEqualTo("42P01");
            assertThat(shop.attempt("SELECT * FROM item").errorState()).isEqualTo("42P01");
        }
    }

    private OvertakeServer start() {
        return new OvertakeServer("--data", folder.resolve("data").toString());
    }

    /** Each transaction counts itself for its writer, adds an entry under that count, and adds to a shared total. */
    private static void createLedger(OvertakeServer server) {
        try (Client client = server.connect()) {
            client.run("""
                    CREATE TABLE writer (id int PRIMARY KEY, commits int);
                    CREATE TABLE entry (writer int, number int, PRIMARY KEY (writer, number));
                    CREATE TABLE total (commits int);
                    INSERT INTO writer SELECT id, 0 FROM generate_series(1, %d) id;
                    INSERT INTO total VALUES (0)""".formatted(WRITERS));
        }
    }

    /** Returns, for each writer, the number of its last acknowledged commit. */
    private static List<Integer> writeUntilKilled(OvertakeServer server, String synchronousCommit) {
        AtomicInteger commits = new AtomicInteger();
        try (ExecutorService threads = Executors.newCachedThreadPool()) {
            List<CompletableFuture<Integer>> writers = IntStream.rangeClosed(1, WRITERS)
                    .mapToObj(id -> {
                        Client client =
                                Client.connect(server.port(), "postgres", "-c synchronous_commit=" + synchronousCommit);
                        return CompletableFuture.supplyAsync(() -> write(client, id, commits), threads);
                    })
                    .toList();
            try {
                Await.until(
                        "the load is under way",
                        () -> commits.get() >= COMMITS_BEFORE_KILL
                                || writers.stream().anyMatch(CompletableFuture::isDone));
            } finally {
                server.kill();
            }
            List<Integer> acknowledged =
                    writers.stream().map(CompletableFuture::join).toList();
            assertThat(commits).hasValueGreaterThanOrEqualTo(COMMITS_BEFORE_KILL);
            return acknowledged;
        }
    }

    private static int write(Client client, int writer, AtomicInteger commits) {
        List<String> transaction = List.of(
                "UPDATE writer SET commits = commits + 1 WHERE id = " + writer,
                "UPDATE total SET commits = commits + 1",
                "INSERT INTO entry SELECT id, commits FROM writer WHERE id = " + writer + " RETURNING number");
        int acknowledged = 0;
        try (client) {
            while (true) {
                for (String sql : transaction) {
                    client.send(Packet.extended(sql));
                }
                Answer answer = client.exchange(Packet.sync()).succeeded();
                if (answer.all(Reply.Ready.class).isEmpty()) {
                    return acknowledged;
                }
                acknowledged = Integer.parseInt(answer.rows().getFirst());
                commits.incrementAndGet();
            }
        } catch (UncheckedIOException _) {
            return acknowledged;
        }
    }

    /** Checks that the three tables agree, and returns each writer's count of commits. */
    private static List<Integer> auditLedger(OvertakeServer server) {
        try (Client client = server.connect()) {
            assertThat(client.rows("SELECT writer, count(*), max(number) FROM entry GROUP BY 1 ORDER BY 1"))
                    .isEqualTo(client.rows("SELECT id, commits, commits FROM writer WHERE commits > 0 ORDER BY 1"));
            assertThat(client.row("SELECT commits FROM total")).isEqualTo(client.row("SELECT count(*) FROM entry"));
            return client.rows("SELECT commits FROM writer ORDER BY id").stream()
                    .map(Integer::valueOf)
                    .toList();
        }
    }

    /** A writer's last commit may have reached the disk and not the writer. */
    private static void assertHolds(List<Integer> recovered, List<Integer> acknowledged) {
        assertThat(recovered)
                .zipSatisfy(acknowledged, (found, promised) -> assertThat(found).isBetween(promised, promised + 1));
    }
}
