package dev.overtake.engine.operator;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.catalog.Violations;
import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.plan.PlanNode.Check;
import dev.overtake.engine.row.RowLayout;
import java.util.Arrays;
import java.util.List;

/** The NOT NULL and CHECK constraints on the rows that one statement writes. */
final class RowConstraints {
    private final TableDefinition table;
    private final ColumnDefinition[] required;
    private final int[] slotByColumn;
    private final List<Check> checks;
    private final Evaluator[] conditions;

    /** The slots are those of the values written, as {@link RowLayout#update} takes them. */
    RowConstraints(TableDefinition table, int[] slotByColumn, List<Check> checks, PlanCompiler compiler) {
        this.table = table;
        this.slotByColumn = slotByColumn;
        this.checks = checks;
        required = table.columns().stream()
                .filter(column -> column.notNull() && slotByColumn[column.index()] != RowLayout.NO_SLOT)
                .toArray(ColumnDefinition[]::new);
        conditions = compiler.expressions()
                .compile(checks.stream().map(Check::condition).toList());
    }

    /** The slot for each place in the table's layout, given those for some columns. */
    static int[] slotByColumn(TableDefinition table, List<ColumnDefinition> columns, int[] slots) {
        int[] slotByColumn = new int[table.layout().columnCount()];
        Arrays.fill(slotByColumn, RowLayout.NO_SLOT);
        for (int i = 0; i < slots.length; i++) {
            slotByColumn[columns.get(i).index()] = slots[i];
        }
        return slotByColumn;
    }

    /** Tests the new row in the frame. Its stored form serves to describe it. */
    void enforce(StatementFrame frame, byte[] row) {
        for (ColumnDefinition column : required) {
            if (frame.isNull(slotByColumn[column.index()])) {
                throw Violations.notNull(table, column, row, frame.session);
            }
        }
        for (int i = 0; i < conditions.length; i++) {
            if (conditions[i].isFalse(frame)) {
                throw Violations.check(table, checks.get(i).name(), row, frame.session);
            }
        }
    }
}
