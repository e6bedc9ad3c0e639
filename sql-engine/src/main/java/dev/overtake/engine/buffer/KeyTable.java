package dev.overtake.engine.buffer;

import dev.overtake.engine.type.Values;

/**
 * A hash set of rows, which it numbers from zero in order of arrival. Null equals null, as in GROUP BY.
 *
 * <p>It probes linearly. A bucket holds a key's hash above its number plus one, so a probe seldom visits a key that
 * does not match, and growth visits none.
 */
public final class KeyTable {
    public static final int ABSENT = -1;

    private static final int FIRST_BUCKETS = 16;
    private static final int NULL_HASH = 0x5bd1e995;
    private static final int COLUMN_MULTIPLIER = 0x01000193;

    private final RowShape shape;
    private final Workspace workspace;
    private final RowBuffer keys;
    private final Values scratch = new Values(1);
    private LongList buckets;

    public KeyTable(RowShape shape, Workspace workspace) {
        this.shape = shape;
        this.workspace = workspace;
        keys = new RowBuffer(shape, workspace);
        buckets = new LongList(workspace);
    }

    public int size() {
        return keys.size();
    }

    /** The number of the key in the given slots, whose types share keys with the shape's; or {@link #ABSENT}. */
    public int find(Values values, int[] slots) {
        return size() == 0 ? ABSENT : keyIn(buckets.get(bucketFor(hash(values, slots), values, slots)));
    }

    /** The number of the key in the given slots, which is added if it is new. */
    public int intern(Values values, int[] slots) {
        if (size() >= buckets.size() / 8 * 5) {
            grow();
        }
        int hash = hash(values, slots);
        int bucket = bucketFor(hash, values, slots);
        int key = keyIn(buckets.get(bucket));
        if (key == ABSENT) {
            key = keys.add(values, slots);
            buckets.set(bucket, (long) hash << Integer.SIZE | (key + 1L));
        }
        return key;
    }

    /** Adds the key in the shape's slots, and tells whether it was new. */
    public boolean add(Values values) {
        int next = size();
        return intern(values, shape.slots) == next;
    }

    /** Puts a key into the shape's slots. */
    public void load(int key, Values values) {
        keys.load(key, values);
    }

    /** Drops all keys, and gives back their memory. */
    public void clear() {
        keys.clear();
        buckets.clear();
    }

    /** Whether a key and the given slots are equal in all columns where neither is null. */
    boolean mayEqual(int key, Values values, int[] slots) {
        for (int column = 0; column < slots.length; column++) {
            int slot = slots[column];
            if (!values.nulls[slot]
                    && !keys.isNull(key, column)
                    && keys.compare(key, column, values, slot, scratch) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The bucket that holds the key, or else the empty one where it belongs. */
    private int bucketFor(int hash, Values values, int[] slots) {
        int mask = buckets.size() - 1;
        for (int bucket = hash & mask; ; bucket = (bucket + 1) & mask) {
            long entry = buckets.get(bucket);
            if (entry == 0) {
                return bucket;
            }
            if (hashIn(entry) == hash) {
                if (isEqual(keyIn(entry), values, slots)) {
                    return bucket;
                }
                // Keys can be made to collide, and then the chain is as long as the table.
                workspace.preemptionPoint();
            }
        }
    }

    private boolean isEqual(int key, Values values, int[] slots) {
        for (int column = 0; column < slots.length; column++) {
            int slot = slots[column];
            boolean isNull = values.nulls[slot];
            if (isNull != keys.isNull(key, column)
                    || (!isNull && keys.compare(key, column, values, slot, scratch) != 0)) {
                return false;
            }
        }
        return true;
    }

    private int hash(Values values, int[] slots) {
        int hash = 0;
        for (int column = 0; column < slots.length; column++) {
            int slot = slots[column];
            hash = hash * COLUMN_MULTIPLIER + (values.nulls[slot] ? NULL_HASH : shape.types[column].hash(values, slot));
        }
        return hash;
    }

    private void grow() {
        var larger = new LongList(workspace);
        larger.padTo(Math.max(FIRST_BUCKETS, 2 * buckets.size()));
        int mask = larger.size() - 1;
        for (int old = 0; old < buckets.size(); old++) {
            long entry = buckets.get(old);
            if (entry != 0) {
                int bucket = hashIn(entry) & mask;
                while (larger.get(bucket) != 0) {
                    bucket = (bucket + 1) & mask;
                }
                larger.set(bucket, entry);
                workspace.preemptionPoint();
            }
        }
        buckets.clear();
        buckets = larger;
    }

    private static int hashIn(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    private static int keyIn(long entry) {
        return (int) entry - 1;
    }
}
