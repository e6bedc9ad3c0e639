package dev.overtake.coroutine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The runnable coroutines of one worker, which alone touches it. A higher level always goes first. Within a level, those
 * that were preempted give way to those that have just woken, but still get one slice in every few.
 */
final class RunQueue {
    private static final long LONG_WORK_PERIOD_NANOS = 4 * Doorbell.SLICE_NANOS;

    private static final long RESCUE_PERIOD_NANOS = 20 * Doorbell.SLICE_NANOS;

    private final Level[] levels = new Level[Priority.LEVELS];

    /** A bit for each level that is not empty. */
    private int occupied;

    private long rescueDueNanos;

    private static final class Level {
        final ArrayDeque<WorkerCoroutine> fresh = new ArrayDeque<>();
        final ArrayDeque<WorkerCoroutine> preempted = new ArrayDeque<>();
        long preemptedDueNanos;
    }

    RunQueue() {
        Arrays.setAll(levels, _ -> new Level());
    }

    boolean isEmpty() {
        return occupied == 0;
    }

    void add(WorkerCoroutine coroutine) {
        int priority = coroutine.priority();
        Level level = levels[priority];
        (coroutine.wasPreempted() ? level.preempted : level.fresh).add(coroutine);
        occupied |= 1 << priority;
    }

    @Nullable
    WorkerCoroutine poll(long nowNanos) {
        if (occupied == 0) {
            return null;
        }
        int priority = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(occupied);
        if (occupied != 1 << priority && nowNanos >= rescueDueNanos) {
            rescueInterrupted(priority, nowNanos);
        }
        Level level = levels[priority];
        WorkerCoroutine next;
        if (level.fresh.isEmpty() || (!level.preempted.isEmpty() && nowNanos >= level.preemptedDueNanos)) {
            next = level.preempted.remove();
            level.preemptedDueNanos = nowNanos + LONG_WORK_PERIOD_NANOS;
        } else {
            next = level.fresh.remove();
        }
        vacateIfEmpty(priority);
        return next;
    }

    /** Lends a turn to those below {@code top} that were cancelled or have timed out, so that they can let go. */
    private void rescueInterrupted(int top, long nowNanos) {
        rescueDueNanos = nowNanos + RESCUE_PERIOD_NANOS;
        Predicate<WorkerCoroutine> rescue =
                coroutine -> coroutine.hasReasonToThrow(nowNanos) && levels[top].fresh.add(coroutine);
        for (int priority = 0; priority < top; priority++) {
            levels[priority].fresh.removeIf(rescue);
            levels[priority].preempted.removeIf(rescue);
            vacateIfEmpty(priority);
        }
    }

    private void vacateIfEmpty(int priority) {
        if (levels[priority].fresh.isEmpty() && levels[priority].preempted.isEmpty()) {
            occupied &= ~(1 << priority);
        }
    }
}
