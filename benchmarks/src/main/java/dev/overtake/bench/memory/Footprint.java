package dev.overtake.bench.memory;

import dev.overtake.bench.lab.BenchmarkFailure;
import dev.overtake.bench.lab.Lab;
import dev.overtake.bench.lab.Postgres;
import dev.overtake.bench.lab.Server;
import dev.overtake.bench.lab.Servers;
import dev.overtake.bench.pgbench.Pgbench;
import dev.overtake.bench.report.Machine;
import dev.overtake.bench.report.MarkdownTable;
import dev.overtake.bench.report.Samples;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bench footprint}. Each measurement has a new server to itself. */
@Command(
        name = "footprint",
        description = "Measures the memory of a row and of an idle connection, and the time to start.")
public final class Footprint implements Callable<Integer> {
    private static final int TARGET_ROW_BYTES = 300;
    private static final int TARGET_CONNECTION_BYTES = 32_000;
    private static final int TARGET_START_MILLIS = 3000;
    private static final int WARM_UP_CONNECTIONS = 200;

    @Option(names = "--scale", paramLabel = "N", description = "Branches, of 100,000 accounts each.")
    private int scale = 10;

    @Option(names = "--connections", paramLabel = "N", description = "How many to hold open.")
    private int connections = 10_000;

    @Option(names = "--starts", paramLabel = "N", description = "The starts behind the median.")
    private int starts = 5;

    private final MarkdownTable table = new MarkdownTable("measure", "result", "at most", "met");

    @Override
    public Integer call() throws IOException, InterruptedException, SQLException {
        BenchmarkFailure.require(connections > 0 && starts > 0, "--connections and --starts must be positive");
        measureRows();
        measureConnections();
        measureStart(); // Last, when this JVM has loaded its driver and no longer competes for the cores.
        System.out.println(table);
        System.out.printf("Scale %d, %,d connections, the median of %d starts.%n", scale, connections, starts);
        System.out.println(Machine.describe() + ".");
        return 0;
    }

    private void measureRows() throws IOException, InterruptedException, SQLException {
        try (Lab lab = Lab.open()) {
            Pgbench pgbench = new Pgbench(lab, Postgres.find(lab), scale);
            Server server = Servers.overtake(lab);
            MemoryGauge gauge = new MemoryGauge(lab, server);
            long empty = gauge.liveHeapBytes();
            pgbench.load(server);
            long rows = server.queryLong("SELECT count(*) FROM pgbench_accounts");
            BenchmarkFailure.require(rows == pgbench.accounts(), "the load left " + rows + " accounts");
            double bytes = (gauge.liveHeapBytes() - empty) / (double) rows;
            report("pgbench_accounts row with its index, bytes of heap", bytes, TARGET_ROW_BYTES);
        }
    }

    private void measureConnections() throws IOException, InterruptedException, SQLException {
        System.err.printf("Opening %,d connections%n", connections);
        List<Connection> idle = new ArrayList<>();
        try (Lab lab = Lab.open()) {
            // With a heap of fixed size that is all resident, what the resident set gains lies outside the heap.
            Server server = Servers.overtake(lab, "-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");
            server.execute("CREATE TABLE item (id int PRIMARY KEY, name text); INSERT INTO item VALUES (1, 'one')");
            for (int i = 0; i < WARM_UP_CONNECTIONS; i++) {
                connectAndQuery(server).close();
            }
            MemoryGauge gauge = new MemoryGauge(lab, server);
            long heapBefore = gauge.liveHeapBytes();
            long residentBefore = gauge.residentBytes();
            while (idle.size() < connections) {
                idle.add(connectAndQuery(server));
            }
            double heap = (gauge.liveHeapBytes() - heapBefore) / (double) connections;
            double outside = Math.max(0, gauge.residentBytes() - residentBefore) / (double) connections;
            for (Connection connection : idle) {
                query(connection); // One that the server had dropped would have cost nothing.
            }
            report("idle connection, bytes", heap + outside, TARGET_CONNECTION_BYTES);
            table.add("of which on the heap", "%,.0f".formatted(heap), "", "");
            table.add("of which resident outside it", "%,.0f".formatted(outside), "", "");
        } finally {
            for (Connection connection : idle) {
                connection.close();
            }
        }
    }

    private static Connection connectAndQuery(Server server) throws SQLException {
        Connection connection = server.connect();
        query(connection);
        return connection;
    }

    private static void query(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("SELECT name FROM item WHERE id = 1");
        }
    }

    private void measureStart() throws IOException, InterruptedException {
        System.err.println("Timing the start");
        Samples millis = new Samples();
        for (int i = 0; i < starts; i++) {
            try (Lab lab = Lab.open()) {
                long begin = System.nanoTime();
                Servers.overtake(lab);
                millis.add((System.nanoTime() - begin) / 1e6);
            }
        }
        report("from start to the first answer, ms", millis.median(), TARGET_START_MILLIS);
    }

    private void report(String measure, double result, int target) {
        table.add(measure, "%,.0f".formatted(result), "%,d".formatted(target), result <= target ? "yes" : "no");
    }
}
