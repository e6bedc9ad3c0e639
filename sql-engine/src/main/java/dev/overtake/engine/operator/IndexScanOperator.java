package dev.overtake.engine.operator;

import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.store.Cursor;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Scans a range of an index under each of its key prefixes in turn. Usually there is one prefix. */
final class IndexScanOperator extends Operator {
    private final IndexSearch search;
    private final RowFilter filter;
    private @Nullable Cursor cursor;
    private @Nullable KeyPrefixes prefixes;

    static Factory compile(PlanNode.IndexScan scan, BitSet live, PlanCompiler compiler) {
        var search = new IndexSearch(scan, compiler);
        var filter = new RowFilter(scan, live, compiler);
        return frame -> new IndexScanOperator(frame, search, filter);
    }

    private IndexScanOperator(StatementFrame frame, IndexSearch search, RowFilter filter) {
        super(frame);
        this.search = search;
        this.filter = filter;
    }

    @Override
    void open() {
        cursor = null;
        prefixes = null;
        if (!search.evaluateBounds(frame)) {
            return;
        }
        if (search.hasAlternatives()) {
            prefixes = search.prefixes(frame);
        } else {
            ByteSink prefix = search.onlyPrefix(frame);
            cursor = prefix == null ? null : search.scan(prefix, frame);
        }
    }

    @Override
    boolean next() {
        while (cursor == null || !filter.next(cursor, frame)) {
            ByteSink prefix = frame.scratch();
            if (prefixes == null || !prefixes.appendNext(prefix)) {
                return false;
            }
            frame.coroutine.preemptionPoint();
            cursor = search.scan(prefix, frame);
        }
        return true;
    }
}
