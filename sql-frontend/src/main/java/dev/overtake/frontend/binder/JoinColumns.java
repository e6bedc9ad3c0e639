package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.frontend.ast.FromItem;
import dev.overtake.frontend.ast.Identifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/** The columns of a join: those that USING or NATURAL merges, then the rest of the left side, then of the right. */
final class JoinColumns {
    private final Scope scope;
    private final List<Attribute> attributes = new ArrayList<>();
    private final List<Scalar> equalities = new ArrayList<>();
    private final List<Assignment> computed = new ArrayList<>();

    JoinColumns(FromItem.Join join, List<Attribute> left, List<Attribute> right, Scope scope) {
        this.scope = scope;
        List<String> names = switch (join.condition()) {
            case FromItem.Cross _, FromItem.On _ -> List.of();
            case FromItem.Using using ->
                using.columns().stream().map(Identifier::name).toList();
            case FromItem.Natural _ ->
                left.stream()
                        .map(Attribute::name)
                        .filter(name -> right.stream()
                                .anyMatch(attribute -> attribute.name().equals(name)))
                        .toList();
        };
        var merged = new HashSet<String>();
        for (String name : names) {
            if (!merged.add(name)) {
                throw new SqlException(
                        SqlState.DUPLICATE_COLUMN,
                        "column name \"" + name + "\" appears more than once in USING clause");
            }
            attributes.add(merge(join.kind(), find(name, left, "left"), find(name, right, "right")));
        }
        Stream.concat(left.stream(), right.stream())
                .filter(attribute -> !merged.contains(attribute.name()))
                .forEach(attributes::add);
    }

    List<Attribute> attributes() {
        return attributes;
    }

    List<Scalar> equalities() {
        return equalities;
    }

    /** The merged columns that are not simply a column of one side. */
    List<Assignment> computed() {
        return computed;
    }

    private Attribute merge(FromItem.JoinKind kind, Attribute left, Attribute right) {
        Operand first = left.operand(SqlException.NO_POSITION);
        Operand second = right.operand(SqlException.NO_POSITION);
        CommonType common = CommonType.unify(List.of(first, second), "JOIN/USING", scope.coercions());
        equalities.add(Comparisons.compare("=", first, second, SqlException.NO_POSITION, scope));
        Scalar fromLeft = common.values().getFirst();
        Scalar fromRight = common.values().getLast();
        Scalar value = switch (kind) {
            case INNER -> fromLeft instanceof Slot || !(fromRight instanceof Slot) ? fromLeft : fromRight;
            case LEFT -> fromLeft;
            case RIGHT -> fromRight;
            case FULL -> new Scalar.Coalesce(common.values());
        };
        if (value instanceof Slot slot) {
            Attribute source = slot.equals(left.slot()) ? left : right;
            return source.typmod() == common.typmod() ? source : new Attribute(left.name(), slot, common.typmod());
        }
        Slot slot = scope.binding().newSlot(common.type());
        computed.add(new Assignment(slot, value));
        return new Attribute(left.name(), slot, common.typmod());
    }

    private static Attribute find(String name, List<Attribute> attributes, String side) {
        List<Attribute> found = attributes.stream()
                .filter(attribute -> attribute.name().equals(name))
                .toList();
        if (found.isEmpty()) {
            throw new SqlException(
                    SqlState.UNDEFINED_COLUMN,
                    "column \"" + name + "\" specified in USING clause does not exist in " + side + " table");
        }
        if (found.size() > 1) {
            throw new SqlException(
                    SqlState.AMBIGUOUS_COLUMN,
                    "common column name \"" + name + "\" appears more than once in " + side + " table");
        }
        return found.getFirst();
    }
}
