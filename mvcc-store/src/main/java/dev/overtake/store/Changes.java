package dev.overtake.store;

import dev.overtake.coroutine.Coroutine;
import java.util.ArrayList;
import java.util.List;

/** The steps of one transaction in order, which serve as both its undo log and the source of its redo. */
final class Changes {
    private final Store store;
    private final Coroutine coroutine;
    private final List<Change> steps = new ArrayList<>();
    private boolean onlyWrites = true;

    Changes(Store store, Coroutine coroutine) {
        this.store = store;
        this.coroutine = coroutine;
    }

    int size() {
        return steps.size();
    }

    void add(Change step) {
        steps.add(step);
        onlyWrites &= step instanceof Change.Write;
    }

    /** Undoes all but the first {@code size} steps, newest first. */
    void undoTo(int size) {
        List<Change> undone = steps.subList(size, steps.size());
        for (Change step : undone.reversed()) {
            step.undo(store);
            coroutine.uninterruptiblePoint();
        }
        // Only now are the chains short again: each removal of an index entry reads its row's whole chain.
        for (Change step : undone) {
            if (step instanceof Change.Write write) {
                write.cleanUp();
                coroutine.uninterruptiblePoint();
            }
        }
        undone.clear();
    }

    /** Does all of the logging that can wait or fail, and returns the message, ready to send. */
    RedoMessage reserveInLog() {
        RedoMessage message = new RedoMessage(store.log, coroutine);
        for (Change step : steps) {
            Redo redo = step.redo();
            if (redo != null) {
                message.add(redo);
            }
            coroutine.preemptionPoint();
        }
        if (!message.isEmpty()) {
            message.reserve();
        }
        return message;
    }

    /** Completes a commit that has just become visible. The steps then belong to the vacuum. */
    void finish(long timestamp) {
        if (!onlyWrites) {
            // Without a pause: whoever sees the transaction's rows expects to see its tables too.
            steps.forEach(step -> step.commit(store));
        }
        boolean leavesGarbage = false;
        for (Change step : steps) {
            if (step instanceof Change.Write write) {
                leavesGarbage |= write.version().older() != null;
                write.version().settle(timestamp);
                coroutine.uninterruptiblePoint();
            }
        }
        if (leavesGarbage) {
            store.vacuum.schedule(timestamp, steps);
        }
    }
}
