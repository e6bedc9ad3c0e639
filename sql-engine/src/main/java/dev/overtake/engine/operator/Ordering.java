package dev.overtake.engine.operator;

import dev.overtake.engine.buffer.RowOrder;
import dev.overtake.engine.buffer.RowShape;
import dev.overtake.engine.buffer.Sorter;
import dev.overtake.engine.plan.PlanNode.SortKey;
import dev.overtake.engine.scalar.Scalar.Slot;
import java.util.List;
import java.util.stream.Stream;

/** Compiled sort keys, and the shape of the rows that they sort: the keys, then the other slots to be kept. */
final class Ordering {
    private final Projection keys;
    private final List<RowOrder.Direction> directions;
    private final RowShape shape;

    Ordering(List<SortKey> sortKeys, List<Slot> kept, PlanCompiler compiler) {
        keys = Projection.of(sortKeys.stream().map(SortKey::value).toList(), compiler);
        directions = sortKeys.stream()
                .map(key -> new RowOrder.Direction(key.descending(), key.nullsFirst()))
                .toList();
        shape = new RowShape(
                Stream.concat(keys.columns.stream(), kept.stream().filter(slot -> !keys.columns.contains(slot)))
                        .toList());
    }

    Sorter newSorter(StatementFrame frame) {
        return new Sorter(shape, directions, frame.workspace());
    }

    void evaluateKeys(StatementFrame frame) {
        keys.evaluate(frame);
    }
}
