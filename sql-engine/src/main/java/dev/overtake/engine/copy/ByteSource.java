package dev.overtake.engine.copy;

/** The data of a COPY, in pieces that may end anywhere. */
public interface ByteSource {
    /** Waits for some bytes and returns their number, or -1 when the client has finished. It throws if it gave up. */
    int read(byte[] into, int offset, int length);
}
