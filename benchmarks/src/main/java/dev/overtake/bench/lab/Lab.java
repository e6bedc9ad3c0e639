package dev.overtake.bench.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Owns a temporary folder and the processes started in it. Closing it, or the end of the JVM by a signal, stops the
 * processes and deletes the folder. The two may race, hence the monitor.
 */
public final class Lab implements AutoCloseable {
    private final Path folder;
    private final Deque<Child> newestFirst = new ArrayDeque<>();
    private boolean closed;

    private Lab(Path folder) {
        this.folder = folder;
    }

    public static Lab open() throws IOException {
        Lab lab = new Lab(Files.createTempDirectory("overtake-bench-").toAbsolutePath());
        Runtime.getRuntime().addShutdownHook(new Thread(lab::close));
        // PostgreSQL may run as another user, who must reach its own folder inside.
        Files.setPosixFilePermissions(lab.folder, PosixFilePermissions.fromString("rwx--x--x"));
        return lab;
    }

    /** A program of the JDK that runs the benchmarks, which is also the one that runs the server. */
    public static String jdkProgram(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    public synchronized Path newFolder() throws IOException {
        requireOpen();
        return Files.createTempDirectory(folder, "data-");
    }

    public synchronized Path newFile(String content) throws IOException {
        requireOpen();
        return Files.writeString(Files.createTempFile(folder, "file-", ""), content);
    }

    /** Starts a program in our environment, less the variables that could steer libpq, plus {@code environment}. */
    public synchronized Child start(String name, List<String> command, Map<String, String> environment)
            throws IOException {
        Path log = newFile("");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(variable -> variable.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        builder.environment().putAll(environment);
        Child child = new Child(name, builder.start(), log);
        newestFirst.removeIf(earlier -> !earlier.isAlive());
        newestFirst.addFirst(child);
        return child;
    }

    /** Runs a program to its successful end, and returns all that it printed. */
    public String run(String... command) throws IOException, InterruptedException {
        return start(command[0], List.of(command), Map.of()).finish();
    }

    private void requireOpen() {
        BenchmarkFailure.require(!closed, "stopped");
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        newestFirst.forEach(Child::stop); // Clients go before the servers that would wait for them.
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            System.err.println("bench: could not delete " + folder + ": " + e);
        }
    }
}
