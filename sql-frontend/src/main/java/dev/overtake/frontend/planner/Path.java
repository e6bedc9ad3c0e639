package dev.overtake.frontend.planner;

import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.List;

/**
 * One way to produce an operator's rows.
 *
 * @param rows a guess, except that it is 1 only where there cannot be more
 * @param cost the rows read and joined. Other work is left out, so that only an index can make a scan look cheaper.
 * @param ordered whether the rows come in the order that was asked for
 */
record Path(PlanNode node, double rows, double cost, boolean ordered) {
    /** The guess for whatever has no size to go by; also the least that a table is assumed to grow to. */
    static final double UNKNOWN_ROWS = 1000;

    private static final double EQUALITY_SELECTIVITY = 0.02;
    private static final double OTHER_SELECTIVITY = 0.4;

    Path(PlanNode node, double rows, double cost) {
        this(node, rows, cost, false);
    }

    boolean isSingleRow() {
        return rows <= 1;
    }

    /** This path under an operator that yields as many rows, perhaps in another order. */
    Path under(PlanNode parent) {
        return new Path(parent, rows, cost);
    }

    Path filtered(List<Scalar> conditions) {
        return conditions.isEmpty()
                ? this
                : new Path(
                        new PlanNode.Filter(node, Scalars.and(conditions)), rowsAfter(rows, conditions), cost, ordered);
    }

    static double rowsAfter(double rows, List<Scalar> conditions) {
        double remaining = rows;
        for (Scalar condition : conditions) {
            remaining =
                    reduce(remaining, KeyComparison.isEquality(condition) ? EQUALITY_SELECTIVITY : OTHER_SELECTIVITY);
        }
        return remaining;
    }

    /** A share of some rows, which never passes for a single row by mere guesswork. */
    static double reduce(double rows, double share) {
        return rows <= 1 ? rows : Math.max(2, rows * share);
    }
}
