package dev.overtake.bench.pgbench;

import dev.overtake.bench.lab.BenchmarkFailure;
import dev.overtake.bench.lab.Lab;
import dev.overtake.bench.lab.Postgres;
import dev.overtake.bench.lab.Server;
import dev.overtake.bench.lab.Servers;
import dev.overtake.bench.report.Machine;
import dev.overtake.bench.report.MarkdownTable;
import dev.overtake.bench.report.Samples;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench pgbench}. */
@Command(
        name = "pgbench",
        description = "Runs pgbench on Overtake, PostgreSQL and a server that does no work, in turns.")
public final class Comparison implements Callable<Integer> {
    private static final int WARM_UP_SECONDS = 5;
    private static final int WARM_UP_CLIENTS = 16;

    @Parameters(paramLabel = "WORKLOAD", description = "Any of ${COMPLETION-CANDIDATES}.")
    private List<Workload> workloads = List.of(Workload.values());

    @Option(names = "--clients", split = ",", paramLabel = "N", description = "The numbers of connections to try.")
    private List<Integer> clientCounts = List.of(16, 500);

    @Option(names = "--seconds", paramLabel = "N", description = "The measured part of each run.")
    private int seconds = 10;

    @Option(names = "--rounds", paramLabel = "N", description = "The runs behind each median.")
    private int rounds = 3;

    @Option(names = "--protocol", paramLabel = "MODE", description = "simple, extended or prepared.")
    private Pgbench.Protocol protocol = Pgbench.Protocol.PREPARED;

    @Option(names = "--scale", paramLabel = "N", description = "Branches, of 100,000 accounts each.")
    private int scale = 10;

    private record Contestants(Server overtake, Server postgres, Server noWork) {}

    @Override
    public Integer call() throws IOException, InterruptedException, SQLException {
        BenchmarkFailure.require(
                seconds > 0 && rounds > 0 && clientCounts.stream().allMatch(clients -> clients > 0),
                "--clients, --seconds and --rounds must be positive");
        try (Lab lab = Lab.open()) {
            Postgres postgres = Postgres.find(lab);
            Pgbench pgbench = new Pgbench(lab, postgres, scale);
            Contestants servers = new Contestants(
                    Servers.overtake(lab), postgres.start(Collections.max(clientCounts)), Servers.noWork(lab));
            pgbench.load(servers.overtake);
            pgbench.load(servers.postgres);
            MarkdownTable table = new MarkdownTable(
                    "workload",
                    "clients",
                    "Overtake",
                    "PostgreSQL",
                    "no work",
                    "Overtake / PostgreSQL",
                    "no work / PostgreSQL");
            for (Workload workload : workloads) {
                compare(pgbench, servers, workload, table);
            }
            System.out.println(table);
            System.out.printf(
                    "Transactions a second: the median of %d x %d s, with the spread in brackets. Scale %d, %s protocol.%n",
                    rounds, seconds, scale, protocol.flagValue());
            System.out.println(Machine.describe() + ", " + postgres.version() + ".");
        }
        return 0;
    }

    private void compare(Pgbench pgbench, Contestants servers, Workload workload, MarkdownTable table)
            throws IOException, InterruptedException, SQLException {
        String script = pgbench.builtInScript(workload.builtInName);
        System.err.println("Warming up for " + workload);
        for (Server server : List.of(servers.overtake, servers.postgres, servers.noWork)) {
            pgbench.start(server, script, protocol, WARM_UP_CLIENTS, Math.min(WARM_UP_SECONDS, seconds))
                    .finish();
        }
        for (int clients : clientCounts) {
            Samples overtake = new Samples();
            Samples postgres = new Samples();
            Samples noWork = new Samples();
            for (int round = 1; round <= rounds; round++) {
                System.err.printf("%s, %d clients, round %d of %d%n", workload, clients, round, rounds);
                overtake.add(measure(pgbench, servers.overtake, script, clients));
                postgres.add(measure(pgbench, servers.postgres, script, clients));
                noWork.add(measure(pgbench, servers.noWork, script, clients));
                if (workload.writes) {
                    Pgbench.checkBooks(servers.overtake);
                    Pgbench.checkBooks(servers.postgres);
                }
            }
            table.add(
                    workload.toString(),
                    Integer.toString(clients),
                    rate(overtake),
                    rate(postgres),
                    rate(noWork),
                    "%.2f".formatted(overtake.median() / postgres.median()),
                    "%.2f".formatted(noWork.median() / postgres.median()));
        }
    }

    private double measure(Pgbench pgbench, Server server, String script, int clients)
            throws IOException, InterruptedException {
        // New PostgreSQL backends are slow until their caches fill, which takes longer the more of them there are.
        long from = 3 + 5L * (clients / 100);
        long to = from + seconds;
        // One second more, because pgbench may end without reporting its last.
        String output = pgbench.start(server, script, protocol, clients, to + 1).finish();
        double tps = Progress.parse(output).tps((double) from, (double) to);
        System.err.printf("  %-10s %,9.0f tps%n", server.name(), tps);
        return tps;
    }

    private static String rate(Samples tps) {
        return "%,.0f (%.0f%%)".formatted(tps.median(), 100 * tps.spread());
    }
}
