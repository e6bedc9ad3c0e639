package dev.overtake.engine.operator;

import dev.overtake.engine.buffer.Sorter;
import dev.overtake.engine.plan.PlanNode;
import java.util.BitSet;

final class SortOperator extends Operator {
    private final Operator input;
    private final Ordering ordering;
    private final Sorter sorter;
    private long wantedRows = Sorter.ALL_ROWS;

    static Factory compile(PlanNode.Sort sort, BitSet live, PlanCompiler compiler) {
        Factory input = compiler.compile(sort.input(), compiler.liveBelow(sort, live));
        var ordering = new Ordering(sort.keys(), PlanCompiler.liveOutputs(sort.input(), live), compiler);
        return frame -> new SortOperator(input.create(frame), ordering);
    }

    private SortOperator(Operator input, Ordering ordering) {
        super(input.frame);
        this.input = input;
        this.ordering = ordering;
        sorter = ordering.newSorter(frame);
    }

    @Override
    void expectAtMost(long rows) {
        wantedRows = rows;
    }

    @Override
    void open() {
        sorter.reset(wantedRows);
        input.open();
        while (input.next()) {
            ordering.evaluateKeys(frame);
            sorter.add(frame);
        }
    }

    @Override
    boolean next() {
        return sorter.next(frame);
    }
}
