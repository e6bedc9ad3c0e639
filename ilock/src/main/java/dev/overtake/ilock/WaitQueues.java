package dev.overtake.ilock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The waiters of one worker, at most one for each of its coroutines. Only those touch it, and none suspends while it
 * does, so it needs no latch.
 */
final class WaitQueues {
    private final IdentityHashMap<Lock, Line> lines = new IdentityHashMap<>();

    void enter(Lock lock, Request request) {
        Line line = lines.computeIfAbsent(lock, _ -> new Line());
        line.queueFor(request.mode()).add(request);
        line.showFronts(lock, request.owner());
    }

    void leave(Lock lock, Request request) {
        Line line = Objects.requireNonNull(lines.get(lock));
        line.queueFor(request.mode()).remove(request);
        line.showFronts(lock, request.owner());
        if (line.shown.isEmpty()) {
            lines.remove(lock);
        }
    }

    /** This worker's waiters for one lock. */
    private static final class Line {
        private final Map<LockMode, SortedSet<Request>> queues = new HashMap<>(4);
        private List<Request> shown = List.of();

        SortedSet<Request> queueFor(LockMode mode) {
            return queues.computeIfAbsent(mode, _ -> new TreeSet<>());
        }

        void showFronts(Lock lock, LockOwner actor) {
            List<Request> retired = shown;
            List<Request> current = fronts();
            if (!current.equals(retired)) {
                lock.update(crowd -> crowd.withFronts(retired, current), actor);
                shown = current;
            }
        }

        /** An insistent request can be admitted when those before it are not, so every one of them is a front. */
        private List<Request> fronts() {
            List<Request> fronts = new ArrayList<>(2);
            for (SortedSet<Request> queue : queues.values()) {
                for (Request request : queue) {
                    fronts.add(request);
                    if (!request.insistent()) {
                        break;
                    }
                }
            }
            return fronts;
        }
    }
}
