package dev.overtake.store;

import static dev.overtake.store.Isolation.READ_COMMITTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.store.Pairs.Pair;
import dev.overtake.store.log.LogFull;
import dev.overtake.store.log.MemoryDisk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RecoveryTest {
    private static final Sequence.Range COUNTING = new Sequence.Range(1, 1, Long.MAX_VALUE, false);

    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private MemoryDisk disk = new MemoryDisk();
    private Store store;
    private StoreSession session;
    private Pairs pairs;

    @BeforeEach
    void open() throws IOException {
        store = Store.open(disk, failure::set);
        session = store.connect(Coroutine.onCurrentThread());
        pairs = Pairs.of(session);
    }

    @AfterEach
    void close() {
        session.close();
        store.close();
        assertThat(failure).hasNullValue();
    }

    private void crashAndRecover() throws IOException {
        session.awaitDurable();
        MemoryDisk survivor = disk.copy();
        close();
        disk = survivor;
        open();
    }

    private Transaction begin() {
        return session.begin(READ_COMMITTED);
    }

    private List<Pair> contents() {
        Transaction transaction = begin();
        List<Pair> contents = pairs.read(transaction.snapshot());
        transaction.commit();
        return contents;
    }

    @Test
    void exactlyTheCommittedWritesSurviveAndSlotsAreUsedAgain() throws IOException {
        Random random = new Random(1);
        for (int crash = 0; crash < 5; crash++) {
            for (int i = 0; i < 200; i++) {
                Transaction transaction = begin();
                for (int step = 0; step < 3; step++) {
                    Savepoint savepoint = transaction.savepoint();
                    int key = random.nextInt(20);
                    Pair changed = random.nextBoolean() ? null : new Pair(key, i);
                    if (!pairs.change(transaction, key, _ -> changed)) {
                        pairs.insert(transaction, key, i);
                    }
                    if (random.nextInt(4) == 0) {
                        transaction.rollbackTo(savepoint);
                    }
                }
                if (random.nextInt(4) > 0) {
                    transaction.commit();
                    session.awaitDurable();
                }
                transaction.rollback();
                store.vacuum();
            }
            List<Pair> before = contents();
            pairs.insert(begin(), 99, 99);
            crashAndRecover();
            assertThat(contents()).isEqualTo(before);
        }
        assertThat(pairs.table().heap.slots()).isLessThan(30);
    }

    @Test
    void rowsLargerThanARecordSurviveAndDroppedTablesDoNot() throws IOException {
        Random random = new Random(1);
        List<byte[]> rows = new ArrayList<>();
        Transaction transaction = begin();
        Table kept = transaction.createTable();
        Table dropped = transaction.createTable();
        for (int size : new int[] {0, 3 << 20, 10, 256 << 10, 100_000}) {
            rows.add(new byte[size]);
            random.nextBytes(rows.getLast());
            transaction.insert(kept, rows.getLast());
            transaction.insert(dropped, rows.getLast());
        }
        transaction.dropTable(dropped);
        transaction.commit();
        crashAndRecover();

        Cursor cursor = store.table(kept.id()).scan(begin().snapshot());
        for (byte[] row : rows) {
            assertThat(cursor.next()).isTrue();
            assertThat(cursor.data()).isEqualTo(row);
        }
        assertThat(cursor.next()).isFalse();
        assertThatThrownBy(() -> store.table(dropped.id())).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aSequenceSkipsValuesAfterACrashAndNoneAfterAStop() throws IOException {
        Transaction creator = begin();
        Sequence sequence = creator.createSequence(5);
        assertThat(sequence.next(creator, COUNTING)).isEqualTo(5);
        creator.commit();

        crashAndRecover();
        long afterCrash = store.sequence(sequence.id()).next(begin(), COUNTING);
        assertThat(afterCrash).isGreaterThan(5);

        close();
        open();
        assertThat(store.sequence(sequence.id()).next(begin(), COUNTING)).isEqualTo(afterCrash + 1);
    }

    @Test
    void aReaderOfACommitWaitsForItsFlushAndOthersDoNot() {
        disk.gate.acquireUninterruptibly();
        StoreSession early = store.connect(Coroutine.onCurrentThread());
        Snapshot before = early.begin(READ_COMMITTED).snapshot();
        Transaction writer = begin();
        pairs.insert(writer, 1, 1);
        writer.commit();

        assertThat(pairs.read(before)).isEmpty();
        early.awaitDurable();
        CompletableFuture<List<Pair>> revealed = new CompletableFuture<>();
        Thread reader = Thread.ofPlatform().start(() -> {
            StoreSession late = store.connect(Coroutine.onCurrentThread());
            List<Pair> seen = pairs.read(late.begin(READ_COMMITTED).snapshot());
            late.awaitDurable();
            revealed.complete(seen);
        });
        while (reader.getState() != Thread.State.WAITING && reader.isAlive()) {
            Thread.onSpinWait();
        }
        assertThat(revealed).isNotDone();
        disk.gate.release();
        assertThat(revealed.join()).containsExactly(new Pair(1, 1));
    }

    @Test
    void aCommitThatFindsTheDiskFullLeavesNoTrace() throws IOException {
        disk.full = true;
        Transaction transaction = begin();
        pairs.insert(transaction, 1, 1);
        transaction.insert(transaction.createTable(), new byte[20 << 20]);
        assertThatThrownBy(transaction::commit).isInstanceOf(LogFull.class);
        assertThat(contents()).isEmpty();
        crashAndRecover();
        assertThat(contents()).isEmpty();
    }
}
