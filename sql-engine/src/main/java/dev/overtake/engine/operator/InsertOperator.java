package dev.overtake.engine.operator;

import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.catalog.Violations;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.store.UniqueViolation;

final class InsertOperator extends Operator {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Code(TableDefinition table, Projection values, int[] slotByColumn, RowConstraints constraints) {}

    private final Code code;
    private final Operator input;

    static Factory compile(PlanNode.Insert insert, PlanCompiler compiler) {
        TableDefinition table = insert.table();
        Factory input = compiler.compileFor(insert.input(), Assignment.values(insert.row()));
        Projection values = Projection.assigning(insert.row(), compiler);
        int[] slotByColumn = RowConstraints.slotByColumn(table, table.columns(), values.slots);
        var code = new Code(
                table, values, slotByColumn, new RowConstraints(table, slotByColumn, insert.checks(), compiler));
        return frame -> new InsertOperator(code, input.create(frame));
    }

    private InsertOperator(Code code, Operator input) {
        super(input.frame);
        this.code = code;
        this.input = input;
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
        code.values.evaluate(frame);
        byte[] row = code.table.layout().write(frame, code.slotByColumn, frame.scratch());
        code.constraints.enforce(frame, row);
        try {
            frame.transaction.insert(code.table.storage(), row);
        } catch (UniqueViolation violation) {
            throw Violations.duplicateKey(code.table, violation, frame.session);
        }
        frame.affectedRows++;
        return true;
    }
}
