package dev.overtake.store.log;

import static dev.overtake.store.log.LogFormat.BLOCK_BYTES;
import static dev.overtake.store.log.LogFormat.SEGMENT_BYTES;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.coroutine.Threads;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Prepares blank segments ahead of the writer, on a thread of its own, and rations their space. A record is appended
 * only once its space exists on disk, so a full disk fails a commit before anything of it is visible.
 */
final class LogSpace implements AutoCloseable {
    /** The end of a segment that a record may not fit into. It is not rationed until the writer has passed it. */
    static final int SEGMENT_SLACK_BYTES = LogFormat.worstCaseBytes(Log.MAX_PAYLOAD_BYTES);

    private static final Logger LOG = LoggerFactory.getLogger(LogSpace.class);
    private static final String UNFINISHED_SEGMENT = "segment.tmp";
    private static final int LOW_WATER_BYTES = SEGMENT_BYTES / 2;

    /** Small, because a commit's write may queue behind one of these. */
    private static final int FILL_BYTES = 256 * 1024;

    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Disk disk;
    private final int salt;
    private final AtomicLong freeBytes = new AtomicLong();
    private final ByteBuffer zeros = LogFormat.allocateBlocks(FILL_BYTES);
    private final Thread thread = Thread.ofPlatform().name("log-space").daemon().unstarted(this::keepAhead);
    private long lastSegment;
    private volatile @Nullable IOException failure;
    private volatile boolean closed;

    LogSpace(Disk disk, LogEnd end) throws IOException {
        this.disk = disk;
        this.salt = end.salt();
        this.lastSegment = end.lastSegment();
        if (lastSegment == 0) {
            addSegment();
        } else {
            long blankSegments = lastSegment - end.segment();
            freeBytes.set(usableBytes(end.offset()) + blankSegments * usableBytes(BLOCK_BYTES));
        }
        thread.start();
    }

    private static int usableBytes(int offset) {
        return SEGMENT_BYTES - SEGMENT_SLACK_BYTES - offset;
    }

    void reserve(int bytes, Coroutine caller) {
        while (true) {
            long free = freeBytes.get();
            if (free < bytes) {
                IOException cause = failure;
                if (cause != null) {
                    throw new LogFull(cause);
                }
                LockSupport.unpark(thread);
                caller.sleep(POLL_NANOS);
            } else if (freeBytes.compareAndSet(free, free - bytes)) {
                if (free >= LOW_WATER_BYTES && free - bytes < LOW_WATER_BYTES) {
                    LockSupport.unpark(thread);
                }
                return;
            }
        }
    }

    /** Takes back space that was set aside and not needed. */
    void refund(long bytes) {
        freeBytes.addAndGet(bytes);
    }

    private void keepAhead() {
        while (!closed) {
            if (freeBytes.get() >= LOW_WATER_BYTES) {
                LockSupport.park();
                continue;
            }
            try {
                addSegment();
                failure = null;
            } catch (IOException e) {
                if (failure == null) {
                    LOG.warn("The log cannot grow, so writes will soon be refused: {}", e.getMessage());
                }
                failure = e;
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }

    private void addSegment() throws IOException {
        try {
            try (Disk.File file = disk.create(UNFINISHED_SEGMENT)) {
                LogFormat.putSegmentHeader(zeros.clear(), salt, lastSegment + 1);
                for (int offset = 0; offset < SEGMENT_BYTES; offset += FILL_BYTES) {
                    file.write(zeros, offset);
                    zeros.clear().put(0, new byte[BLOCK_BYTES]);
                }
                file.force();
            }
            disk.rename(UNFINISHED_SEGMENT, LogFormat.segmentName(lastSegment + 1));
        } finally {
            disk.deleteIfExists(UNFINISHED_SEGMENT);
        }
        lastSegment++;
        freeBytes.addAndGet(usableBytes(BLOCK_BYTES));
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        Threads.join(thread);
    }
}
