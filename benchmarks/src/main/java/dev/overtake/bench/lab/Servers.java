package dev.overtake.bench.lab;

import dev.overtake.bench.ceiling.NoWorkServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Starts the project's own servers. */
public final class Servers {
    private static final Path BIN =
            Path.of(System.getProperty("overtake.root", "."), "bin").toAbsolutePath();

    private Servers() {}

    /** Overtake as a user starts it, durable, on a new data folder. The script execs, so its process is the JVM. */
    public static Server overtake(Lab lab, String... jvmOptions) throws IOException, InterruptedException {
        String data = lab.newFolder().toString();
        String inherited = System.getenv().getOrDefault("OVERTAKE_JAVA_OPTS", "");
        return Server.start(
                lab,
                "Overtake",
                port -> List.of(BIN.resolve("overtake").toString(), "--port", Integer.toString(port), "--data", data),
                Map.of("OVERTAKE_JAVA_OPTS", inherited + " " + String.join(" ", jvmOptions)));
    }

    /** The ceiling, in a JVM of its own with the options of Overtake's. */
    public static Server noWork(Lab lab) throws IOException, InterruptedException {
        return Server.start(
                lab,
                "No work",
                port -> List.of(
                        Lab.jdkProgram("java"),
                        "@" + BIN.resolve("jvm.options"),
                        "--add-opens=java.base/java.lang=ALL-UNNAMED",
                        "--enable-native-access=ALL-UNNAMED",
                        "--class-path=" + System.getProperty("java.class.path"),
                        NoWorkServer.class.getName(),
                        Integer.toString(port)),
                Map.of());
    }
}
