package dev.overtake.bench.memory;

import dev.overtake.bench.lab.BenchmarkFailure;
import dev.overtake.bench.lab.Lab;
import dev.overtake.bench.lab.Server;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the memory of a server's JVM from outside. */
record MemoryGauge(Lab lab, Server server) {
    private static final Pattern TOTAL = Pattern.compile("^Total +\\d+ +(\\d+)", Pattern.MULTILINE);

    /** What the collector writes over dead objects in regions that are too full to be worth compacting. */
    private static final Pattern FILLER = Pattern.compile("(\\d+) +(?:\\[L)?jdk\\.internal\\.vm\\.Filler");

    /** The size of all reachable objects. The histogram begins with a full collection. */
    long liveHeapBytes() throws IOException, InterruptedException {
        return liveBytes(lab.run(Lab.jdkProgram("jcmd"), pid(), "GC.class_histogram"));
    }

    long residentBytes() throws IOException, InterruptedException {
        return 1024 * Long.parseLong(lab.run("ps", "-o", "rss=", "-p", pid()).strip());
    }

    static long liveBytes(String histogram) {
        Matcher total = TOTAL.matcher(histogram);
        BenchmarkFailure.require(total.find(), "jcmd printed no class histogram: " + histogram);
        long fillers = FILLER.matcher(histogram)
                .results()
                .mapToLong(filler -> Long.parseLong(filler.group(1)))
                .sum();
        return Long.parseLong(total.group(1)) - fillers;
    }

    private String pid() {
        return Long.toString(server.process().pid());
    }
}
