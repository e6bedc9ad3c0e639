package dev.overtake.coroutine;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A coroutine that shares a worker with others. */
final class WorkerCoroutine extends Coroutine {
    private final Worker worker;
    private final Continuation continuation;

    /** Remembers a wake-up, as the thread's own permit cannot: any lock of the JDK's may use that up. */
    private volatile boolean woken;

    private boolean preempted;
    private @Nullable Runnable resumption;

    /** The link of the worker's inbox. */
    @Nullable
    WorkerCoroutine next;

    WorkerCoroutine(Worker worker, BiFunction<Executor, Runnable, Continuation> stack, Consumer<Coroutine> body) {
        this.worker = worker;
        this.continuation = stack.apply(this::becomeRunnable, () -> body.accept(this));
    }

    void start() {
        continuation.thread().start();
    }

    private void becomeRunnable(Runnable task) {
        resumption = task;
        worker.submit(this);
    }

    /** Runs this coroutine, on the worker's thread, up to its next stop. */
    void resume() {
        Objects.requireNonNull(resumption).run();
    }

    boolean wasPreempted() {
        return preempted;
    }

    void pause() {
        preempted = true;
        continuation.pause();
        preempted = false;
    }

    @Override
    public void wake() {
        if (!woken) {
            woken = true;
            LockSupport.unpark(continuation.thread());
        }
    }

    @Override
    public void expediteOutput() {
        worker.pollSoon();
    }

    @Override
    public int workerIndex() {
        return worker.index();
    }

    @Override
    protected void park(long wakeNanos) {
        if (!woken) {
            continuation.park(wakeNanos);
        }
        woken = false;
    }

    @Override
    protected void offerWorker(long nowNanos) {
        if (worker.doorbell.isRinging(nowNanos)) {
            pause();
        }
    }
}
