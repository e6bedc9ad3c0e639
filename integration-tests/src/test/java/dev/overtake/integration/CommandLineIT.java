package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.OvertakeServer;
import dev.overtake.integration.harness.Program;
import dev.overtake.integration.wire.Client;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code bin/overtake} tells an operator. */
class CommandLineIT {
    @TempDir
    private Path folder;

    @Test
    void thePrintedCommandAndUrlReachAServerWithTheGivenSettings() throws SQLException {
        try (OvertakeServer server = new OvertakeServer("--memory", "--set", "overtake.priority=low")) {
            String options = printed(server, "psql ").substring("psql ".length());
            String[] arguments = Stream.concat(Stream.of(options.split(" ", -1)), Stream.of("-XAtc", "SHOW priority"))
                    .toArray(String[]::new);
            assertThat(Program.postgresClient("psql", arguments).succeeded().output())
                    .isEqualTo("low\n");
            try (Connection connection = DriverManager.getConnection(printed(server, "jdbc:"))) {
                assertThat(connection.getMetaData().getDatabaseMajorVersion()).isEqualTo(15);
            }
        }
    }

    @Test
    void aPortInUseIsRefused() throws IOException {
        try (ServerSocket taken = takePort()) {
            String port = String.valueOf(taken.getLocalPort());
            assertThat(refusal("--memory", "--port", port)).contains("port " + port, "in use");
        }
    }

    @Test
    void anAddressBeyondLoopbackIsRefused() throws IOException {
        // The port is taken so that nothing would be exposed even if the check were broken.
        try (ServerSocket taken = takePort()) {
            assertThat(refusal("--memory", "--listen", "0.0.0.0", "--port", String.valueOf(taken.getLocalPort())))
                    .contains("only loopback");
        }
    }

    @Test
    void anUnusableDataFolderIsRefused() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertThat(refusal("--port=0", "--data=" + file))
                .contains("cannot use the data folder " + file, "not a folder");
        assertThat(refusal("--port=0", "--data=" + file.resolve("data"))).contains("cannot use the data folder");
    }

    @Test
    void aFolderThatAnotherServerUsesIsRefused() {
        try (OvertakeServer first = new OvertakeServer("--data=" + folder);
                Client client = first.connect()) {
            assertThat(refusal("--port=0", "--data=" + folder)).contains("another server is using it");
            client.run("CREATE TABLE unharmed (id int)");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--set=overtake.priority=16, overtake.priority",
        "--set=default_transaction_isolation=serializable, SERIALIZABLE",
        "--workers=0, --workers"
    })
    void aBadOptionIsRefused(String option, String named) {
        assertThat(refusal("--port=0", "--memory", option)).contains(named);
    }

    /** The one line with which the server declines to start. */
    private static String refusal(String... arguments) {
        Program.Exit exit = Program.overtake(arguments).awaitExit();
        assertThat(exit.status()).isEqualTo(1);
        assertThat(exit.output()).isEmpty();
        assertThat(exit.errors()).hasLineCount(1).startsWith("overtake: ");
        return exit.errors();
    }

    private static String printed(OvertakeServer server, String prefix) {
        return server.announcement()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith(prefix))
                .findFirst()
                .orElseThrow();
    }

    private static ServerSocket takePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }
}
