package dev.overtake.bench.lab;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A process that speaks PostgreSQL's protocol on a loopback port, to the user and database {@code postgres}. */
public record Server(String name, int port, Child process) {
    static final String HOST = "127.0.0.1";
    private static final Duration START_LIMIT = Duration.ofMinutes(5);
    private static final Duration START_POLL = Duration.ofMillis(10);

    /** Runs the command for a free port, and returns as soon as it has answered a query. */
    static Server start(Lab lab, String name, IntFunction<List<String>> command, Map<String, String> environment)
            throws IOException, InterruptedException {
        int port = freePort();
        Server server = new Server(name, port, lab.start(name, command.apply(port), environment));
        long deadline = System.nanoTime() + START_LIMIT.toNanos();
        while (true) {
            server.process.keepRunningFor(START_POLL);
            try {
                server.execute("SELECT 1");
                return server;
            } catch (SQLException e) {
                if (System.nanoTime() - deadline > 0) {
                    throw server.process.failure("did not start: " + e.getMessage());
                }
            }
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.ofLiteral(HOST))) {
            return probe.getLocalPort();
        }
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://%s:%d/postgres?user=postgres&password=&sslmode=disable&socketTimeout=300"
                        .formatted(HOST, port));
    }

    /** The environment that points libpq's programs here. */
    public Map<String, String> libpqEnvironment() {
        return Map.of(
                "PGHOST", HOST,
                "PGPORT", Integer.toString(port),
                "PGUSER", "postgres",
                "PGDATABASE", "postgres",
                "PGSSLMODE", "disable",
                "PGGSSENCMODE", "disable");
    }

    public void execute(String sql) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The single value of a query, with 0 for null. */
    public long queryLong(String sql) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            BenchmarkFailure.require(rows.next(), name + " returned no row for " + sql);
            return rows.getLong(1);
        }
    }
}
