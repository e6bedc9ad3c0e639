package dev.overtake.store.log;

import dev.overtake.coroutine.Coroutine;
import java.util.concurrent.atomic.AtomicLong;

/** The log of a store that keeps nothing on disk. It only numbers its records. */
public final class VolatileLog implements Log {
    private final AtomicLong last = new AtomicLong();

    @Override
    public void reserve(int payloadBytes, Coroutine caller) {}

    @Override
    public long append(byte[] payload, long firstPart, boolean complete) {
        return last.incrementAndGet();
    }

    @Override
    public long lastSequence() {
        return last.get();
    }

    @Override
    public long durableSequence() {
        return last.get();
    }

    @Override
    public void awaitDurable(long sequence, Coroutine caller) {}

    @Override
    public void close() {}
}
