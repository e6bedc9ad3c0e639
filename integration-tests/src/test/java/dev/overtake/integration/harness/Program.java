package dev.overtake.integration.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A child process. It writes to files, so it never waits for a reader, and it does not outlive the tests. */
public final class Program {
    public static final Path PROJECT_ROOT =
            Path.of(System.getProperty("project.root", "..")).toAbsolutePath().normalize();

    private static final Path POSTGRES_PROGRAMS =
            Path.of(System.getenv().getOrDefault("PG_BIN", "/usr/lib/postgresql/15/bin"));

    private final Process process;
    private final Path output;
    private final Path errors;

    /** How a program ended, and what it wrote to its two streams. */
    public record Exit(int status, String output, String errors) {
        /** Fails the test unless the status is 0. */
        public Exit succeeded() {
            assertThat(status).as("status after:%n%s%s", output, errors).isZero();
            return this;
        }
    }

    private Program(ProcessBuilder builder) throws IOException {
        output = scratchFile();
        errors = scratchFile();
        process = builder.redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        process.getOutputStream().close();
    }

    /** Starts {@code bin/overtake} on what the build has just packaged. */
    public static Program overtake(String... arguments) {
        return overtake(List.of(), arguments);
    }

    static Program overtake(List<String> javaOptions, String... arguments) {
        String options = "OVERTAKE_JAVA_OPTS=-ea -Xmx1g " + String.join(" ", javaOptions);
        Program program = start(
                List.of("env", options, PROJECT_ROOT.resolve("bin/overtake").toString()), arguments);
        Runtime.getRuntime().addShutdownHook(new Thread(program::kill));
        return program;
    }

    /** Runs one of PostgreSQL's client programs to its end. */
    public static Exit postgresClient(String name, String... arguments) {
        return start(List.of(postgresProgram(name)), arguments).awaitExit();
    }

    static String postgresProgram(String name) {
        Path program = POSTGRES_PROGRAMS.resolve(name);
        assertThat(program).as("PostgreSQL 15: run bin/test, or set PG_BIN").isExecutable();
        return program.toString();
    }

    static Program start(List<String> command, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(command.stream(), Stream.of(arguments)).toList());
        // The developer's own settings must neither change a result nor lead a client to another server.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.endsWith("JAVA_OPTIONS"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("PGCLIENTENCODING", "UTF8");
        builder.environment().put("OVERTAKE_NO_BUILD", "1");
        try {
            return new Program(builder.directory(
                    Path.of(System.getProperty("java.io.tmpdir")).toFile()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isAlive() {
        return process.isAlive();
    }

    String output() {
        return read(output);
    }

    String errors() {
        return read(errors);
    }

    public Exit awaitExit() {
        try {
            Await.until("a program has ended", () -> !process.isAlive());
            return new Exit(process.exitValue(), output(), errors());
        } finally {
            process.destroyForcibly();
        }
    }

    /** SIGTERM. */
    void terminate() {
        process.destroy();
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly();
    }

    private static Path scratchFile() throws IOException {
        Path file = Files.createTempFile("overtake-test", ".txt");
        file.toFile().deleteOnExit();
        return file;
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
