package dev.overtake.store;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The numbered slots that hold a table's rows. The log names a row by its slot; a vacated slot is used again. */
final class Heap {
    private static final int PAGE_BITS = 8;
    private static final int PAGE_SLOTS = 1 << PAGE_BITS;
    private static final int NO_SLOT = -1;
    private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(Row[].class);

    private final AtomicInteger slots = new AtomicInteger();

    // Written under this object's monitor. The first `pageCount` pages exist.
    private volatile Row[][] pages = new Row[1][];
    private volatile int pageCount;
    private volatile int vacantCount;
    private int[] vacant = new int[0];

    /** One more than the highest slot ever used. */
    int slots() {
        return slots.get();
    }

    int occupied() {
        return Math.max(0, slots() - vacantCount);
    }

    @Nullable
    Row get(int slot) {
        int page = slot >>> PAGE_BITS;
        return page < pageCount ? (Row) SLOT.getAcquire(pages[page], slot & (PAGE_SLOTS - 1)) : null;
    }

    /** A new row with no version yet. */
    Row allocate() {
        int slot = vacantCount > 0 ? takeVacant() : NO_SLOT;
        Row row = new Row(slot != NO_SLOT ? slot : slots.getAndUpdate(Math::incrementExact));
        set(row.slot, row);
        return row;
    }

    /** Vacates the slot of a row that nobody can see any more, unless that has been done. */
    void vacate(Row row) {
        if (get(row.slot) == row
                && SLOT.compareAndSet(pages[row.slot >>> PAGE_BITS], row.slot & (PAGE_SLOTS - 1), row, (Row) null)) {
            addVacant(row.slot);
        }
    }

    /** For recovery: puts a row, or nothing, in a slot. */
    void restore(int slot, byte @Nullable [] data) {
        Row row = null;
        if (data != null) {
            row = new Row(slot);
            row.setHead(Version.recovered(data));
        }
        set(slot, row);
        slots.accumulateAndGet(slot + 1, Math::max);
    }

    /** For the end of recovery. */
    void findVacancies() {
        for (int slot = slots() - 1; slot >= 0; slot--) {
            if (get(slot) == null) {
                addVacant(slot);
            }
        }
    }

    private void set(int slot, @Nullable Row row) {
        int page = slot >>> PAGE_BITS;
        if (page >= pageCount) {
            growTo(page);
        }
        SLOT.setRelease(pages[page], slot & (PAGE_SLOTS - 1), row);
    }

    private synchronized void growTo(int page) {
        if (page >= pages.length) {
            pages = Arrays.copyOf(pages, 2 * page);
        }
        for (int next = pageCount; next <= page; next++) {
            pages[next] = new Row[PAGE_SLOTS];
            pageCount = next + 1;
        }
    }

    private synchronized int takeVacant() {
        int count = vacantCount;
        if (count == 0) {
            return NO_SLOT;
        }
        vacantCount = count - 1;
        return vacant[count - 1];
    }

    private synchronized void addVacant(int slot) {
        int count = vacantCount;
        if (count == vacant.length) {
            vacant = Arrays.copyOf(vacant, Math.max(16, 2 * count));
        }
        vacant[count] = slot;
        vacantCount = count + 1;
    }
}
