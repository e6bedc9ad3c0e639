package dev.overtake.engine.operator;

import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.catalog.Violations;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.PlanNode.Check;
import dev.overtake.engine.plan.PlanNode.SetColumn;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.ilock.RowLockMode;
import dev.overtake.store.Row;
import dev.overtake.store.UniqueViolation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.stream.Stream;

/** Locks a row before it computes the new values, so they are computed once, from the version that they replace. */
final class UpdateOperator extends Operator {
    /**
     * @param values the new values, in slots apart from the old ones
     * @param publish copies them over the old ones
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Code(
            TableDefinition table,
            int rowSlot,
            Projection values,
            Projection publish,
            int[] slotByColumn,
            RowConstraints constraints) {}

    private final Code code;
    private final Operator input;

    static Factory compile(PlanNode.Update update, BitSet live, PlanCompiler compiler) {
        TableAccess target = update.target();
        var values = new ArrayList<Assignment>();
        var publish = new ArrayList<Assignment>();
        for (SetColumn change : update.changes()) {
            Slot value = compiler.expressions().newSlot(change.column().type());
            values.add(new Assignment(value, change.value()));
            target.columns().stream()
                    .filter(column ->
                            column.definition().index() == change.column().index())
                    .forEach(column -> publish.add(new Assignment(column.slot(), value)));
        }
        BitSet below = compiler.dataflow()
                .reads(Stream.concat(
                                Assignment.values(values).stream(),
                                update.checks().stream().map(Check::condition))
                        .toList());
        below.or(live);
        Factory input = LockRowsOperator.compile(
                update.input(), target, RowLockMode.NO_KEY_UPDATE, update.recheck(), below, compiler);

        TableDefinition table = target.table();
        Projection newValues = Projection.assigning(values, compiler);
        int[] slotByColumn = RowConstraints.slotByColumn(
                table, update.changes().stream().map(SetColumn::column).toList(), newValues.slots);
        var constraints = new RowConstraints(table, slotByColumn, update.checks(), compiler);
        var code = new Code(
                table, target.rowSlot(), newValues, Projection.assigning(publish, compiler), slotByColumn, constraints);
        return frame -> new UpdateOperator(code, input.create(frame));
    }

    private UpdateOperator(Code code, Operator input) {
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
        var row = (Row) frame.object(code.rowSlot);
        code.values.evaluate(frame);
        code.publish.evaluate(frame);
        byte[] data =
                code.table.layout().update(frame.transaction.latest(row), frame, code.slotByColumn, frame.scratch());
        code.constraints.enforce(frame, data);
        try {
            frame.transaction.update(code.table.storage(), row, data);
        } catch (UniqueViolation violation) {
            throw Violations.duplicateKey(code.table, violation, frame.session);
        }
        frame.affectedRows++;
        return true;
    }
}
