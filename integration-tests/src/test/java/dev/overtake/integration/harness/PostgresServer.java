package dev.overtake.integration.harness;

import dev.overtake.integration.wire.Client;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** A throwaway PostgreSQL, which goes when the tests end. */
final class PostgresServer implements Server {
    /** PostgreSQL refuses to run as root. */
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private static final String SETTINGS = """
            listen_addresses = '127.0.0.1'
            unix_socket_directories = ''
            timezone = 'UTC'
            fsync = off
            autovacuum = off
            jit = off
            deadlock_timeout = 20ms
            """;

    private final Path data;
    private final int port;

    PostgresServer() {
        try {
            data = Files.createTempDirectory("overtake-oracle");
            Runtime.getRuntime().addShutdownHook(new Thread(this::discard));
            if (ROOT) {
                Files.setOwner(
                        data,
                        data.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
            }
            run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync");
            port = freePort();
            Files.writeString(data.resolve("postgresql.conf"), SETTINGS + "port = " + port, StandardOpenOption.APPEND);
            run("pg_ctl", "start", "--wait", "--log=" + data.resolve("log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public int port() {
        return port;
    }

    @Override
    public void awaitStandstill(Client client) {
        String blockers = "SELECT pg_blocking_pids(%d)".formatted(client.key().processId());
        try (Client probe = connect()) {
            Await.until(
                    "the statement is answered or blocked",
                    () -> client.hasAnswer() || !probe.row(blockers).equals("{}"));
        }
    }

    @Override
    public String complaints() {
        return "";
    }

    private void run(String program, String... arguments) {
        Program.start(command(program, arguments)).awaitExit().succeeded();
    }

    private List<String> command(String program, String... arguments) {
        List<String> command = new ArrayList<>();
        if (ROOT) {
            command.addAll(List.of("setpriv", "--reuid=postgres", "--regid=postgres", "--init-groups"));
        }
        command.addAll(List.of(Program.postgresProgram(program), "--pgdata=" + data));
        command.addAll(List.of(arguments));
        return command;
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private void discard() {
        try {
            if (Files.exists(data.resolve("postmaster.pid"))) {
                // Not as a Program: its files cannot be marked for deletion while the JVM shuts down.
                new ProcessBuilder(command("pg_ctl", "stop", "--mode=immediate", "--silent"))
                        .start()
                        .onExit()
                        .join();
            }
            try (var paths = Files.walk(data)) {
                for (Path path : paths.toList().reversed()) {
                    Files.delete(path);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
