package dev.overtake.bench.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process of a {@link Lab}, whose output goes to a file. */
public final class Child {
    private static final long GRACE_SECONDS = 20;
    private static final int QUOTED_CHARS = 2000;

    private final String name;
    private final Process process;
    private final Path log;

    Child(String name, Process process, Path log) {
        this.name = name;
        this.process = process;
        this.log = log;
    }

    public long pid() {
        return process.pid();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Lets {@code time} pass, and fails as soon as the process ends within it. */
    public void keepRunningFor(Duration time) throws IOException, InterruptedException {
        if (process.waitFor(time)) {
            throw failure("ended early with status " + process.exitValue());
        }
    }

    /** Waits for the process to succeed, and returns all that it printed. */
    public String finish() throws IOException, InterruptedException {
        if (process.waitFor() != 0) {
            throw failure("failed with status " + process.exitValue());
        }
        return output();
    }

    /** Sends SIGTERM, and if that is not enough, kills the process and its descendants. */
    public void stop() {
        process.destroy();
        var _ = process.onExit()
                .completeOnTimeout(process, GRACE_SECONDS, TimeUnit.SECONDS)
                .join();
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            var _ = process.destroyForcibly().onExit().join();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    BenchmarkFailure failure(String what) throws IOException {
        String output = Files.exists(log) ? output().strip() : "";
        return new BenchmarkFailure(
                name + " " + what + "\n" + output.substring(Math.max(0, output.length() - QUOTED_CHARS)));
    }

    private String output() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }
}
