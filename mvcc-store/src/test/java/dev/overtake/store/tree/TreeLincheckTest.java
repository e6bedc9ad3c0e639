package dev.overtake.store.tree;

import java.util.HashSet;
import java.util.Set;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Test;

/** With two entries to a page, nearly every change splits or removes a leaf. */
@Param(name = "key", gen = IntGen.class, conf = "1:6")
public class TreeLincheckTest {
    private static final Object PRESENT = new Object();

    private final Tree tree = new Tree(2);

    @Operation
    public boolean add(@Param(name = "key") int key) {
        return tree.compareAndSet(new byte[] {(byte) key}, null, PRESENT);
    }

    @Operation
    public boolean remove(@Param(name = "key") int key) {
        return tree.compareAndSet(new byte[] {(byte) key}, PRESENT, null);
    }

    @Operation
    public boolean contains(@Param(name = "key") int key) {
        return tree.get(new byte[] {(byte) key}) != null;
    }

    public static class Specification {
        private final Set<Integer> keys = new HashSet<>();

        public boolean add(int key) {
            return keys.add(key);
        }

        public boolean remove(int key) {
            return keys.remove(key);
        }

        public boolean contains(int key) {
            return keys.contains(key);
        }
    }

    @Test
    void isLinearizableAndNeverWaitsForAnotherThread() {
        new ModelCheckingOptions()
                .sequentialSpecification(Specification.class)
                .checkObstructionFreedom(true)
                .threads(2)
                .actorsBefore(6)
                .actorsPerThread(4)
                .actorsAfter(6)
                .iterations(25)
                .invocationsPerIteration(200)
                .check(getClass());
    }
}
