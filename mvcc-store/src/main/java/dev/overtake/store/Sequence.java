package dev.overtake.store;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.store.log.Log;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A durable counter that no rollback moves back. It logs a position some steps ahead and then gives out the values up
 * to there, so a crash may skip values but never repeats one.
 */
public final class Sequence {
    private static final int STEPS_AHEAD = 32;

    private final long id;

    // Guarded by this object's monitor, which also keeps the log's records in the order of the moves.
    private Position position;
    private @Nullable Range loggedRange;
    private int loggedSteps;
    private long loggedAt;

    /** The latest value; or, if it is not {@code used}, the next one. */
    record Position(long value, boolean used) {}

    /** How a sequence steps, and between which bounds. */
    public record Range(long increment, long min, long max, boolean cycle) {
        private @Nullable Position after(Position position) {
            if (!position.used) {
                return new Position(position.value, true);
            }
            long next = position.value + increment;
            boolean inRange =
                    increment > 0 ? next > position.value && next <= max : next < position.value && next >= min;
            if (inRange) {
                return new Position(next, true);
            }
            return cycle ? new Position(increment > 0 ? min : max, true) : null;
        }
    }

    /** The sequence has reached its bound, and does not cycle. */
    public static final class Exhausted extends RuntimeException {
        Exhausted() {
            super("sequence exhausted", null, false, false);
        }
    }

    Sequence(long id, Position position) {
        this.id = id;
        this.position = position;
    }

    /** Names this sequence across restarts. */
    public long id() {
        return id;
    }

    public long next(Transaction transaction, Range range) {
        while (true) {
            synchronized (this) {
                Position next = range.after(position);
                if (next == null) {
                    throw new Exhausted();
                }
                if (loggedSteps > 0 && range.equals(loggedRange)) {
                    loggedSteps--;
                    position = next;
                    transaction.observe(loggedAt);
                    return next.value;
                }
            }
            move(transaction.log(), transaction.coroutine(), () -> lookAhead(range));
        }
    }

    /** Makes {@code value} the latest value if it is {@code used}, and otherwise the next one. */
    public void set(Transaction transaction, long value, boolean used) {
        transaction.observe(move(transaction.log(), transaction.coroutine(), () -> stopAt(new Position(value, used))));
    }

    /** Logs the true position, so that a clean restart skips nothing. */
    void close(Log log, Coroutine coroutine) {
        if (isLoggedAhead()) {
            move(log, coroutine, () -> stopAt(position));
        }
    }

    private synchronized boolean isLoggedAhead() {
        return loggedSteps > 0;
    }

    private Position stopAt(Position target) {
        position = target;
        loggedSteps = 0;
        return target;
    }

    private Position lookAhead(Range range) {
        Position ahead = position;
        loggedRange = range;
        for (loggedSteps = 0; loggedSteps < STEPS_AHEAD; loggedSteps++) {
            Position next = range.after(ahead);
            if (next == null) {
                break;
            }
            ahead = next;
        }
        return ahead;
    }

    /** Logs the position that {@code change} returns. The reservation may suspend, so it is outside the monitor. */
    private long move(Log log, Coroutine coroutine, Supplier<Position> change) {
        ByteBuffer buffer = ByteBuffer.allocate(Redo.MAX_OVERHEAD_BYTES);
        log.reserve(buffer.capacity(), coroutine);
        synchronized (this) {
            new Redo.MoveSequence(id, change.get()).writeTo(buffer);
            loggedAt = log.append(Arrays.copyOf(buffer.array(), buffer.position()), Log.NO_PART, true);
            return loggedAt;
        }
    }
}
