package dev.overtake.ilock;

import dev.overtake.coroutine.Coroutine;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** A lock owner on a thread of its own, which a test tells what to do next. */
final class Actor implements AutoCloseable {
    private final ExecutorService executor =
            Executors.newSingleThreadExecutor(Thread.ofPlatform().daemon().factory());
    private final Thread thread =
            CompletableFuture.supplyAsync(Thread::currentThread, executor).join();
    private final Coroutine coroutine =
            CompletableFuture.supplyAsync(Coroutine::onCurrentThread, executor).join();
    private final LockOwner owner;

    Actor(LockSpace space) {
        owner = space.newOwner(coroutine);
    }

    Actor at(int priority) {
        coroutine.setPriority(priority);
        return this;
    }

    CompletableFuture<Void> start(Consumer<LockOwner> step) {
        return CompletableFuture.runAsync(() -> step.accept(owner), executor);
    }

    void run(Consumer<LockOwner> step) {
        start(step).join();
    }

    CompletableFuture<Void> startAndExpectToBlock(Consumer<LockOwner> step) {
        CompletableFuture<Void> done = start(step);
        while (!owner.isWaiting() || thread.getState() == Thread.State.RUNNABLE) {
            if (done.isDone()) {
                throw new AssertionError("the step did not block");
            }
            Thread.onSpinWait();
        }
        return done;
    }

    void releaseAll() {
        run(self -> self.releaseTo(0));
    }

    void cancel(RuntimeException reason) {
        coroutine.interrupt(reason);
    }

    @Override
    public void close() {
        executor.shutdown();
    }
}
