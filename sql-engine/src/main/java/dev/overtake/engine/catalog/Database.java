package dev.overtake.engine.catalog;

import dev.overtake.ilock.SharedLock;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** A database: its committed catalog, and the count of its connections. Any thread may use it. */
public final class Database {
    private static final int CLOSED = -1;

    private final int oid;
    private final String name;
    private final SharedLock lock = new SharedLock();
    private final AtomicReference<Catalog> catalog = new AtomicReference<>(new Catalog(0));

    /** One word for both the count and {@link #CLOSED}, so that a connection and a DROP cannot both succeed. */
    private final AtomicInteger connections = new AtomicInteger();

    Database(int oid, String name) {
        this.oid = oid;
        this.name = name;
    }

    public int oid() {
        return oid;
    }

    public String name() {
        return name;
    }

    public int connections() {
        return Math.max(0, connections.get());
    }

    /** Orders those who would drop it. */
    SharedLock lock() {
        return lock;
    }

    Catalog catalog() {
        return catalog.get();
    }

    void publish(List<Change> changes, long commitTimestamp) {
        catalog.updateAndGet(current -> current.with(changes, commitTimestamp));
    }

    boolean tryEnter() {
        return connections.updateAndGet(count -> count == CLOSED ? CLOSED : count + 1) != CLOSED;
    }

    void leave() {
        connections.decrementAndGet();
    }

    /** Turns all connections away from now on, unless there is one already. */
    boolean tryClose() {
        return connections.compareAndSet(0, CLOSED);
    }

    void reopen() {
        connections.set(0);
    }
}
