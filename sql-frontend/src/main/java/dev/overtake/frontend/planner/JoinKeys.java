package dev.overtake.frontend.planner;

import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.scalar.Scalar;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The conditions of a join, parted into the equalities that a hash table can evaluate and the rest.
 *
 * @param equalities each with the operand over the first input on its left
 * @param hashed the same equalities, as written
 */
record JoinKeys(List<KeyComparison> equalities, List<Scalar> hashed, List<Scalar> residual) {
    /** Putting a row into a hash table, against looking one up. */
    private static final double BUILD_COST = 2;

    static JoinKeys of(List<Scalar> conditions, BitSet first, BitSet second, Dependencies dependencies) {
        var keys = new JoinKeys(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Scalar condition : conditions) {
            KeyComparison equality = KeyComparison.isEquality(condition) && !dependencies.hasEffects(condition)
                    ? KeyComparison.of(condition)
                    : null;
            if (equality != null && dependencies.reads(equality.left(), second)) {
                equality = equality.commuted();
            }
            if (equality != null
                    && dependencies.reads(equality.left(), first)
                    && !dependencies.reads(equality.left(), second)
                    && dependencies.reads(equality.right(), second)
                    && !dependencies.reads(equality.right(), first)) {
                keys.equalities.add(equality);
                keys.hashed.add(condition);
            } else {
                keys.residual.add(condition);
            }
        }
        return keys;
    }

    /** Builds on the smaller input, if the kind of join allows a choice. */
    Path hashJoin(JoinKind kind, Path first, Path second, double rows) {
        List<Scalar> firstKeys = equalities.stream().map(KeyComparison::left).toList();
        List<Scalar> secondKeys = equalities.stream().map(KeyComparison::right).toList();
        Scalar condition = Split.conjunction(residual);
        boolean swap =
                !equalities.isEmpty() && first.rows() < second.rows() && kind != JoinKind.SEMI && kind != JoinKind.ANTI;
        PlanNode node = swap
                ? new PlanNode.HashJoin(
                        kind == JoinKind.LEFT ? JoinKind.RIGHT : kind,
                        second.node(),
                        first.node(),
                        secondKeys,
                        firstKeys,
                        condition)
                : new PlanNode.HashJoin(kind, first.node(), second.node(), firstKeys, secondKeys, condition);
        double probes = equalities.isEmpty() ? first.rows() * second.rows() : (swap ? second : first).rows();
        return new Path(
                node, rows, first.cost() + second.cost() + BUILD_COST * (swap ? first : second).rows() + probes);
    }
}
