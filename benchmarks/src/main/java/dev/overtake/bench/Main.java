package dev.overtake.bench;

import dev.overtake.bench.lab.BenchmarkFailure;
import dev.overtake.bench.memory.Churn;
import dev.overtake.bench.memory.Footprint;
import dev.overtake.bench.pgbench.Comparison;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code bench} program. */
@Command(
        name = "bench",
        description = "Measures Overtake. Results go to standard output, and progress to standard error.",
        scope = ScopeType.INHERIT,
        showDefaultValues = true,
        sortOptions = false,
        subcommands = {Comparison.class, Footprint.class, Churn.class})
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, _) -> {
                    if (!(failure instanceof BenchmarkFailure
                            || failure instanceof IOException
                            || failure instanceof SQLException)) {
                        throw failure;
                    }
                    command.getErr().println("bench: " + failure.getMessage());
                    return 1;
                })
                .execute(arguments));
    }
}
