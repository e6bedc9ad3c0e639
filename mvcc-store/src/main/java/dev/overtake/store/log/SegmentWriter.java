package dev.overtake.store.log;

import static dev.overtake.store.log.LogFormat.BLOCK_BYTES;
import static dev.overtake.store.log.LogFormat.SEGMENT_BYTES;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Deque;

/** Lays records into segments, as many to a write as fit. Only the log's thread uses it. */
final class SegmentWriter implements Closeable {
    private static final int MAX_WRITE_BYTES = 1 << 20;
    private static final byte[] PADDING = new byte[BLOCK_BYTES];

    private final Disk disk;
    private final LogSpace space;
    private final int salt;
    private final ByteBuffer buffer = LogFormat.allocateBlocks(MAX_WRITE_BYTES);
    private Disk.File file;
    private long segment;
    private int offset;

    SegmentWriter(Disk disk, LogSpace space, LogEnd end) throws IOException {
        this.disk = disk;
        this.space = space;
        this.salt = end.salt();
        this.segment = end.segment();
        this.offset = end.offset();
        this.file = disk.openSynchronous(LogFormat.segmentName(segment));
        // The last process may have died inside a write that recovery could read but that was not yet durable.
        file.force();
    }

    /** Takes one write's worth of records off the queue, makes them durable, and returns the last one's number. */
    long write(Deque<PendingRecord> records) throws IOException {
        if (LogFormat.worstCaseBytes(records.getFirst().payload().length) > SEGMENT_BYTES - offset) {
            nextSegment();
        }
        buffer.clear().limit(Math.min(MAX_WRITE_BYTES, SEGMENT_BYTES - offset));
        long durable = records.getFirst().sequence - 1;
        long last = durable;
        long reserved = 0;
        while (!records.isEmpty()
                && LogFormat.RECORD_HEADER_BYTES + records.getFirst().payload().length <= buffer.remaining()) {
            PendingRecord record = records.removeFirst();
            LogFormat.putRecord(buffer, salt, record, durable);
            reserved += LogFormat.worstCaseBytes(record.payload().length);
            last = record.sequence;
            record.markWritten();
        }
        int bytes = LogFormat.roundUpToBlock(buffer.position());
        buffer.put(PADDING, 0, bytes - buffer.position());
        file.write(buffer.flip(), offset);
        offset += bytes;
        space.refund(reserved - bytes);
        return last;
    }

    private void nextSegment() throws IOException {
        file.close();
        file = disk.openSynchronous(LogFormat.segmentName(++segment));
        space.refund(LogSpace.SEGMENT_SLACK_BYTES - (SEGMENT_BYTES - offset));
        offset = BLOCK_BYTES;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
