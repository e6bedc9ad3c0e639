package dev.overtake.store.log;

import dev.overtake.coroutine.Coroutine;

/**
 * Orders records and makes them durable. Records are numbered from 1 without gaps, and become durable in that order.
 * Any thread may call any method.
 */
public interface Log extends AutoCloseable {
    /** The most that one record carries. A longer message is sent as parts, between which others can pass. */
    int MAX_PAYLOAD_BYTES = 256 * 1024;

    /** The {@code firstPart} of a record that begins a message. */
    long NO_PART = 0;

    /**
     * Sets space aside for one record, waiting for it if need be. The caller must then append that record.
     *
     * @throws LogFull if the disk has no room
     */
    void reserve(int payloadBytes, Coroutine caller);

    /**
     * Gives a reserved record its number. This neither waits nor fails.
     *
     * @param firstPart the number of the first record of the same message, or {@link #NO_PART}
     * @param complete whether the message ends here. Recovery ignores a message that never does.
     */
    long append(byte[] payload, long firstPart, boolean complete);

    long lastSequence();

    long durableSequence();

    /** Suspends until the given record is durable, ignoring interruptions. */
    void awaitDurable(long sequence, Coroutine caller);

    /** Makes all records durable. Nothing may be appended from here on. */
    @Override
    void close();
}
