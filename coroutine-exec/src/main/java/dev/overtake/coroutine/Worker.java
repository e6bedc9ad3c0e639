package dev.overtake.coroutine;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One thread that takes turns between an event loop and the coroutines that serve its sockets.
 *
 * <p>The thread itself runs only the loop in {@link #run}, which takes no lock: it would never get one that a suspended
 * coroutine of its own holds or is next in line for. That is why the event loop is a coroutine too.
 *
 * <p>A coroutine must not start a virtual thread, which would inherit its place on the worker.
 */
public final class Worker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    /** Coroutines run on this stack, and SQL nests deeply. */
    private static final long STACK_BYTES = 16L << 20;

    private static final int POLLING = -1;
    private static final int PARKED = -2;

    final Doorbell doorbell = new Doorbell();

    private final int index;
    private final boolean carries;
    private final Poller poller;
    private final Thread thread;
    private final WorkerCoroutine eventLoop;
    private final AtomicInteger coroutines = new AtomicInteger();

    /** Coroutines that have become runnable, newest first. Each is here at most once. */
    private final AtomicReference<@Nullable WorkerCoroutine> inbox = new AtomicReference<>();

    /** The priority of the running coroutine, or {@link #POLLING} or {@link #PARKED}. */
    private volatile int activity;

    private volatile boolean closing;
    private volatile boolean stopped;

    // Touched only on the worker's thread, or by the coroutine that it is running.
    private final RunQueue runQueue = new RunQueue();
    private boolean eventLoopRunnable;
    private long pollDueNanos;

    private Worker(int index, Poller poller, boolean carries) {
        this.index = index;
        this.poller = poller;
        this.carries = carries;
        this.thread = Thread.ofPlatform()
                .name("worker-" + index)
                .daemon()
                .stackSize(STACK_BYTES)
                .uncaughtExceptionHandler((_, failure) -> Threads.haltProcess(failure))
                .unstarted(this::run);
        this.eventLoop = new WorkerCoroutine(
                this, (carrier, body) -> stack(Thread.ofPlatform(), "poller-" + index, carrier, body), _ -> pollLoop());
    }

    /** Starts a worker. Workers whose coroutines share locks must have different indexes. */
    public static Worker start(int index, Poller poller) {
        if (index == 0 && !CarriedThread.isSupported()) {
            LOG.warn("Statements will run slowly, on the JDK's own scheduler. "
                    + "Use JDK 25 with --add-opens java.base/java.lang=ALL-UNNAMED.");
        }
        return start(index, poller, CarriedThread.isSupported());
    }

    static Worker start(int index, Poller poller, boolean carries) {
        Worker worker = new Worker(index, poller, carries);
        worker.eventLoop.start();
        worker.thread.start();
        return worker;
    }

    /** Any thread. Starts a coroutine. */
    public Coroutine spawn(String name, int priority, Consumer<Coroutine> body) {
        coroutines.incrementAndGet();
        WorkerCoroutine coroutine =
                new WorkerCoroutine(this, (carrier, task) -> stack(Thread.ofVirtual(), name, carrier, task), self -> {
                    try {
                        body.accept(self);
                    } finally {
                        coroutines.decrementAndGet();
                    }
                });
        coroutine.setPriority(priority);
        coroutine.start();
        return coroutine;
    }

    /** Any thread. How many coroutines have been spawned and have not ended. */
    public int load() {
        return coroutines.get();
    }

    int index() {
        return index;
    }

    private Continuation stack(Thread.Builder fallback, String name, Executor carrier, Runnable body) {
        return carries ? new CarriedThread(name, carrier, body) : new BatonThread(fallback.name(name), carrier, body);
    }

    /** Any thread. The worker announces its activity and then reads the inbox, so one of the two sees the other. */
    void submit(WorkerCoroutine coroutine) {
        WorkerCoroutine newest;
        do {
            newest = inbox.get();
            coroutine.next = newest;
        } while (!inbox.compareAndSet(newest, coroutine));

        int current = activity;
        if (current == PARKED) {
            LockSupport.unpark(thread);
        } else if (coroutine == eventLoop) {
            return;
        } else if (current == POLLING) {
            poller.wakeUp();
        } else if (coroutine.priority() > current) {
            doorbell.ring();
        }
    }

    void pollSoon() {
        pollDueNanos = 0;
    }

    private void run() {
        while (!stopped) {
            long now = Coroutine.nowNanos();
            doorbell.reset(now);
            drainInbox();
            if (eventLoopRunnable && (runQueue.isEmpty() || now >= pollDueNanos)) {
                eventLoopRunnable = false;
                activity = POLLING;
                eventLoop.resume();
                pollDueNanos = Coroutine.nowNanos() + Doorbell.SLICE_NANOS;
                continue;
            }
            WorkerCoroutine next = runQueue.poll(now);
            if (next != null) {
                if (activity != next.priority()) {
                    activity = next.priority();
                }
                next.resume();
                continue;
            }
            activity = PARKED;
            if (inbox.get() == null && !stopped) {
                LockSupport.park();
            }
        }
    }

    private void drainInbox() {
        WorkerCoroutine oldest = null;
        for (WorkerCoroutine rest = inbox.get() == null ? null : inbox.getAndSet(null); rest != null; ) {
            WorkerCoroutine coroutine = rest;
            rest = coroutine.next;
            coroutine.next = oldest;
            oldest = coroutine;
        }
        while (oldest != null) {
            WorkerCoroutine coroutine = oldest;
            oldest = coroutine.next;
            coroutine.next = null;
            if (coroutine == eventLoop) {
                eventLoopRunnable = true;
            } else {
                runQueue.add(coroutine);
            }
        }
    }

    private void pollLoop() {
        try {
            poller.open(() -> inbox.get() == null && runQueue.isEmpty() && !closing);
            while (!closing) {
                poller.poll();
                eventLoop.pause();
            }
            poller.close();
        } catch (Throwable failure) {
            Threads.haltProcess(failure);
        } finally {
            stopped = true;
            LockSupport.unpark(thread);
        }
    }

    /** Closes the poller and ends the thread. Coroutines that have not ended by now never will. */
    @Override
    public void close() {
        closing = true;
        poller.wakeUp();
        Threads.join(thread);
    }
}
