package dev.overtake.store;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.coroutine.Threads;
import dev.overtake.store.log.Log;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Unlinks the versions that no snapshot can see, from the middle of a chain too, with their index entries, and vacates
 * the slots of deleted rows. It runs on a thread of its own, and visits only rows that were written.
 *
 * <p>Each round fixes a <em>horizon</em>: every later snapshot will be at or above it. A version is kept if it is
 * visible at the horizon or above, or to an open snapshot. The horizon is never beyond what is durable, so a reader who
 * finds a row gone either sees the deletion, and waits for its flush, or has no need to.
 *
 * <p>An unlinked version keeps its own link, so a reader who stands on it still reaches the version that it needs.
 */
final class Vacuum implements AutoCloseable {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    /** Writers wait when this many commits await a visit. */
    private static final int MAX_BACKLOG = 1 << 17;

    private final Log log;
    private final Set<StoreSession> sessions = ConcurrentHashMap.newKeySet();
    private final Queue<Commit> backlog = new ConcurrentLinkedQueue<>();
    private final AtomicInteger backlogSize = new AtomicInteger();
    private final Thread thread;
    private volatile long horizon;
    private volatile boolean closed;

    // Guarded by this object's monitor.
    private final Queue<Parked> parked = new ArrayDeque<>();
    private final List<Version> unlinked = new ArrayList<>();
    private long[] pins = {};
    private int round;

    private record Commit(long timestamp, List<Change> changes) {}

    /** A row, listed at most once, that kept old versions for snapshots below {@code horizon}. */
    private record Parked(Table table, Row row, long horizon) {}

    Vacuum(Log log, Consumer<Throwable> onFailure) {
        this.log = log;
        this.thread = Thread.ofPlatform()
                .name("vacuum")
                .daemon()
                .uncaughtExceptionHandler((_, failure) -> onFailure.accept(failure))
                .start(this::run);
    }

    long horizon() {
        return horizon;
    }

    void watch(StoreSession session) {
        sessions.add(session);
    }

    void forget(StoreSession session) {
        sessions.remove(session);
    }

    /** Takes over the changes of a commit that superseded some version. */
    void schedule(long timestamp, List<Change> changes) {
        backlog.add(new Commit(timestamp, changes));
        if (backlogSize.getAndIncrement() == 0) {
            LockSupport.unpark(thread);
        }
    }

    void throttle(Coroutine writer) {
        while (backlogSize.get() >= MAX_BACKLOG) {
            writer.sleep(PAUSE_NANOS);
        }
    }

    private void run() {
        while (!closed) {
            if (round()) {
                LockSupport.park();
            }
            // Let work gather: a round reads every session's pins, and a hot row needs only one visit.
            long resume = Coroutine.nowNanos() + PAUSE_NANOS;
            while (!closed && Coroutine.nowNanos() < resume) {
                LockSupport.parkNanos(resume - Coroutine.nowNanos());
            }
        }
    }

    /** Cleans up all that can be by now, and returns whether nothing is left to come back to. */
    synchronized boolean round() {
        round++;
        horizon = log.durableSequence();
        pins = sessions.stream()
                .flatMapToLong(session -> Arrays.stream(session.pins()))
                .filter(pin -> pin < horizon)
                .sorted()
                .toArray();
        long oldest = pins.length == 0 ? horizon : pins[0];
        while (!parked.isEmpty() && parked.element().horizon <= oldest) {
            Parked visit = parked.remove();
            visit.row.parked = false;
            prune(visit.table, visit.row);
        }
        int done = 0;
        for (Commit commit; (commit = backlog.peek()) != null && commit.timestamp <= horizon; done++) {
            backlog.remove();
            for (Change change : commit.changes) {
                // A version without a past is an insertion, or has been seen to on an earlier visit to its row.
                if (change instanceof Change.Write(Table table, Row row, Version version)
                        && version.older() != null
                        && row.visitedRound != round) {
                    prune(table, row);
                }
            }
        }
        return backlogSize.addAndGet(-done) <= 0 && backlog.isEmpty() && parked.isEmpty();
    }

    private void prune(Table table, Row row) {
        row.visitedRound = round;
        Version current = row.head();
        while (current != null && current.timestamp() > horizon) {
            current = current.older();
        }
        if (current == null) {
            return;
        }
        unlinkUnseen(current);
        if (current.data == null || row.isRekeyed()) {
            unlinked.forEach(version -> table.forget(row, version));
        }
        unlinked.clear();
        if (current.older() == null) {
            if (current.data == null) {
                table.heap.vacate(row);
            }
        } else if (!row.parked) {
            row.parked = true;
            parked.add(new Parked(table, row, horizon));
        }
    }

    private void unlinkUnseen(Version current) {
        Version kept = current;
        long superseded = current.timestamp();
        for (Version version = current.older(); version != null; version = version.older()) {
            if (isPinned(version.timestamp(), superseded)) {
                kept.linkTo(version);
                kept = version;
            } else {
                unlinked.add(version);
            }
            superseded = version.timestamp();
        }
        kept.linkTo(null);
    }

    /** Whether an open snapshot lies at or above {@code from}, and below {@code to}. */
    private boolean isPinned(long from, long to) {
        int index = Arrays.binarySearch(pins, from);
        int first = index >= 0 ? index : -index - 1;
        return first < pins.length && pins[first] < to;
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        Threads.join(thread);
    }
}
