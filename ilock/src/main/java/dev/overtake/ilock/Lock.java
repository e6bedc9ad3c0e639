package dev.overtake.ilock;

import dev.overtake.coroutine.Handles;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One word that says who holds something and who is next. A record extends this, to carry its lock in its header. */
public class Lock {
    private static final VarHandle STATE = Handles.field(MethodHandles.lookup(), "state");

    /** Null when free. An immutable value, so a word that has changed and changed back means what it meant. */
    private volatile @Nullable LockState state;

    final @Nullable LockState state() {
        return state;
    }

    /** For changes between free and one holder, in which there is nobody to wake. */
    final boolean compareAndSet(@Nullable LockState expected, @Nullable LockState next) {
        return STATE.compareAndSet(this, expected, next);
    }

    /** Changes the word, and wakes the fronts that it then admits, {@code actor} aside. */
    final boolean replace(@Nullable LockState expected, Crowd next, LockOwner actor) {
        if (!compareAndSet(expected, next.simplest())) {
            return false;
        }
        next.wakeAdmitted(actor);
        return true;
    }

    final void update(UnaryOperator<Crowd> change, LockOwner actor) {
        LockState seen;
        do {
            seen = state;
        } while (!replace(seen, change.apply(Crowd.of(seen)), actor));
    }
}
