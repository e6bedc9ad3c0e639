package dev.overtake.server;

import java.util.Arrays;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code overtake} program. */
@Command(
        name = "overtake",
        description = "A PostgreSQL-compatible, in-memory, durable SQL server. Without a command, it serves.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = Serve.class)
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        CommandLine commandLine = new CommandLine(new Main()).setExecutionExceptionHandler((failure, command, _) -> {
            if (!(failure instanceof StartFailure)) {
                throw failure;
            }
            command.getErr().println("overtake: " + failure.getMessage());
            return 1;
        });
        boolean namesCommand = arguments.length > 0 && !arguments[0].startsWith("-");
        System.exit(commandLine.execute(
                namesCommand
                        ? arguments
                        : Stream.concat(Stream.of("serve"), Arrays.stream(arguments))
                                .toArray(String[]::new)));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Overtake " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
