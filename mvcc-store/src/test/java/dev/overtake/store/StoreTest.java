package dev.overtake.store;

import static dev.overtake.store.Isolation.READ_COMMITTED;
import static dev.overtake.store.Isolation.REPEATABLE_READ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.ilock.LockFailure;
import dev.overtake.ilock.RowLockMode;
import dev.overtake.store.Pairs.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StoreTest {
    private final Store store = Store.inMemory();
    private final StoreSession alice = connect();
    private final StoreSession bob = connect();
    private final Pairs pairs = Pairs.of(alice);

    private StoreSession connect() {
        return store.connect(Coroutine.onCurrentThread());
    }

    @AfterEach
    void close() {
        store.close();
    }

    private void commit(Consumer<Transaction> work) {
        Transaction transaction = alice.begin(READ_COMMITTED);
        work.accept(transaction);
        transaction.commit();
    }

    private static int versions(Row row) {
        int count = 0;
        for (Version version = row.head(); version != null; version = version.older()) {
            count++;
        }
        return count;
    }

    @Test
    void everySnapshotKeepsItsViewThroughWritesRollbacksAndCleanUp() {
        Random random = new Random(1);
        Map<Integer, Integer> committed = new TreeMap<>();
        Transaction reader = bob.begin(READ_COMMITTED);
        List<Map.Entry<Snapshot, List<Pair>>> views = new ArrayList<>();
        for (int round = 0; round < 1500; round++) {
            Transaction writer = alice.begin(READ_COMMITTED);
            Map<Integer, Integer> model = new TreeMap<>(committed);
            for (int step = random.nextInt(6); step > 0; step--) {
                Savepoint savepoint = writer.savepoint();
                Map<Integer, Integer> next = new TreeMap<>(model);
                if (writeAtRandom(writer, next, random) && random.nextInt(5) > 0) {
                    model = next;
                } else {
                    writer.rollbackTo(savepoint);
                }
            }
            assertThat(pairs.read(writer.snapshot())).isEqualTo(listOf(model));
            if (random.nextInt(5) > 0) {
                writer.commit();
                committed = model;
            } else {
                writer.rollback();
            }
            views.add(Map.entry(reader.snapshot(), listOf(committed)));
            if (views.size() > 4) {
                views.remove(random.nextInt(views.size())).getKey().close();
            }
            store.vacuum();
            views.forEach(view -> assertThat(pairs.read(view.getKey())).isEqualTo(view.getValue()));
        }
        reader.commit();
        store.vacuum();
        assertThat(pairs.table().estimatedRows()).isEqualTo(committed.size());
        assertThat(pairs.byKey().entries()).isEqualTo(committed.size());
        assertThat(pairs.byValue().entries()).isEqualTo(committed.size());
    }

    /** Makes one write in both the store and the model. False if it must be refused, which this checks. */
    private boolean writeAtRandom(Transaction writer, Map<Integer, Integer> model, Random random) {
        int key = random.nextInt(12);
        Pair pair = new Pair(random.nextBoolean() ? key : random.nextInt(12), random.nextInt(4));
        boolean exists = model.remove(key) != null;
        if (exists && random.nextInt(3) == 0) {
            return pairs.change(writer, key, _ -> null);
        }
        Runnable write = exists
                ? () -> pairs.change(writer, key, _ -> pair)
                : () -> pairs.insert(writer, pair.key(), pair.value());
        if (model.putIfAbsent(pair.key(), pair.value()) != null) {
            assertThatThrownBy(write::run).isInstanceOf(UniqueViolation.class);
            return false;
        }
        write.run();
        return true;
    }

    private static List<Pair> listOf(Map<Integer, Integer> model) {
        return model.entrySet().stream()
                .map(entry -> new Pair(entry.getKey(), entry.getValue()))
                .toList();
    }

    @Test
    void aLongSnapshotKeepsOneOldVersionOfAHotRow() {
        Row[] row = new Row[1];
        commit(transaction -> row[0] = pairs.insert(transaction, 1, 0));
        Transaction report = bob.begin(REPEATABLE_READ);
        report.snapshot().close();
        for (int i = 0; i < 100; i++) {
            commit(transaction -> pairs.change(transaction, 1, pair -> new Pair(1, pair.value() + 1)));
        }
        store.vacuum();
        assertThat(versions(row[0])).isEqualTo(2);
        assertThat(pairs.byValue().entries()).isEqualTo(2);
        assertThat(pairs.read(report.snapshot())).containsExactly(new Pair(1, 0));

        report.commit();
        store.vacuum();
        assertThat(versions(row[0])).isEqualTo(1);
    }

    @Test
    void aNewIndexServesOlderSnapshots() {
        commit(transaction -> pairs.insert(transaction, 1, 10));
        Snapshot old = bob.begin(REPEATABLE_READ).snapshot();
        commit(transaction -> pairs.change(transaction, 1, _ -> new Pair(1, 20)));
        commit(transaction -> pairs.insert(transaction, 2, 10));
        commit(transaction -> {
            Index index = transaction.createIndex(pairs.table(), new Pairs.Column(4, true));
            assertThat(Pairs.read(index.scan(old, null, null, false))).containsExactly(new Pair(1, 10));
            assertThat(Pairs.read(index.scan(transaction.snapshot(), null, null, false)))
                    .containsExactly(new Pair(2, 10), new Pair(1, 20));
        });
    }

    @Test
    void aStatementDoesNotSeeItsOwnWrites() {
        commit(transaction -> {
            pairs.insert(transaction, 1, 1);
            Snapshot snapshot = transaction.snapshot();
            pairs.insert(transaction, 2, 2);
            pairs.change(transaction, 1, _ -> null);
            assertThat(pairs.read(snapshot)).containsExactly(new Pair(1, 1));
            assertThat(pairs.read(transaction.snapshot())).containsExactly(new Pair(2, 2));
        });
    }

    @Test
    void repeatableReadMayNotWriteOverALaterCommit() {
        commit(transaction -> pairs.insert(transaction, 1, 1));
        Transaction late = bob.begin(REPEATABLE_READ);
        late.snapshot().close();
        commit(transaction -> pairs.change(transaction, 1, _ -> new Pair(1, 2)));
        assertThatThrownBy(() -> pairs.change(late, 1, _ -> new Pair(1, 3))).isInstanceOf(SerializationFailure.class);
    }

    @Test
    void aRowThatTurnsOutToBeDeletedIsNotKeptLocked() {
        Row[] row = new Row[1];
        commit(transaction -> row[0] = pairs.insert(transaction, 1, 1));
        Transaction first = bob.begin(READ_COMMITTED);
        Snapshot before = first.snapshot();
        commit(transaction -> pairs.change(transaction, 1, _ -> null));
        assertThat(first.lockRow(row[0], before, RowLockMode.UPDATE, WaitPolicy.WAIT))
                .isEqualTo(LockOutcome.DELETED);
        assertThat(bob.locks.mark()).isZero();
    }

    @Test
    void keyShareIsNotDisturbedByAChangeOutsideTheKeys() {
        Table[] table = new Table[1];
        Row[] row = new Row[1];
        commit(transaction -> {
            table[0] = transaction.createTable();
            row[0] = transaction.insert(table[0], new Pair(1, 1).data());
        });
        Transaction reader = bob.begin(REPEATABLE_READ);
        Snapshot view = reader.snapshot();
        commit(transaction -> {
            transaction.lockRow(row[0], transaction.snapshot(), RowLockMode.NO_KEY_UPDATE, WaitPolicy.WAIT);
            transaction.update(table[0], row[0], new Pair(1, 2).data());
        });
        assertThat(reader.lockRow(row[0], view, RowLockMode.KEY_SHARE, WaitPolicy.WAIT))
                .isEqualTo(LockOutcome.UNCHANGED);
        assertThatThrownBy(() -> reader.lockRow(row[0], view, RowLockMode.SHARE, WaitPolicy.WAIT))
                .isInstanceOf(SerializationFailure.class);
    }

    @Test
    void aCommitsActionsRunBeforeTheLongTidyingOfItsRows() {
        List<Boolean> untidied = new ArrayList<>();
        commit(transaction -> {
            Row row = pairs.insert(transaction, 1, 1);
            transaction.onCommit(() -> untidied.add(transaction.wrote(row.head())));
        });
        assertThat(untidied).containsExactly(true);
    }

    /** Threads move money and rename, close and open accounts, over few keys, while the vacuum runs flat out. */
    @Test
    void keysStayUniqueAndEverySnapshotBalancesUnderContention() {
        commit(transaction -> IntStream.range(0, 6).forEach(key -> pairs.insert(transaction, key, 100)));
        CompletableFuture<?>[] clients = IntStream.range(0, 4)
                .mapToObj(seed ->
                        CompletableFuture.runAsync(() -> trade(new Random(seed)), task -> new Thread(task).start()))
                .toArray(CompletableFuture[]::new);
        CompletableFuture<Void> all = CompletableFuture.allOf(clients);
        while (!all.isDone()) {
            store.vacuum();
        }
        all.join();
        store.vacuum();
        assertThat(pairs.byKey().entries()).isEqualTo(6);
        assertThat(pairs.byValue().entries()).isEqualTo(6);
    }

    private void trade(Random random) {
        try (StoreSession session = connect()) {
            for (int i = 0; i < 8000; i++) {
                Transaction transaction = session.begin(random.nextBoolean() ? READ_COMMITTED : REPEATABLE_READ);
                try (Snapshot snapshot = transaction.snapshot()) {
                    List<Pair> accounts = pairs.read(snapshot);
                    assertThat(accounts).hasSize(6);
                    assertThat(accounts.stream().mapToInt(Pair::value).sum()).isEqualTo(600);
                    if (tradeOnce(transaction, random.nextInt(9), random.nextInt(9), random) && random.nextInt(8) > 0) {
                        transaction.commit();
                    }
                } catch (UniqueViolation | SerializationFailure | LockFailure.Deadlock expected) {
                    // Rolled back below.
                }
                transaction.rollback();
            }
        }
    }

    private boolean tradeOnce(Transaction transaction, int from, int to, Random random) {
        return switch (random.nextInt(3)) {
            case 0 ->
                pairs.change(transaction, from, pair -> new Pair(from, pair.value() - 1))
                        && pairs.change(transaction, to, pair -> new Pair(to, pair.value() + 1));
            case 1 -> pairs.change(transaction, from, pair -> new Pair(to, pair.value()));
            default ->
                pairs.change(transaction, from, pair -> {
                    pairs.insert(transaction, to, pair.value());
                    return null;
                });
        };
    }
}
