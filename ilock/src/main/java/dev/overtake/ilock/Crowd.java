package dev.overtake.ilock;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The general state of a lock, immutable: its holders, and the fronts of every worker's queues. */
final class Crowd implements LockState {
    private static final Request[] NO_FRONTS = {};
    private static final Crowd EMPTY = new Crowd(new Hold[0], NO_FRONTS);

    private final Hold[] holds;
    private final Request[] fronts;

    private Crowd(Hold[] holds, Request[] fronts) {
        this.holds = holds;
        this.fronts = fronts;
    }

    static Crowd of(@Nullable LockState state) {
        return switch (state) {
            case null -> EMPTY;
            case Hold hold -> new Crowd(new Hold[] {hold}, NO_FRONTS);
            case Crowd crowd -> crowd;
        };
    }

    /** The form to store, so that a lock returns to its fast path when contention ends. */
    @Nullable
    LockState simplest() {
        if (fronts.length > 0 || holds.length > 1) {
            return this;
        }
        return holds.length == 0 ? null : holds[0];
    }

    List<Hold> holds() {
        return Arrays.asList(holds);
    }

    /** Whether the request may take the lock now. */
    boolean admits(Request request) {
        if (hasHolderAgainst(request)) {
            return false;
        }
        if (!request.insistent()) {
            for (Request front : fronts) {
                if (defersTo(request, front)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean defersTo(Request request, Request front) {
        if (front.compareTo(request) >= 0 || !front.mode().conflictsWith(request.mode())) {
            return false;
        }
        return request.mode().queuesStrictly() || front.priority() > request.priority() || !hasHolderAgainst(front);
    }

    private boolean hasHolderAgainst(Request request) {
        for (Hold hold : holds) {
            if (hold.blocks(request.owner(), request.mode())) {
                return true;
            }
        }
        return false;
    }

    void wakeAdmitted(LockOwner actor) {
        for (Request front : fronts) {
            if (front.owner() != actor && admits(front)) {
                front.owner().wake();
            }
        }
    }

    boolean isHeldBy(LockOwner owner) {
        for (Hold hold : holds) {
            if (hold.owner == owner && hold.isLive()) {
                return true;
            }
        }
        return false;
    }

    boolean grants(LockOwner owner, LockMode mode) {
        for (Hold hold : holds) {
            if (hold.owner == owner && hold.mode.covers(mode) && hold.isLive()) {
                return true;
            }
        }
        return false;
    }

    boolean contains(Hold hold) {
        return holds().contains(hold);
    }

    Crowd with(Hold hold) {
        Hold[] more = Arrays.copyOf(holds, holds.length + 1);
        more[holds.length] = hold;
        return new Crowd(more, fronts);
    }

    Crowd without(Hold hold) {
        int index = holds().indexOf(hold);
        if (index < 0) {
            return this;
        }
        Hold[] fewer = Arrays.copyOf(holds, holds.length - 1);
        System.arraycopy(holds, index + 1, fewer, index, fewer.length - index);
        return new Crowd(fewer, fronts);
    }

    /** This state with one worker's fronts replaced. */
    Crowd withFronts(List<Request> retired, List<Request> current) {
        Request[] next = new Request[fronts.length - retired.size() + current.size()];
        int count = 0;
        for (Request front : fronts) {
            if (!retired.contains(front)) {
                next[count++] = front;
            }
        }
        for (Request front : current) {
            next[count++] = front;
        }
        return new Crowd(holds, next);
    }
}
