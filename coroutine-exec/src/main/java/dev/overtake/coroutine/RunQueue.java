package dev.overtake.coroutine;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The runnable coroutines of one worker, which alone touches it. A higher level always goes first. Within a level, those
 * that were preempted give way to those that have just woken, but still get one slice in every few.
 */
final class RunQueue {
    private static final long LONG_WORK_PERIOD_NANOS = 4 * Doorbell.SLICE_NANOS;

    private final Level[] levels = new Level[Priority.LEVELS];

    /** A bit for each level that is not empty. */
    private int occupied;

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
        Level level = levels[priority];
        WorkerCoroutine next;
        if (level.fresh.isEmpty() || (!level.preempted.isEmpty() && nowNanos >= level.preemptedDueNanos)) {
            next = level.preempted.remove();
            level.preemptedDueNanos = nowNanos + LONG_WORK_PERIOD_NANOS;
        } else {
            next = level.fresh.remove();
        }
        if (level.fresh.isEmpty() && level.preempted.isEmpty()) {
            occupied &= ~(1 << priority);
        }
        return next;
    }
}
