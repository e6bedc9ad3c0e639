package dev.overtake.ilock;

import dev.overtake.coroutine.Coroutine;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.junit.jupiter.api.Test;

/** Plain fields that are only touched under a lock must behave as if each operation were atomic. */
public class LockLincheckTest {
    /** Two counters that differ only inside a writer's critical section. */
    public static class Guarded {
        final LockSpace space = new LockSpace();
        private int left;
        private int right;

        LockOwner owner() {
            return space.newOwner(Coroutine.onCurrentThread());
        }

        int increment() {
            left++;
            return ++right;
        }

        int sum() {
            return left + right;
        }
    }

    public static class OneRow extends Guarded {
        private final Lock row = new Lock();

        @Operation
        public int update() {
            try (LockOwner owner = owner()) {
                owner.acquire(row, RowLockMode.UPDATE);
                return increment();
            }
        }

        @Operation
        public int upgrade() {
            try (LockOwner owner = owner()) {
                owner.acquire(row, RowLockMode.KEY_SHARE);
                owner.acquire(row, RowLockMode.NO_KEY_UPDATE);
                return increment();
            }
        }

        @Operation
        public int share() {
            try (LockOwner owner = owner()) {
                owner.acquire(row, RowLockMode.SHARE);
                return sum();
            }
        }
    }

    public static class OneTable extends Guarded {
        private final SharedLock table = new SharedLock();

        @Operation
        public int alter() {
            try (LockOwner owner = owner()) {
                owner.acquire(table, TableLockMode.ACCESS_EXCLUSIVE);
                return increment();
            }
        }

        @Operation
        public int query() {
            try (LockOwner owner = owner()) {
                owner.acquire(table, TableLockMode.ACCESS_SHARE);
                return sum();
            }
        }
    }

    /** Without waits, and with its owners made beforehand, this is small enough for a search of every window. */
    public static class OneTableWithoutWaits extends Guarded {
        private final SharedLock table = new SharedLock();
        private final LockOwner writer = owner();
        private final LockOwner reader = owner();

        @Operation(nonParallelGroup = "writer")
        public void alter() {
            if (writer.tryAcquire(table, TableLockMode.ACCESS_EXCLUSIVE)) {
                increment();
                writer.releaseTo(0);
            }
        }

        @Operation(nonParallelGroup = "reader")
        public boolean seesHalfAChange() {
            boolean half = reader.tryAcquire(table, TableLockMode.ACCESS_SHARE) && sum() % 2 == 1;
            reader.releaseTo(0);
            return half;
        }
    }

    @Test
    void aPrivateHoldAndAStrongRequestNeverMissEachOther() {
        new ModelCheckingOptions()
                .threads(2)
                .actorsPerThread(1)
                .actorsBefore(0)
                .actorsAfter(0)
                .iterations(1)
                .invocationsPerIteration(3000)
                .check(OneTableWithoutWaits.class);
    }

    @Test
    void rowLocksExclude() {
        check(OneRow.class);
    }

    @Test
    void privateHoldsExcludeStrongOnes() {
        check(OneTable.class);
    }

    /** The model checker finds a lapse of exclusion. It lets a parked thread go, so only stress finds a lost wake-up. */
    private static void check(Class<?> subject) {
        new ModelCheckingOptions()
                .threads(3)
                .actorsPerThread(1)
                .actorsBefore(0)
                .actorsAfter(1)
                .iterations(4)
                .invocationsPerIteration(150)
                .check(subject);
        new StressOptions()
                .threads(3)
                .actorsPerThread(3)
                .iterations(5)
                .invocationsPerIteration(300)
                .check(subject);
    }
}
