package dev.overtake.bench.pgbench;

import dev.overtake.bench.lab.BenchmarkFailure;
import java.util.List;
import java.util.regex.Pattern;

/** The lines that {@code pgbench --progress} prints. Each gives the rate since the line before it. */
public record Progress(List<Line> lines) {
    private static final Pattern LINE = Pattern.compile("^progress: ([\\d.]+) s, ([\\d.]+) tps", Pattern.MULTILINE);

    public record Line(double second, double tps) {}

    public static Progress parse(String output) {
        return new Progress(LINE.matcher(output)
                .results()
                .map(match -> new Line(Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2))))
                .toList());
    }

    /** The mean rate over a part of the run. Lines are weighed by time, as a starved pgbench prints fewer. */
    public double tps(double fromSecond, double toSecond) {
        double transactions = 0;
        double seconds = 0;
        double previous = 0;
        for (Line line : lines) {
            double overlap = Math.max(0, Math.min(line.second, toSecond) - Math.max(previous, fromSecond));
            transactions += overlap * line.tps;
            seconds += overlap;
            previous = line.second;
        }
        BenchmarkFailure.require(transactions > 0, "pgbench reported no transaction in the measured time");
        return transactions / seconds;
    }
}
