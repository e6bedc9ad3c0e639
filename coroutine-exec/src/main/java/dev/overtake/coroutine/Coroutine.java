package dev.overtake.coroutine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread of control that can be suspended, preempted and interrupted, and that resumes where it stopped.
 *
 * <p>Only the coroutine itself may call its methods, except for those that say "any thread".
 */
public abstract class Coroutine {
    /** A deadline that never comes. */
    public static final long NEVER = Long.MAX_VALUE;

    /** The {@link #workerIndex} of a coroutine that has a thread to itself. */
    public static final int NO_WORKER = -1;

    /** Reading the clock costs as much as scanning a row, so only one point in this many does it. */
    private static final int POINTS_PER_CHECK = 32;

    private static final long CLOCK_ORIGIN = System.nanoTime();
    private static final VarHandle INTERRUPTION = Handles.field(MethodHandles.lookup(), "interruption");

    private volatile int priority = Priority.NORMAL;
    private volatile @Nullable RuntimeException interruption;
    private int pointsUntilCheck = POINTS_PER_CHECK;
    private long deadlineNanos = NEVER;
    private @Nullable Supplier<? extends RuntimeException> deadlineError;

    /** A coroutine for the calling thread, which simply blocks when it suspends: for start-up, chores and tests. */
    public static Coroutine onCurrentThread() {
        return new ThreadCoroutine(Thread.currentThread());
    }

    /** The clock of all deadlines. It starts at zero, so its readings compare as plain numbers. */
    public static long nowNanos() {
        return System.nanoTime() - CLOCK_ORIGIN;
    }

    /** Any thread. */
    public final int priority() {
        return priority;
    }

    public final void setPriority(int level) {
        if (priority != Objects.checkIndex(level, Priority.LEVELS)) {
            priority = level;
        }
    }

    /**
     * Lets more deserving work run, and throws if this coroutine was interrupted or is past its deadline. Whatever can
     * run long calls this once a row, or every microsecond or so, and never while it holds a latch.
     */
    public final void preemptionPoint() {
        if (--pointsUntilCheck <= 0) {
            pointsUntilCheck = POINTS_PER_CHECK;
            long now = nowNanos();
            offerWorker(now);
            throwIfInterrupted(now);
        }
    }

    /** A preemption point for work that must run to its end, such as a rollback. It never throws. */
    public final void uninterruptiblePoint() {
        if (--pointsUntilCheck <= 0) {
            pointsUntilCheck = POINTS_PER_CHECK;
            offerWorker(nowNanos());
        }
    }

    /**
     * Waits for {@link #wake}, or until the given time. It may return early, so call it in a loop that tests the
     * awaited condition. Throws if this coroutine was interrupted or is past its deadline.
     */
    public final void suspendUntil(long wakeNanos) {
        throwIfInterrupted();
        park(Math.min(wakeNanos, deadlineNanos));
    }

    /** Like {@link #suspendUntil}, for a wait that cannot be given up. It never throws. */
    public final void suspendUninterruptiblyUntil(long wakeNanos) {
        park(wakeNanos);
    }

    /** Lets the given time pass. Throws if this coroutine is interrupted or reaches its deadline first. */
    public final void sleep(long nanos) {
        long now = nowNanos();
        long wakeNanos = now + Math.min(nanos, NEVER - now);
        while (nowNanos() < wakeNanos) {
            suspendUntil(wakeNanos);
        }
    }

    /** Any thread. Ends the current suspension or, if there is none, the next one. */
    public abstract void wake();

    /** Any thread. Makes the next preemption point or interruptible wait throw {@code reason}, once. */
    public final void interrupt(RuntimeException reason) {
        interruption = reason;
        wake();
    }

    /** Forgets an interruption that came too late for the work that it was meant for. */
    public final void clearInterruption() {
        if (interruption != null) {
            interruption = null;
        }
    }

    /** Arranges an interruption for the given time of {@link #nowNanos}. */
    public final void setDeadline(long nanos, Supplier<? extends RuntimeException> error) {
        deadlineNanos = nanos;
        deadlineError = error;
    }

    public final void clearDeadline() {
        deadlineNanos = NEVER;
    }

    /** Throws if this coroutine was interrupted or is past its deadline. */
    public final void throwIfInterrupted() {
        throwIfInterrupted(deadlineNanos == NEVER ? 0 : nowNanos());
    }

    /** For the worker, while this coroutine is not running. */
    final boolean hasReasonToThrow(long now) {
        return interruption != null || now >= deadlineNanos;
    }

    private void throwIfInterrupted(long now) {
        if (interruption != null) {
            throw (RuntimeException) INTERRUPTION.getAndSet(this, (RuntimeException) null);
        }
        if (now >= deadlineNanos) {
            clearDeadline();
            throw Objects.requireNonNull(deadlineError).get();
        }
    }

    /** Has the worker's event loop run as soon as this coroutine stops, rather than after its other runnable ones. */
    public void expediteOutput() {}

    /** The worker that runs this coroutine, or {@link #NO_WORKER}. Coroutines of one worker never run at once. */
    public abstract int workerIndex();

    /** Gives up the CPU until a wake-up or the given time, which may be {@link #NEVER}. */
    protected abstract void park(long wakeNanos);

    /** Gives up the CPU for a while if other work has a better claim to it. */
    protected abstract void offerWorker(long nowNanos);
}
