package dev.overtake.store.log;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.coroutine.Priority;
import dev.overtake.coroutine.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * The log on disk. An append is one compare-and-set, which both numbers the record and queues it. The log's own thread
 * writes whatever has gathered during its last write, so a busy log commits in groups and an idle one at once.
 *
 * <p>The queue is bounded by the space that can be reserved.
 */
public final class DurableLog implements Log {
    private static final long SLOW_WRITE_NANOS = TimeUnit.MICROSECONDS.toNanos(100);
    private static final long MAX_PAUSE_NANOS = TimeUnit.MICROSECONDS.toNanos(250);

    private final Disk disk;
    private final LogSpace space;
    private final SegmentWriter writer;
    private final Consumer<Throwable> onFailure;
    private final AtomicReference<PendingRecord> newest;
    private final Queue<Waiter> waiters = new ConcurrentLinkedQueue<>();
    private final Thread thread =
            Thread.ofPlatform().name("log-writer").daemon().unstarted(this::run);
    private volatile long durableSequence;
    private volatile boolean writerIdle;
    private volatile boolean closed;

    /** Receives each complete message of the log, in the order of their last records. */
    public interface Replay {
        void apply(InputStream message) throws IOException;
    }

    private record Waiter(long sequence, Coroutine coroutine) {}

    private DurableLog(Disk disk, LogEnd end, Consumer<Throwable> onFailure) throws IOException {
        this.disk = disk;
        this.onFailure = onFailure;
        this.newest = new AtomicReference<>(PendingRecord.alreadyWritten(end.sequence()));
        this.durableSequence = end.sequence();
        this.space = new LogSpace(disk, end);
        try {
            this.writer = new SegmentWriter(disk, space, end);
        } catch (IOException e) {
            space.close();
            throw e;
        }
    }

    /**
     * Replays the log on {@code disk}, and opens it for appending. The log closes the disk, also if this fails.
     *
     * @param onFailure told of a failed write. Commits are then visible that will never be durable, and their waiters
     *     are never woken, so it must stop the server.
     */
    public static DurableLog open(Disk disk, Replay replay, Consumer<Throwable> onFailure) throws IOException {
        try {
            DurableLog log = new DurableLog(disk, new Recovery(disk, replay).run(), onFailure);
            log.thread.start();
            return log;
        } catch (IOException | RuntimeException e) {
            disk.close();
            throw e;
        }
    }

    @Override
    public void reserve(int payloadBytes, Coroutine caller) {
        space.reserve(LogFormat.worstCaseBytes(payloadBytes), caller);
    }

    @Override
    public long append(byte[] payload, long firstPart, boolean complete) {
        PendingRecord record = new PendingRecord(payload, firstPart, complete);
        PendingRecord previous;
        do {
            previous = newest.get();
            record.previous = previous;
            record.sequence = previous.sequence + 1;
        } while (!newest.compareAndSet(previous, record));
        if (writerIdle) {
            LockSupport.unpark(thread);
        }
        return record.sequence;
    }

    @Override
    public long lastSequence() {
        return newest.get().sequence;
    }

    @Override
    public long durableSequence() {
        return durableSequence;
    }

    @Override
    public void awaitDurable(long sequence, Coroutine caller) {
        if (durableSequence >= sequence) {
            return;
        }
        // Queue first, then look again: a write that ends between the two would otherwise wake nobody.
        waiters.add(new Waiter(sequence, caller));
        if (Priority.isUrgent(caller.priority())) {
            LockSupport.unpark(thread);
        }
        while (durableSequence < sequence) {
            caller.suspendUninterruptiblyUntil(Coroutine.NEVER);
        }
    }

    private void run() {
        try (disk;
                space;
                writer) {
            Deque<PendingRecord> group = new ArrayDeque<>();
            while (awaitRecords()) {
                long start = Coroutine.nowNanos();
                for (PendingRecord record = newest.get();
                        record != null && record.sequence > durableSequence;
                        record = record.previous) {
                    group.addFirst(record);
                }
                boolean busy = group.size() > 1;
                while (!group.isEmpty()) {
                    durableSequence = writer.write(group);
                    wakeWaiters();
                }
                if (busy) {
                    letGroupGather(Coroutine.nowNanos() - start);
                }
            }
        } catch (Throwable failure) {
            onFailure.accept(failure);
        }
    }

    /**
     * A write costs as much CPU as several statements, so a busy log pauses for part of a write's time, and the next one
     * serves more commits. An urgent waiter ends the pause.
     */
    private static void letGroupGather(long writeNanos) {
        if (writeNanos > SLOW_WRITE_NANOS) {
            LockSupport.parkNanos(Math.min(writeNanos / 2, MAX_PAUSE_NANOS));
        }
    }

    /** Returns false once the log is closed and all is written. */
    private boolean awaitRecords() {
        while (lastSequence() == durableSequence) {
            if (closed) {
                return lastSequence() != durableSequence;
            }
            writerIdle = true;
            if (lastSequence() == durableSequence && !closed) {
                LockSupport.park();
            }
            writerIdle = false;
        }
        return true;
    }

    private void wakeWaiters() {
        for (Iterator<Waiter> all = waiters.iterator(); all.hasNext(); ) {
            Waiter waiter = all.next();
            if (waiter.sequence <= durableSequence) {
                all.remove();
                waiter.coroutine.wake();
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        Threads.join(thread);
    }
}
