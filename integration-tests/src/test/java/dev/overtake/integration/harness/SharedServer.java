package dev.overtake.integration.harness;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** The servers that tests share. Each starts when it is first needed, and ends with the JVM. */
public enum SharedServer {
    /** Several workers, however few cores there are, so that locks pass between them. */
    OVERTAKE,
    /** One worker, which lets a test tell that a statement is blocked. */
    OVERTAKE_ONE_WORKER,
    POSTGRES;

    public static final int WORKERS = 3;

    private static final ConcurrentMap<SharedServer, Server> STARTED = new ConcurrentHashMap<>();

    public Database newDatabase() {
        return new Database(STARTED.computeIfAbsent(this, SharedServer::start));
    }

    private Server start() {
        return switch (this) {
            case OVERTAKE -> new OvertakeServer("--memory", "--workers=" + WORKERS);
            case OVERTAKE_ONE_WORKER -> new OvertakeServer("--memory", "--workers=1");
            case POSTGRES -> new PostgresServer();
        };
    }
}
