package dev.overtake.ilock;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * A lock in {@link TableLockMode}s that very many hold weakly at once, such as a table's.
 *
 * <p>While nobody wants it strongly, weak holders only read it, and keep a {@link PrivateHold}. A strong request raises
 * the count here and then exposes every private hold that it finds; a weak one publishes its hold and then reads the
 * count. Whichever comes second sees the other.
 */
public class SharedLock extends Lock {
    /** The strong holds, and the strong requests under way. */
    final AtomicInteger strongClaims = new AtomicInteger();
}
