package dev.overtake.bench.memory;

import dev.overtake.bench.lab.BenchmarkFailure;
import dev.overtake.bench.lab.Child;
import dev.overtake.bench.lab.Lab;
import dev.overtake.bench.lab.Postgres;
import dev.overtake.bench.lab.Server;
import dev.overtake.bench.lab.Servers;
import dev.overtake.bench.pgbench.Pgbench;
import dev.overtake.bench.pgbench.Progress;
import dev.overtake.bench.report.Machine;
import dev.overtake.bench.report.MarkdownTable;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bench churn}. */
@Command(name = "churn", description = "Updates rows without a break, and watches whether the live heap grows.")
public final class Churn implements Callable<Integer> {
    /** Many cold rows and a few hot ones. Nothing is inserted, so the data keeps its size. */
    private static final String SCRIPT = """
            \\set account random(1, 100000 * :scale)
            \\set teller random(1, 10 * :scale)
            \\set branch random(1, :scale)
            \\set amount random(-100, 100)
            BEGIN;
            UPDATE pgbench_accounts SET abalance = abalance + :amount WHERE aid = :account;
            UPDATE pgbench_tellers SET tbalance = tbalance + :amount WHERE tid = :teller;
            UPDATE pgbench_branches SET bbalance = bbalance + :amount WHERE bid = :branch;
            COMMIT;
            """;

    /** How long the updates go on beyond the last reading's turn, so that it too is taken under load. */
    private static final long OVERRUN_SECONDS = 5;

    @Option(names = "--minutes", paramLabel = "N", description = "May be a fraction.")
    private double minutes = 10;

    @Option(names = "--readings", paramLabel = "N", description = "How often to read the heap, at equal intervals.")
    private int readingCount = 10;

    @Option(names = "--clients", paramLabel = "N", description = "The number of connections.")
    private int clients = 16;

    @Option(names = "--scale", paramLabel = "N", description = "Branches, of 100,000 accounts each.")
    private int scale = 10;

    private record Reading(double second, long heapBytes) {}

    @Override
    public Integer call() throws IOException, InterruptedException, SQLException {
        long seconds = Math.round(minutes * 60);
        BenchmarkFailure.require(clients > 0, "--clients must be positive");
        BenchmarkFailure.require(
                readingCount >= 2 && seconds >= readingCount,
                "there must be two --readings or more, at least a second apart");
        try (Lab lab = Lab.open()) {
            Pgbench pgbench = new Pgbench(lab, Postgres.find(lab), scale);
            Server server = Servers.overtake(lab);
            pgbench.load(server);
            MemoryGauge gauge = new MemoryGauge(lab, server);
            long loadedBytes = gauge.liveHeapBytes();
            Child updates =
                    pgbench.start(server, SCRIPT, Pgbench.Protocol.PREPARED, clients, seconds + OVERRUN_SECONDS);
            List<Reading> readings =
                    watch(gauge, updates, Duration.ofSeconds(seconds).dividedBy(readingCount));
            report(loadedBytes, readings, Progress.parse(updates.finish()));
        }
        return 0;
    }

    private List<Reading> watch(MemoryGauge gauge, Child updates, Duration interval)
            throws IOException, InterruptedException {
        List<Reading> readings = new ArrayList<>();
        long begin = System.nanoTime();
        for (int turn = 1; turn <= readingCount; turn++) {
            updates.keepRunningFor(interval.multipliedBy(turn).minusNanos(System.nanoTime() - begin));
            Reading reading = new Reading((System.nanoTime() - begin) / 1e9, gauge.liveHeapBytes());
            System.err.printf("%5.0f s: %s MB%n", reading.second, megabytes(reading.heapBytes));
            readings.add(reading);
        }
        return readings;
    }

    private void report(long loadedBytes, List<Reading> readings, Progress progress) throws IOException {
        MarkdownTable table = new MarkdownTable("after", "live heap, MB");
        table.add("loading", megabytes(loadedBytes));
        readings.forEach(reading -> table.add("%.0f s".formatted(reading.second), megabytes(reading.heapBytes)));
        Reading first = readings.getFirst();
        Reading last = readings.getLast();
        long growth = last.heapBytes - first.heapBytes;
        System.out.println(table);
        System.out.printf(
                "Growth from the first reading under load to the last: %+.2f MB (%+.2f%%), over %,.0f transactions.%n",
                growth / 1e6,
                100.0 * growth / first.heapBytes,
                progress.tps(first.second, last.second) * (last.second - first.second));
        System.out.printf("Scale %d, %d clients. %s.%n", scale, clients, Machine.describe());
    }

    private static String megabytes(long bytes) {
        return "%,.2f".formatted(bytes / 1e6);
    }
}
