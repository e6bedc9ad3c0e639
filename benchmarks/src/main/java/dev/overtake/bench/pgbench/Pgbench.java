package dev.overtake.bench.pgbench;

import dev.overtake.bench.lab.BenchmarkFailure;
import dev.overtake.bench.lab.Child;
import dev.overtake.bench.lab.Lab;
import dev.overtake.bench.lab.Postgres;
import dev.overtake.bench.lab.Server;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;

/** PostgreSQL's pgbench, and its tables at one scale. */
public final class Pgbench {
    private static final int ACCOUNTS_PER_BRANCH = 100_000;

    private final Lab lab;
    private final String program;
    private final int scale;

    public enum Protocol {
        SIMPLE,
        EXTENDED,
        PREPARED;

        String flagValue() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Pgbench(Lab lab, Postgres postgres, int scale) {
        BenchmarkFailure.require(scale > 0, "--scale must be positive");
        this.lab = lab;
        this.program = postgres.program("pgbench");
        this.scale = scale;
    }

    public long accounts() {
        return (long) scale * ACCOUNTS_PER_BRANCH;
    }

    /** The text of a built-in script. Run as a file, it spares a server pgbench's questions about the catalog. */
    String builtInScript(String name) throws IOException, InterruptedException {
        return lab.run(program, "--show-script=" + name);
    }

    /** Creates and fills the tables, and has them written out, so that none of that work falls into a run. */
    public void load(Server server) throws IOException, InterruptedException, SQLException {
        System.err.printf("Loading scale %d into %s%n", scale, server.name());
        launch(server, List.of(program, "--initialize", "--quiet", "--scale=" + scale))
                .finish();
        server.execute("CHECKPOINT");
    }

    /** Starts a run whose output {@link Progress} can parse. */
    public Child start(Server server, String script, Protocol protocol, int clients, long seconds) throws IOException {
        return launch(
                server,
                List.of(
                        program,
                        "--no-vacuum",
                        "--progress=1",
                        "--protocol=" + protocol.flagValue(),
                        "--scale=" + scale,
                        "--client=" + clients,
                        "--jobs=" + threads(clients),
                        "--time=" + seconds,
                        "--file=" + lab.newFile(script)));
    }

    private static int threads(int clients) {
        return Math.min(clients, Math.max(2, Runtime.getRuntime().availableProcessors() / 2));
    }

    private Child launch(Server server, List<String> command) throws IOException {
        return lab.start("pgbench on " + server.name(), command, server.libpqEnvironment());
    }

    /** Every transaction adds one amount to an account, a teller, a branch and the history, so their sums are equal. */
    static void checkBooks(Server server) throws SQLException {
        List<Long> sums = List.of(
                server.queryLong("SELECT sum(abalance) FROM pgbench_accounts"),
                server.queryLong("SELECT sum(tbalance) FROM pgbench_tellers"),
                server.queryLong("SELECT sum(bbalance) FROM pgbench_branches"),
                server.queryLong("SELECT sum(delta) FROM pgbench_history"));
        BenchmarkFailure.require(
                sums.stream().distinct().count() == 1,
                "the books of %s do not balance: accounts, tellers, branches and history sum to %s"
                        .formatted(server.name(), sums));
    }
}
