package dev.overtake.coroutine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Everything holds both on the worker's own thread and on the fall-back. */
@ParameterizedClass(name = "carried: {0}")
@ValueSource(booleans = {true, false})
class WorkerTest {
    private final Queue<Runnable> events = new ConcurrentLinkedQueue<>();
    private final boolean carried;
    private final Worker worker;

    WorkerTest(boolean carried) {
        this.carried = carried;
        this.worker = Worker.start(0, new BusyPoller(), carried);
    }

    @AfterEach
    void stop() {
        worker.close();
    }

    private CompletableFuture<Void> spawn(Consumer<Coroutine> body) {
        CompletableFuture<Void> outcome = new CompletableFuture<>();
        worker.spawn("test", Priority.NORMAL, self -> {
            try {
                body.accept(self);
                outcome.complete(null);
            } catch (RuntimeException | AssertionError e) {
                outcome.completeExceptionally(e);
            }
        });
        return outcome;
    }

    @Test
    void aCoroutineIsAVirtualThreadThatTheWorkerCarries() {
        spawn(_ -> {
                    assertThat(Thread.currentThread().isVirtual()).isTrue();
                    assertThat(Thread.currentThread().toString().endsWith("@worker-0"))
                            .isEqualTo(carried);
                })
                .join();
    }

    @Test
    void coroutinesThatWakeTogetherRunByPriority() {
        Queue<Coroutine> sleepers = new ConcurrentLinkedQueue<>();
        Queue<Integer> order = new ConcurrentLinkedQueue<>();
        AtomicBoolean go = new AtomicBoolean();
        List<CompletableFuture<Void>> all = IntStream.of(Priority.LOW, 15, Priority.NORMAL, Priority.HIGH)
                .mapToObj(level -> spawn(self -> {
                    self.setPriority(level);
                    sleepers.add(self);
                    while (!go.get()) {
                        self.suspendUntil(Coroutine.NEVER);
                    }
                    order.add(level);
                }))
                .toList();
        while (sleepers.size() < all.size()) {
            Thread.onSpinWait();
        }
        events.add(() -> {
            go.set(true);
            sleepers.forEach(Coroutine::wake);
        });
        all.forEach(CompletableFuture::join);

        // On the fall-back, a wake-up passes through the JDK's scheduler, so they do not arrive together.
        if (carried) {
            assertThat(order).containsExactly(15, Priority.HIGH, Priority.NORMAL, Priority.LOW);
        } else {
            assertThat(order).containsExactlyInAnyOrder(15, Priority.HIGH, Priority.NORMAL, Priority.LOW);
        }
    }

    @Test
    void endlessWorkGivesWayToEventsAndToItsEquals() {
        AtomicInteger arrived = new AtomicInteger();
        Consumer<Coroutine> spinUntilAllHaveArrived = self -> {
            arrived.incrementAndGet();
            while (arrived.get() < 3) {
                self.preemptionPoint();
            }
        };
        var first = spawn(spinUntilAllHaveArrived);
        var second = spawn(spinUntilAllHaveArrived);
        while (arrived.get() < 2) {
            Thread.onSpinWait();
        }
        events.add(arrived::incrementAndGet);
        CompletableFuture.allOf(first, second).join();
        assertThat(arrived).hasValue(3);
    }

    @Test
    void coroutinesOfOneWorkerNeverRunAtOnce() {
        int[] counter = {0};
        List<CompletableFuture<Void>> all = IntStream.range(0, 4)
                .mapToObj(_ -> spawn(self -> {
                    for (int i = 0; i < 2_000_000; i++) {
                        counter[0]++;
                        self.preemptionPoint();
                    }
                }))
                .toList();
        all.forEach(CompletableFuture::join);
        assertThat(counter[0]).isEqualTo(8_000_000);
    }

    @Test
    void anInterruptionEndsAWaitOnce() {
        CompletableFuture<Coroutine> started = new CompletableFuture<>();
        var outcome = spawn(self -> {
            started.complete(self);
            assertThatThrownBy(() -> self.sleep(Coroutine.NEVER)).isInstanceOf(CancellationException.class);
            self.sleep(1);
        });
        started.join().interrupt(new CancellationException());
        outcome.join();
    }

    @Test
    void aStarvedCoroutineCanStillBeInterrupted() {
        CompletableFuture<Coroutine> started = new CompletableFuture<>();
        var starved = spawn(self -> {
            self.setPriority(Priority.LOW);
            started.complete(self);
            while (true) {
                self.preemptionPoint();
            }
        });
        Coroutine victim = started.join();
        spawn(self -> {
                    victim.interrupt(new IllegalStateException());
                    while (!starved.isDone()) {
                        self.preemptionPoint();
                    }
                })
                .join();
        assertThatThrownBy(starved::join).hasCauseInstanceOf(IllegalStateException.class);
    }

    @Test
    void aDeadlineEndsWorkAndWaitsAlike() {
        spawn(self -> {
                    self.setDeadline(Coroutine.nowNanos() + 1_000_000, CancellationException::new);
                    assertThatThrownBy(() -> {
                                while (true) {
                                    self.preemptionPoint();
                                }
                            })
                            .isInstanceOf(CancellationException.class);
                    self.setDeadline(Coroutine.nowNanos() + 1_000_000, CancellationException::new);
                    assertThatThrownBy(() -> self.sleep(Coroutine.NEVER)).isInstanceOf(CancellationException.class);
                })
                .join();
    }

    private final class BusyPoller implements Poller {
        @Override
        public void open(BooleanSupplier idle) {}

        @Override
        public void poll() {
            for (Runnable event; (event = events.poll()) != null; ) {
                event.run();
            }
        }

        @Override
        public void wakeUp() {}

        @Override
        public void close() {}
    }
}
