package dev.overtake.ilock;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Finds and breaks cycles in the wait graph, which is read in place, without stopping anybody.
 *
 * <p>A waiter has a <em>hard</em> edge to each holder that it conflicts with. Unless it insists, it also has a
 * <em>soft</em> edge to every other holder, because it may be queued behind somebody who waits for that one. A cycle with
 * a soft edge is broken by letting that waiter insist; a cycle of hard edges needs a victim.
 *
 * <p>Only the start of a wait can close a cycle, since a new holder is running. Every waiter shows its wait and then
 * searches, so of two that close a cycle together at least one sees all of it. If both do, they pick the same victim.
 */
final class Deadlocks {
    private static final Comparator<Wait> VICTIMS_FIRST = Comparator.<Wait>comparingInt(wait -> wait.request.priority())
            .thenComparingLong(wait -> -wait.request.ticket());

    private Deadlocks() {}

    /** Breaks every cycle that can be reached from a wait that has just begun. */
    static void resolve(Wait start) {
        while (!start.isDoomed()) {
            List<Wait> cycle = findCycle(start);
            if (cycle.isEmpty()) {
                return;
            }
            breakCycle(cycle);
        }
    }

    private static void breakCycle(List<Wait> cycle) {
        for (int i = 0; i < cycle.size(); i++) {
            Wait waiter = cycle.get(i);
            if (!waiter.isBlockedBy(cycle.get((i + 1) % cycle.size()).request.owner())) {
                waiter.insist();
                return;
            }
        }
        // An owner releases nothing while it waits. Every edge was seen between two sightings of the same waits, so
        // there was an instant at which the whole cycle stood.
        if (cycle.stream().allMatch(wait -> wait.request.owner().currentWait() == wait && !wait.isDoomed())) {
            Collections.min(cycle, VICTIMS_FIRST).doom();
        }
    }

    /** A depth-first search. Each wait in the result has an edge to the next, and the last to the first. */
    private static List<Wait> findCycle(Wait start) {
        List<Wait> first = successors(start);
        if (first.isEmpty()) {
            return List.of();
        }
        List<Wait> path = new ArrayList<>(List.of(start));
        Deque<Iterator<Wait>> untried = new ArrayDeque<>(List.of(first.iterator()));
        Set<Wait> entered = new HashSet<>(path);
        Set<Wait> finished = new HashSet<>();
        while (!path.isEmpty()) {
            if (!untried.getLast().hasNext()) {
                untried.removeLast();
                finished.add(path.removeLast());
                continue;
            }
            Wait next = untried.getLast().next();
            if (entered.add(next)) {
                path.add(next);
                untried.add(successors(next).iterator());
            } else if (!finished.contains(next)) {
                return path.subList(path.indexOf(next), path.size());
            }
        }
        return List.of();
    }

    /** The waits of the holders to which {@code wait} has an edge. */
    private static List<Wait> successors(Wait wait) {
        List<Wait> successors = new ArrayList<>();
        Request request = wait.request;
        for (Hold hold : Crowd.of(wait.lock.state()).holds()) {
            Wait theirs = hold.owner.currentWait();
            if (theirs == null || theirs.isDoomed() || hold.owner == request.owner() || !hold.isLive()) {
                continue;
            }
            if (!wait.isInsistent() || hold.blocks(request.owner(), request.mode())) {
                successors.add(theirs);
            }
        }
        return successors;
    }
}
