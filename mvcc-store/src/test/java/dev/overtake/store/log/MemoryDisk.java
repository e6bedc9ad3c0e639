package dev.overtake.store.log;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** A disk whose bytes a test can reach, and that it can fill up, hold up or break. */
public final class MemoryDisk implements Disk {
    final Map<String, byte[]> files = new ConcurrentHashMap<>();
    public volatile boolean full;
    public volatile boolean broken;

    /** Each synchronous write passes through here, so a test that takes the permit holds the log up. */
    public final Semaphore gate = new Semaphore(1);

    /** What a crash at this moment would leave. */
    public MemoryDisk copy() {
        MemoryDisk copy = new MemoryDisk();
        files.forEach((name, bytes) -> copy.files.put(name, bytes.clone()));
        return copy;
    }

    @Override
    public List<String> list() {
        return List.copyOf(files.keySet());
    }

    @Override
    public ByteBuffer read(String name) {
        return ByteBuffer.wrap(files.get(name).clone());
    }

    @Override
    public File create(String name) throws IOException {
        if (full) {
            throw new IOException("No space left on device");
        }
        files.put(name, new byte[LogFormat.SEGMENT_BYTES]);
        return new MemoryFile(files.get(name), new Semaphore(1));
    }

    @Override
    public File openSynchronous(String name) {
        return new MemoryFile(files.get(name), gate);
    }

    @Override
    public void rename(String from, String to) {
        files.put(to, files.remove(from));
    }

    @Override
    public void deleteIfExists(String name) {
        files.remove(name);
    }

    @Override
    public void close() {}

    void blank(long segment, int block) {
        int start = block * LogFormat.BLOCK_BYTES;
        Arrays.fill(files.get(LogFormat.segmentName(segment)), start, start + LogFormat.BLOCK_BYTES, (byte) 0);
    }

    private final class MemoryFile implements File {
        private final byte[] bytes;
        private final Semaphore turnstile;

        MemoryFile(byte[] bytes, Semaphore turnstile) {
            this.bytes = bytes;
            this.turnstile = turnstile;
        }

        @Override
        public void write(ByteBuffer blocks, long position) throws IOException {
            turnstile.acquireUninterruptibly();
            turnstile.release();
            if (broken) {
                throw new IOException("Input/output error");
            }
            blocks.get(bytes, (int) position, blocks.remaining());
        }

        @Override
        public void force() {}

        @Override
        public void close() {}
    }
}
