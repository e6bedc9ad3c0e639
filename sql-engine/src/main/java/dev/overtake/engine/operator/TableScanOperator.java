package dev.overtake.engine.operator;

import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.store.Cursor;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

final class TableScanOperator extends Operator {
    private final TableDefinition table;
    private final RowFilter filter;
    private @Nullable Cursor cursor;

    static Factory compile(PlanNode.TableScan scan, BitSet live, PlanCompiler compiler) {
        TableDefinition table = scan.access().table();
        var filter = new RowFilter(scan, live, compiler);
        return frame -> new TableScanOperator(frame, table, filter);
    }

    private TableScanOperator(StatementFrame frame, TableDefinition table, RowFilter filter) {
        super(frame);
        this.table = table;
        this.filter = filter;
    }

    @Override
    void open() {
        cursor = table.storage().scan(frame.snapshot);
    }

    @Override
    boolean next() {
        return cursor != null && filter.next(cursor, frame);
    }
}
