package dev.overtake.engine.operator;

import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.ilock.RowLockMode;
import dev.overtake.store.Row;
import java.util.BitSet;

final class DeleteOperator extends Operator {
    private final Operator input;
    private final TableAccess target;

    static Factory compile(PlanNode.Delete delete, BitSet live, PlanCompiler compiler) {
        TableAccess target = delete.target();
        Factory input =
                LockRowsOperator.compile(delete.input(), target, RowLockMode.UPDATE, delete.recheck(), live, compiler);
        return frame -> new DeleteOperator(input.create(frame), target);
    }

    private DeleteOperator(Operator input, TableAccess target) {
        super(input.frame);
        this.input = input;
        this.target = target;
    }

    @Override
    void open() {
        input.open();
    }

    @Override
    boolean next() {
        if (!input.next()) {
            return false;
        }
        frame.transaction.delete(target.table().storage(), (Row) frame.object(target.rowSlot()));
        frame.affectedRows++;
        return true;
    }
}
