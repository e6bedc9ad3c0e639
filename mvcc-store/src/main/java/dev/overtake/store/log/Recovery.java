package dev.overtake.store.log;

import static dev.overtake.store.log.LogFormat.BLOCK_BYTES;
import static dev.overtake.store.log.LogFormat.SEGMENT_BYTES;
import static dev.overtake.store.log.LogFormat.segmentName;

import dev.overtake.store.log.LogFormat.Entry;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the log from its start, cuts off a torn tail, and refuses any other damage without changing a byte. */
final class Recovery {
    private final Disk disk;
    private final DurableLog.Replay replay;
    private final Map<Long, List<InputStream>> unfinished = new HashMap<>();

    /** Stretches past the last good record that are not blank. They must not be taken for records later. */
    private final List<Debris> debris = new ArrayList<>();

    private long sequence;
    private long endSegment = 1;
    private int endOffset = BLOCK_BYTES;

    private record Debris(long segment, int from, int to) {}

    Recovery(Disk disk, DurableLog.Replay replay) {
        this.disk = disk;
        this.replay = replay;
    }

    LogEnd run() throws IOException {
        long[] segments = disk.list().stream()
                .flatMapToLong(name -> LogFormat.segmentNumber(name).stream())
                .sorted()
                .toArray();
        int salt = segments.length == 0 ? new SecureRandom().nextInt() : 0;
        for (int i = 0; i < segments.length; i++) {
            long number = i + 1L;
            if (segments[i] != number) {
                throw new IOException(segmentName(number) + " is missing");
            }
            ByteBuffer segment = disk.read(segmentName(number));
            int itsSalt = LogFormat.saltOf(segment, number);
            if (i > 0 && itsSalt != salt) {
                throw new IOException(segmentName(number) + " belongs to another data folder");
            }
            salt = itsSalt;
            inspectRest(segment, number, replayRecords(segment, number, salt), salt);
        }
        eraseDebris();
        return new LogEnd(sequence, endSegment, endOffset, segments.length, salt);
    }

    /** Replays for as long as the numbers run on, and returns the first block that was not used. */
    private int replayRecords(ByteBuffer segment, long number, int salt) throws IOException {
        int offset = BLOCK_BYTES;
        while (true) {
            Entry entry = LogFormat.recordAt(segment, offset, salt);
            if (entry != null && entry.sequence() == sequence + 1) {
                offset += LogFormat.RECORD_HEADER_BYTES + entry.payload().remaining();
                accept(entry);
                endSegment = number;
                endOffset = LogFormat.roundUpToBlock(offset);
            } else if (offset % BLOCK_BYTES != 0) {
                offset = LogFormat.roundUpToBlock(offset);
            } else {
                return offset;
            }
        }
    }

    private void accept(Entry entry) throws IOException {
        sequence = entry.sequence();
        long message = entry.firstPart() == Log.NO_PART ? sequence : entry.firstPart();
        @Nullable List<InputStream> parts = message == sequence ? new ArrayList<>(1) : unfinished.remove(message);
        if (parts == null) {
            throw new IOException("log record " + sequence + " continues a message that never began");
        }
        byte[] payload = new byte[entry.payload().remaining()];
        entry.payload().get(payload);
        parts.add(new ByteArrayInputStream(payload));
        if (entry.complete()) {
            replay.apply(new SequenceInputStream(Collections.enumeration(parts)));
        } else {
            unfinished.put(message, parts);
        }
    }

    /** Every write begins on a block, so that is where to look for proof that the missing record was durable. */
    private void inspectRest(ByteBuffer segment, long number, int from, int salt) throws IOException {
        ByteBuffer blank = ByteBuffer.allocate(BLOCK_BYTES);
        int debrisEnd = from;
        for (int offset = from; offset < SEGMENT_BYTES; offset += BLOCK_BYTES) {
            Entry entry = LogFormat.recordAt(segment, offset, salt);
            if (entry != null && entry.durableSequence() > sequence) {
                throw new IOException("%s is damaged near offset %d: committed record %d is unreadable"
                        .formatted(segmentName(endSegment), endOffset, sequence + 1));
            }
            if (!segment.slice(offset, BLOCK_BYTES).equals(blank)) {
                debrisEnd = offset + BLOCK_BYTES;
            }
        }
        if (debrisEnd > from) {
            debris.add(new Debris(number, from, debrisEnd));
        }
    }

    private void eraseDebris() throws IOException {
        for (Debris stretch : debris) {
            try (Disk.File file = disk.openSynchronous(segmentName(stretch.segment))) {
                file.write(LogFormat.allocateBlocks(stretch.to - stretch.from), stretch.from);
            }
        }
    }
}
