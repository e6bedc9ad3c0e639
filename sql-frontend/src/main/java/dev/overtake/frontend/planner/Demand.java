package dev.overtake.frontend.planner;

import dev.overtake.engine.plan.PlanNode;
import java.util.List;

/**
 * What the operators above would like of a path.
 *
 * @param order the order that would save a sort; may be empty
 * @param firstRows whether only the first rows will be read
 */
record Demand(List<PlanNode.SortKey> order, boolean firstRows) {
    static final Demand ALL_ROWS = new Demand(List.of(), false);
    static final Demand FIRST_ROWS = new Demand(List.of(), true);

    Demand inOrder(List<PlanNode.SortKey> keys) {
        return new Demand(keys, firstRows);
    }
}
