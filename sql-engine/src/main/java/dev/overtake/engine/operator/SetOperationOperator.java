package dev.overtake.engine.operator;

import dev.overtake.engine.buffer.KeyTable;
import dev.overtake.engine.buffer.LongList;
import dev.overtake.engine.buffer.RowShape;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.SetOperator;
import dev.overtake.engine.scalar.Scalar.Slot;
import java.util.List;

/** INTERSECT and EXCEPT: counts the rows of the right input, then lets each row of the left use up one of its kind. */
final class SetOperationOperator extends Operator {
    /** In place of a count: without ALL, the row has had its turn. */
    private static final long SETTLED = -1;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Code(boolean intersects, boolean all, RowShape shape, int[] outputs) {}

    private final Code code;
    private final Operator left;
    private final Operator right;
    private final KeyTable rows;
    private final LongList counts;

    static Factory compile(PlanNode.SetOperation operation, PlanCompiler compiler) {
        List<Slot> outputs = operation.outputs();
        Factory left =
                compiler.compileInto(operation.left().input(), operation.left().columns(), outputs);
        Factory right = compiler.compileInto(
                operation.right().input(), operation.right().columns(), outputs);
        var code = new Code(
                operation.operator() == SetOperator.INTERSECT,
                operation.all(),
                new RowShape(outputs),
                PlanCompiler.indexes(outputs));
        return frame -> new SetOperationOperator(code, left.create(frame), right.create(frame));
    }

    private SetOperationOperator(Code code, Operator left, Operator right) {
        super(left.frame);
        this.code = code;
        this.left = left;
        this.right = right;
        rows = new KeyTable(code.shape, frame.workspace());
        counts = new LongList(frame.workspace());
    }

    @Override
    void open() {
        rows.clear();
        counts.clear();
        right.open();
        while (right.next()) {
            int row = intern();
            counts.set(row, counts.get(row) + 1);
        }
        left.open();
    }

    @Override
    boolean next() {
        while (left.next()) {
            int row = code.intersects || code.all ? rows.find(frame, code.outputs) : intern();
            long count = row == KeyTable.ABSENT ? 0 : counts.get(row);
            if (row != KeyTable.ABSENT) {
                counts.set(row, code.all ? Math.max(0, count - 1) : SETTLED);
            }
            if (code.intersects ? count > 0 : count == 0) {
                return true;
            }
        }
        return false;
    }

    private int intern() {
        int row = rows.intern(frame, code.outputs);
        counts.padTo(row + 1);
        return row;
    }
}
