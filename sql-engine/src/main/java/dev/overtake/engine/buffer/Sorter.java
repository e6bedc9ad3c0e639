package dev.overtake.engine.buffer;

import dev.overtake.engine.type.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stable sort of rows by their leading columns: add all the rows, then read them.
 *
 * <p>If only the first n are wanted, it cuts its buffer back to n whenever that has doubled, and from then on turns
 * away rows that do not precede the n-th.
 */
public final class Sorter {
    public static final long ALL_ROWS = Long.MAX_VALUE;

    private static final int FEWEST_ROWS_TO_CUT = 256;

    private final RowShape shape;
    private final RowOrder order;
    private final Workspace workspace;
    private RowBuffer rows;
    private long wantedRows = ALL_ROWS;
    private boolean wasCut;
    private @Nullable SortedRuns sorted;

    public Sorter(RowShape shape, List<RowOrder.Direction> directions, Workspace workspace) {
        this.shape = shape;
        this.workspace = workspace;
        order = new RowOrder(shape, directions);
        rows = new RowBuffer(shape, workspace);
    }

    /** Starts anew, for a reader that will stop after so many rows: at least one. */
    public void reset(long newWantedRows) {
        if (sorted != null) {
            sorted.release();
            sorted = null;
        }
        rows.clear();
        wantedRows = newWantedRows;
        wasCut = false;
    }

    /** Adds the row in the shape's slots, and leaves them as they are. */
    public void add(Values values) {
        if (wasCut && order.compare(rows, (int) wantedRows - 1, values) <= 0) {
            return;
        }
        rows.add(values);
        if (rows.size() >= FEWEST_ROWS_TO_CUT && rows.size() / 2 >= wantedRows) {
            cut(new Values(values.size()));
        }
    }

    /** Puts the next row into the shape's slots, if there is one. */
    public boolean next(Values values) {
        if (sorted == null) {
            sorted = new SortedRuns(rows, order, workspace);
        }
        int row = sorted.next();
        if (row == SortedRuns.END) {
            return false;
        }
        rows.load(row, values);
        return true;
    }

    private void cut(Values scratch) {
        var runs = new SortedRuns(rows, order, workspace);
        var kept = new RowBuffer(shape, workspace);
        while (kept.size() < wantedRows) {
            rows.load(runs.next(), scratch);
            kept.add(scratch);
        }
        runs.release();
        rows.clear();
        rows = kept;
        wasCut = true;
    }
}
