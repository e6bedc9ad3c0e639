package dev.overtake.frontend.planner;

import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A tree of joins, flattened into members that can be joined one at a time.
 *
 * <p>Joining a member, of whatever kind, replaces each row so far by a set of rows that depends only on the slots that
 * the member and its ON clause read. Such steps commute, so any order is right in which those slots are filled first.
 */
final class JoinGraph {
    /** @param on the conditions of an outer, semi or anti join. Those of inner joins belong to the whole graph. */
    record Member(JoinKind kind, Logical relation, List<Scalar> on, BitSet outputs) {}

    private final Dependencies dependencies;
    private final List<Member> members = new ArrayList<>();
    private final List<Scalar> conditions = new ArrayList<>();

    JoinGraph(Logical.Join root, List<Scalar> above, Dependencies dependencies) {
        this.dependencies = dependencies;
        addJoin(root);
        conditions.addAll(above);
        for (int i = members.size() - 1; i >= 0; i--) {
            Member member = members.get(i);
            if (member.kind() == JoinKind.LEFT
                    && !dependencies.anyHasEffects(member.on())
                    && rejectsUnmatchedRows(member)) {
                members.set(i, new Member(JoinKind.INNER, member.relation(), List.of(), member.outputs()));
                conditions.addAll(0, member.on());
            }
        }
    }

    /** In the order written, which is always a possible one. */
    List<Member> members() {
        return members;
    }

    List<Scalar> conditions() {
        return conditions;
    }

    /** A condition with effects must see exactly the rows that it was written for, so its operator stays whole. */
    private void add(Logical operator) {
        switch (operator) {
            case Logical.Filter filter
            when !dependencies.anyHasEffects(filter.conditions()) -> {
                add(filter.input());
                conditions.addAll(filter.conditions());
            }
            case Logical.Join join
            when join.kind() != JoinKind.FULL && !dependencies.anyHasEffects(join.conditions()) -> addJoin(join);
            default -> members.add(new Member(JoinKind.INNER, operator, List.of(), Dependencies.outputs(operator)));
        }
    }

    private void addJoin(Logical.Join join) {
        add(join.left());
        if (join.kind() == JoinKind.INNER) {
            add(join.right());
            conditions.addAll(join.conditions());
        } else {
            members.add(new Member(join.kind(), join.right(), join.conditions(), Dependencies.outputs(join.right())));
        }
    }

    private boolean rejectsUnmatchedRows(Member member) {
        return conditions.stream()
                .anyMatch(condition -> isNullWith(
                        condition instanceof Scalar.Not(Scalar.IsNull(var operand)) ? operand : condition,
                        member.outputs()));
    }

    /** Whether the scalar is certain to be null when the slots are. */
    private static boolean isNullWith(Scalar scalar, BitSet nulls) {
        return switch (scalar) {
            case Slot slot -> nulls.get(slot.index());
            case Scalar.Call call ->
                call.function().strict() && call.arguments().stream().anyMatch(argument -> isNullWith(argument, nulls));
            case Scalar.Relabel relabel -> isNullWith(relabel.operand(), nulls);
            case Scalar.Not not -> isNullWith(not.operand(), nulls);
            case Scalar.InList in -> isNullWith(in.operand(), nulls);
            default -> false;
        };
    }
}
