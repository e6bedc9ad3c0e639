package dev.overtake.store.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8, 64})
    void behavesAsASortedMapWhileItGrowsAndShrinks(int pageEntries) {
        Random random = new Random(pageEntries);
        Tree tree = new Tree(pageEntries);
        NavigableMap<byte[], Object> model = new TreeMap<>(Arrays::compareUnsigned);
        for (int step = 0; step < 20_000; step++) {
            byte[] key = randomKey(random);
            boolean growing = step / 2500 % 2 == 0;
            Object value = random.nextInt(20) < (growing ? 18 : 1) ? new Object() : null;
            assertThat(tree.compareAndSet(key, new Object(), value)).isFalse();
            assertThat(tree.compareAndSet(key, model.get(key), value)).isTrue();
            model.compute(key, (_, _) -> value);
            assertThat(tree.get(key)).isSameAs(value);

            if (step % 20 == 0) {
                byte[] from = randomKey(random);
                byte[] to = random.nextInt(4) == 0 ? null : randomKey(random);
                List<Object> expected = model.tailMap(from).entrySet().stream()
                        .filter(entry -> to == null || Arrays.compareUnsigned(entry.getKey(), to) < 0)
                        .map(entry -> entry.getValue())
                        .toList();
                assertThat(values(tree.scan(from, to, false))).isEqualTo(expected);
                assertThat(values(tree.scan(from, to, true))).isEqualTo(expected.reversed());
            }
        }
    }

    private static byte[] randomKey(Random random) {
        byte[] key = new byte[1 + random.nextInt(4)];
        for (int i = 0; i < key.length; i++) {
            key[i] = (byte) (random.nextInt(4) * 85);
        }
        return key;
    }

    @Test
    void aTreeThatIsUsedAsAQueueStaysSmall() {
        Tree tree = new Tree(4);
        Object value = new Object();
        for (int i = 0; i < 10_000; i++) {
            tree.compareAndSet(key(i), null, value);
            tree.compareAndSet(key(i - 10), value, null);
        }
        assertThat(nodes(tree.root())).isLessThan(20);
    }

    private static int nodes(Object node) {
        return node instanceof Page branch
                ? 1
                        + IntStream.range(0, branch.size())
                                .map(i -> nodes(branch.value(i)))
                                .sum()
                : 1;
    }

    @Test
    void aScanMeetsEveryLastingEntryOnceWhileLeavesSplitAndVanish() {
        Tree tree = new Tree(3);
        List<Object> lasting = new ArrayList<>();
        for (int i = 0; i < 300; i += 20) {
            lasting.add(i);
            tree.compareAndSet(key(i), null, lasting.getLast());
        }
        var churn = CompletableFuture.runAsync(() -> {
            Random random = new Random(1);
            for (int step = 0; step < 300_000; step++) {
                int number = random.nextInt(300);
                Object value = step / 1000 % 2 == 0 ? "passing" : null;
                if (number % 20 != 0) {
                    tree.compareAndSet(key(number), tree.get(key(number)), value);
                }
            }
        });
        do {
            assertThat(values(tree.scan(null, null, false)))
                    .filteredOn(Integer.class::isInstance)
                    .isEqualTo(lasting);
            assertThat(values(tree.scan(null, null, true)))
                    .filteredOn(Integer.class::isInstance)
                    .isEqualTo(lasting.reversed());
        } while (!churn.isDone());
        churn.join();
    }

    static byte[] key(int number) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(number).array();
    }

    private static List<Object> values(Scan scan) {
        List<Object> values = new ArrayList<>();
        while (scan.next()) {
            values.add(scan.value());
        }
        return values;
    }
}
