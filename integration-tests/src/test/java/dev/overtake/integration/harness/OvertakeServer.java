package dev.overtake.integration.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.wire.Client;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code bin/overtake} on a free port. */
public final class OvertakeServer implements Server, AutoCloseable {
    private static final Pattern JDBC_URL = Pattern.compile("jdbc:postgresql://[^:]+:(\\d+)/\\S+\n");

    private final List<String> options;
    private final Program program;
    private final int port;
    private int loggedSoFar;

    /** Returns once the server says that it is ready. */
    public OvertakeServer(String... options) {
        this(List.of(), options);
    }

    public OvertakeServer(List<String> javaOptions, String... options) {
        this.options = List.of(options);
        program = Program.overtake(
                javaOptions,
                Stream.concat(Stream.of("--port", "0"), Stream.of(options)).toArray(String[]::new));
        Await.until("the server is ready", () -> {
            assertThat(program.isAlive()).as(program::errors).isTrue();
            return JDBC_URL.matcher(program.output()).find();
        });
        port = Integer.parseInt(JDBC_URL.matcher(program.output())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @Override
    public int port() {
        return port;
    }

    /** What the server printed when it was ready. */
    public String announcement() {
        return program.output();
    }

    /**
     * A worker runs a statement of the lowest priority only when nothing more urgent can run. So with one worker, and
     * no log to wait for, a statement sent before such a probe has finished or suspended when the probe is answered.
     * A second probe gives its reply, if there is one, time to be written first.
     */
    @Override
    public void awaitStandstill(Client client) {
        assertThat(options).contains("--memory", "--workers=1");
        try (Client probe = Client.connect(port, "postgres", "-c overtake.priority=0")) {
            probe.run("SELECT 1");
            probe.run("SELECT 1");
        }
    }

    /** Only those since the last call, so that one fault fails one test. */
    @Override
    public String complaints() {
        String log = program.errors();
        String fresh = log.substring(loggedSoFar);
        loggedSoFar = log.length();
        return fresh;
    }

    /** Sends SIGTERM, and waits for the end. */
    public Program.Exit terminate() {
        program.terminate();
        return program.awaitExit();
    }

    /** Sends SIGKILL, and waits for the end. */
    public void kill() {
        program.kill();
        program.awaitExit();
    }

    @Override
    public void close() {
        kill();
    }
}
