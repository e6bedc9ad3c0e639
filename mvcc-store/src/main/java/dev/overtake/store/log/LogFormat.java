package dev.overtake.store.log;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of the log. Numbers are big-endian.
 *
 * <p>The log is a series of <em>segments</em>, {@code 000000000001.log} and so on, each of 16 MiB. A segment is filled
 * with zeros before it gets its name, so that writing to it changes no metadata. Its first 4 KiB block begins:
 *
 * <pre>
 *  0  8  "OVERTAKE"
 *  8  4  format version
 * 12  4  salt, chosen at random for the folder
 * 16  8  segment number
 * 24  4  CRC32C of the 24 bytes above
 * </pre>
 *
 * Records follow, and none crosses into the next segment:
 *
 * <pre>
 *  0  4  CRC32C of the rest of the record, XOR the salt, so that no user's data can pass for a record
 *  4  4  length of the payload
 *  8  8  sequence number
 * 16  8  the sequence number that was durable when this record was written
 * 24  8  sequence number of the first part of this record's message, or 0 if this is it
 * 32  1  1 if the message ends here, else 0
 * 33     payload
 * </pre>
 *
 * Each write begins on a fresh block and is padded with zeros, so a torn write cannot harm an earlier record. Only one
 * write is under way at a time. So if record <i>n</i> is unreadable and a later one says that <i>n</i> was durable, the
 * log is damaged; if none says so, <i>n</i> was torn by a crash and was never acknowledged.
 */
final class LogFormat {
    static final int VERSION = 1;
    static final int BLOCK_BYTES = 4096;
    static final int SEGMENT_BYTES = 16 << 20;
    static final int RECORD_HEADER_BYTES = 33;

    private static final long MAGIC = 0x4F56_4552_5441_4B45L;
    private static final int SEGMENT_HEADER_BYTES = 24;
    private static final Pattern SEGMENT_NAME = Pattern.compile("\\d{12}\\.log");

    private LogFormat() {}

    /** A record as read from a segment. */
    record Entry(long sequence, long durableSequence, long firstPart, boolean complete, ByteBuffer payload) {}

    static String segmentName(long number) {
        return String.format(Locale.ROOT, "%012d.log", number);
    }

    static OptionalLong segmentNumber(String name) {
        return SEGMENT_NAME.matcher(name).matches()
                ? OptionalLong.of(Long.parseLong(name, 0, 12, 10))
                : OptionalLong.empty();
    }

    static int roundUpToBlock(int bytes) {
        return (bytes + BLOCK_BYTES - 1) & -BLOCK_BYTES;
    }

    /** The most disk that a record takes: it may have a write to itself. */
    static int worstCaseBytes(int payloadBytes) {
        return roundUpToBlock(RECORD_HEADER_BYTES + payloadBytes);
    }

    /** Zeroed memory, aligned as direct I/O demands. */
    static ByteBuffer allocateBlocks(int bytes) {
        return ByteBuffer.allocateDirect(bytes + BLOCK_BYTES)
                .alignedSlice(BLOCK_BYTES)
                .slice(0, bytes);
    }

    static void putSegmentHeader(ByteBuffer block, int salt, long number) {
        block.putLong(0, MAGIC).putInt(8, VERSION).putInt(12, salt).putLong(16, number);
        block.putInt(SEGMENT_HEADER_BYTES, checksum(block, 0, SEGMENT_HEADER_BYTES));
    }

    /** Checks a segment's header, and returns its salt. */
    static int saltOf(ByteBuffer segment, long number) throws IOException {
        String name = segmentName(number);
        if (segment.limit() < BLOCK_BYTES || segment.getLong(0) != MAGIC) {
            throw new IOException(name + " is not a log segment");
        }
        if (segment.getInt(8) != VERSION) {
            throw new IOException(name + " has format " + segment.getInt(8) + "; this release reads " + VERSION);
        }
        if (segment.getInt(SEGMENT_HEADER_BYTES) != checksum(segment, 0, SEGMENT_HEADER_BYTES)
                || segment.getLong(16) != number
                || segment.limit() != SEGMENT_BYTES) {
            throw new IOException(name + " is damaged: its header or its size is wrong");
        }
        return segment.getInt(12);
    }

    static void putRecord(ByteBuffer out, int salt, PendingRecord record, long durableSequence) {
        int start = out.position();
        out.putInt(0).putInt(record.payload().length).putLong(record.sequence).putLong(durableSequence);
        out.putLong(record.firstPart).put((byte) (record.complete ? 1 : 0)).put(record.payload());
        out.putInt(start, checksum(out, start + Integer.BYTES, out.position()) ^ salt);
    }

    /** The intact record at an offset of a segment, if there is one. */
    static @Nullable Entry recordAt(ByteBuffer segment, int offset, int salt) {
        int room = segment.limit() - offset - RECORD_HEADER_BYTES;
        if (room < 0) {
            return null;
        }
        int length = segment.getInt(offset + 4);
        long sequence = segment.getLong(offset + 8);
        if (sequence <= 0 || length < 0 || length > Math.min(room, Log.MAX_PAYLOAD_BYTES)) {
            return null;
        }
        int payload = offset + RECORD_HEADER_BYTES;
        if (segment.getInt(offset) != (checksum(segment, offset + Integer.BYTES, payload + length) ^ salt)) {
            return null;
        }
        return new Entry(
                sequence,
                segment.getLong(offset + 16),
                segment.getLong(offset + 24),
                segment.get(offset + 32) == 1,
                segment.slice(payload, length));
    }

    private static int checksum(ByteBuffer bytes, int from, int to) {
        CRC32C crc = new CRC32C();
        crc.update(bytes.slice(from, to - from));
        return (int) crc.getValue();
    }
}
