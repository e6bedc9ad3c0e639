package dev.overtake.store.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.coroutine.Coroutine;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurableLogTest {
    private static final String LARGE = "x".repeat(Log.MAX_PAYLOAD_BYTES);

    private final MemoryDisk disk = new MemoryDisk();
    private final List<String> replayed = new ArrayList<>();
    private final CompletableFuture<Throwable> failure = new CompletableFuture<>();

    private DurableLog open(Disk on) throws IOException {
        replayed.clear();
        return DurableLog.open(
                on, message -> replayed.add(new String(message.readAllBytes(), UTF_8)), failure::complete);
    }

    private List<String> recover(Disk from) throws IOException {
        open(from).close();
        return replayed;
    }

    private static long append(Log log, String text, long firstPart, boolean complete) {
        log.reserve(text.length(), Coroutine.onCurrentThread());
        return log.append(text.getBytes(UTF_8), firstPart, complete);
    }

    private static void commit(Log log, String... texts) {
        for (String text : texts) {
            log.awaitDurable(append(log, text, Log.NO_PART, true), Coroutine.onCurrentThread());
        }
    }

    @Test
    void messagesComeBackInOrderAcrossSegmentsAndRestarts(@TempDir Path folder) throws IOException {
        List<String> written = new ArrayList<>();
        for (int run = 0; run < 3; run++) {
            try (Log log = open(FolderDisk.open(folder))) {
                assertThat(replayed).isEqualTo(written);
                for (int i = 0; i < 50; i++) {
                    written.add(run + "/" + i + LARGE.substring(100 + 977 * i));
                    commit(log, written.getLast());
                }
            }
        }
        assertThat(recover(FolderDisk.open(folder))).isEqualTo(written);
        assertThat(folder.resolve(LogFormat.segmentName(3))).exists();
    }

    @Test
    void othersPassBetweenThePartsOfAMessageAndAnUnfinishedOneIsIgnored() throws IOException {
        try (Log log = open(disk)) {
            long first = append(log, "a", Log.NO_PART, false);
            append(log, "never finished", Log.NO_PART, false);
            commit(log, "urgent");
            append(log, "b", first, false);
            append(log, "c", first, true);
        }
        assertThat(recover(disk)).containsExactly("urgent", "abc");
    }

    @Test
    void whatGathersDuringOneWriteSharesTheNext() throws IOException {
        try (Log log = open(disk)) {
            holdUpAfter(log, "first");
            for (int i = 0; i < 10; i++) {
                append(log, "more", Log.NO_PART, true);
            }
            assertThat(log.durableSequence()).isZero();
            disk.gate.release();
        }
        disk.blank(1, 2);
        assertThat(recover(disk)).containsExactly("first");
    }

    private void holdUpAfter(Log log, String text) {
        disk.gate.acquireUninterruptibly();
        append(log, text, Log.NO_PART, true);
        while (!disk.gate.hasQueuedThreads()) {
            Thread.onSpinWait();
        }
    }

    @Test
    void aTornWriteIsCutAndWhatSurvivedOfItNeverComesBack() throws IOException {
        String wholeBlock = "t".repeat(LogFormat.BLOCK_BYTES - LogFormat.RECORD_HEADER_BYTES);
        try (Log log = open(disk)) {
            holdUpAfter(log, "kept");
            append(log, wholeBlock, Log.NO_PART, true);
            append(log, "written, but after the tear", Log.NO_PART, true);
            disk.gate.release();
        }
        disk.blank(1, 2);
        try (Log log = open(disk)) {
            assertThat(replayed).containsExactly("kept");
            commit(log, "new");
        }
        assertThat(recover(disk)).containsExactly("kept", "new");
    }

    @Test
    void damageBeforeALaterWriteIsRefusedAndNothingIsChanged() throws IOException {
        try (Log log = open(disk)) {
            commit(log, "one", "two", "three");
        }
        byte[] segment = disk.files.get(LogFormat.segmentName(1));
        segment[2 * LogFormat.BLOCK_BYTES + LogFormat.RECORD_HEADER_BYTES] ^= 1;
        byte[] before = segment.clone();
        assertThatThrownBy(() -> open(disk)).hasMessageContainingAll("000000000001.log", "offset 8192", "record 2");
        assertThat(ByteBuffer.wrap(segment)).isEqualTo(ByteBuffer.wrap(before));
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        open(disk).close();
        ByteBuffer.wrap(disk.files.get(LogFormat.segmentName(1))).putInt(8, LogFormat.VERSION + 1);
        assertThatThrownBy(() -> open(disk)).hasMessageContaining("has format 2");
    }

    @Test
    void aFullDiskFailsTheReservationAndLosesNothing() throws IOException {
        long accepted;
        try (Log log = open(disk)) {
            disk.full = true;
            assertThatThrownBy(() -> {
                        while (true) {
                            commit(log, LARGE);
                        }
                    })
                    .isInstanceOf(LogFull.class);
            accepted = log.lastSequence();
        }
        assertThat(recover(disk)).isNotEmpty().hasSize((int) accepted);
        assertThat(failure).isNotDone();
    }

    @Test
    void aFailedWriteIsReportedAndNeverAcknowledged() throws IOException {
        try (Log log = open(disk)) {
            disk.broken = true;
            append(log, "lost", Log.NO_PART, true);
            assertThat(failure.join()).hasMessage("Input/output error");
            assertThat(log.durableSequence()).isZero();
        }
    }

    @Test
    void aFolderServesOneLogAtATime(@TempDir Path folder) throws IOException {
        try (Disk _ = FolderDisk.open(folder)) {
            assertThatThrownBy(() -> FolderDisk.open(folder)).hasMessage("another server is using it");
        }
        FolderDisk.open(folder).close();
    }
}
