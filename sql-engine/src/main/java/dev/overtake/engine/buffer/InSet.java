package dev.overtake.engine.buffer;

import dev.overtake.engine.type.Values;

/** The right side of IN, hashed. The result of IN is true if it {@link #contains} a row, else null if it may. */
public final class InSet {
    private final Workspace workspace;
    private final KeyTable rows;
    private final LongList rowsWithNulls;

    public InSet(RowShape shape, Workspace workspace) {
        this.workspace = workspace;
        rows = new KeyTable(shape, workspace);
        rowsWithNulls = new LongList(workspace);
    }

    public void add(Values values, int[] slots) {
        int next = rows.size();
        if (rows.intern(values, slots) == next && hasNull(values, slots)) {
            rowsWithNulls.add(next);
        }
    }

    public boolean contains(Values values, int[] slots) {
        return !hasNull(values, slots) && rows.find(values, slots) != KeyTable.ABSENT;
    }

    /** For a row that it does not contain: whether some values in place of the nulls would change that. */
    public boolean mayContain(Values values, int[] slots) {
        boolean anyRow = hasNull(values, slots);
        int candidates = anyRow ? rows.size() : rowsWithNulls.size();
        for (int i = 0; i < candidates; i++) {
            if (rows.mayEqual(anyRow ? i : (int) rowsWithNulls.get(i), values, slots)) {
                return true;
            }
            workspace.preemptionPoint();
        }
        return false;
    }

    public void clear() {
        rows.clear();
        rowsWithNulls.clear();
    }

    private static boolean hasNull(Values values, int[] slots) {
        for (int slot : slots) {
            if (values.nulls[slot]) {
                return true;
            }
        }
        return false;
    }
}
