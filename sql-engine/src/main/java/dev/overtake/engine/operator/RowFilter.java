package dev.overtake.engine.operator;

import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.store.Cursor;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What both kinds of scan do with a stored row: decode what the filter reads, test it, and only then decode the rest. */
final class RowFilter {
    private final ColumnReader tested;
    private final @Nullable Evaluator condition;
    private final ColumnReader rest;
    private final int rowSlot;

    RowFilter(PlanNode.Scan scan, BitSet live, PlanCompiler compiler) {
        BitSet read = compiler.dataflow().reads(scan.filter());
        var unread = (BitSet) live.clone();
        unread.andNot(read);
        tested = new ColumnReader(scan.access(), read);
        condition = compiler.compileIfPresent(scan.filter());
        rest = new ColumnReader(scan.access(), unread);
        rowSlot = scan.access().rowSlot();
    }

    /** Advances the cursor to the next row that passes, if there is one, and puts it into the frame. */
    boolean next(Cursor cursor, StatementFrame frame) {
        while (cursor.next()) {
            byte[] data = cursor.data();
            tested.read(data, frame);
            if (frame.satisfies(condition)) {
                rest.read(data, frame);
                if (rowSlot != TableAccess.NO_SLOT) {
                    frame.setObject(rowSlot, cursor.row());
                }
                return true;
            }
        }
        return false;
    }
}
