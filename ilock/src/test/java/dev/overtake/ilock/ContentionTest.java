package dev.overtake.ilock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.coroutine.Poller;
import dev.overtake.coroutine.Worker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Coroutines on real workers take locks in any order and mode, and cancel each other. A missed deadlock or a lost
 * wake-up leaves the test hanging, as nothing in it times out.
 */
class ContentionTest {
    private static final int CLIENTS = 12;
    private static final int TRANSACTIONS = 1500;
    private static final int LOCKS = 3;
    private static final int MODES = TableLockMode.values().length;

    private final LockSpace space = new LockSpace();
    private final List<Lock> rows = Stream.generate(Lock::new).limit(LOCKS).toList();
    private final List<SharedLock> tables =
            Stream.generate(SharedLock::new).limit(LOCKS).toList();

    /** How many owners believe that they hold each lock in each mode. */
    private final AtomicIntegerArray holders = new AtomicIntegerArray(2 * LOCKS * MODES);

    private final AtomicReferenceArray<Coroutine> clients = new AtomicReferenceArray<>(CLIENTS);
    private final AtomicInteger deadlocks = new AtomicInteger();
    private final AtomicInteger cancellations = new AtomicInteger();

    @Test
    void noConflictingHoldsAndNobodyStuck() {
        List<Worker> workers = IntStream.range(0, 3)
                .mapToObj(index -> Worker.start(index, new NoEvents()))
                .toList();
        List<CompletableFuture<Void>> outcomes = new ArrayList<>();
        for (int client = 0; client < CLIENTS; client++) {
            Random random = new Random(client);
            CompletableFuture<Void> outcome = new CompletableFuture<>();
            outcomes.add(outcome);
            clients.set(client, workers.get(client % workers.size()).spawn("client", 0, self -> {
                var _ = outcome.completeAsync(() -> run(self, random), Runnable::run);
            }));
        }
        outcomes.forEach(CompletableFuture::join);
        workers.forEach(Worker::close);

        assertThat(Stream.concat(rows.stream(), tables.stream()).map(Lock::state))
                .containsOnlyNulls();
        assertThat(deadlocks).hasPositiveValue();
        assertThat(cancellations).hasPositiveValue();
    }

    private Void run(Coroutine self, Random random) {
        try (LockOwner owner = space.newOwner(self)) {
            for (int i = 0; i < TRANSACTIONS; i++) {
                self.setPriority(random.nextInt(3));
                List<Integer> mine = new ArrayList<>();
                try {
                    for (int step = random.nextInt(4); step >= 0; step--) {
                        takeOne(owner, random, mine);
                    }
                    Coroutine victim = clients.get(random.nextInt(CLIENTS));
                    if (victim != null && random.nextInt(20) == 0) {
                        victim.interrupt(new CancellationException());
                    }
                } catch (LockFailure.Deadlock e) {
                    deadlocks.incrementAndGet();
                } catch (CancellationException e) {
                    cancellations.incrementAndGet();
                }
                mine.forEach(holders::decrementAndGet);
                owner.releaseTo(0);
            }
        }
        return null;
    }

    private void takeOne(LockOwner owner, Random random, List<Integer> mine) {
        int lock = random.nextInt(2 * LOCKS);
        LockMode[] family = lock < LOCKS ? RowLockMode.values() : TableLockMode.values();
        LockMode mode = family[random.nextInt(family.length)];
        switch (mode) {
            case RowLockMode rowMode -> owner.acquire(rows.get(lock), rowMode);
            case TableLockMode tableMode -> owner.acquire(tables.get(lock - LOCKS), tableMode);
        }
        mine.add(lock * MODES + mode.ordinal());
        holders.incrementAndGet(mine.getLast());
        for (LockMode other : family) {
            int counter = lock * MODES + other.ordinal();
            if (other.conflictsWith(mode)) {
                assertThat(holders.get(counter)).isEqualTo(Collections.frequency(mine, counter));
            }
        }
    }

    private static final class NoEvents implements Poller {
        private final Semaphore wakeUps = new Semaphore(0);
        private BooleanSupplier idle;

        @Override
        public void open(BooleanSupplier workerIsIdle) {
            idle = workerIsIdle;
        }

        @Override
        public void poll() {
            wakeUps.drainPermits();
            if (idle.getAsBoolean()) {
                wakeUps.acquireUninterruptibly();
            }
        }

        @Override
        public void wakeUp() {
            wakeUps.release();
        }

        @Override
        public void close() {}
    }
}
