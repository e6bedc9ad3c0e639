package dev.overtake.frontend.planner;

import dev.overtake.engine.catalog.IndexDefinition;
import dev.overtake.engine.function.Comparison;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Bound;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.row.KeyColumn;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.frontend.binder.logical.Logical;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses how to read one table: whole, or through the index that its conditions narrow most. */
final class AccessPaths {
    /** The rows guessed for one value of an index's first column; each further column halves them. */
    private static final double ROWS_PER_KEY = 16;

    private static final double SHARE_PER_BOUND = 0.3;
    private static final double DESCENT_COST = 3;
    private static final double SUBQUERY_CALLS = 1000;

    /** Lists on several columns multiply. Beyond this many look-ups, the later lists only filter. */
    private static final double MAX_LOOK_UPS = 10_000;

    /** A condition that compares a column with values known before the scan starts: several only for IN. */
    private record Restriction(Scalar condition, Slot column, Comparison comparison, List<Scalar> values) {}

    /** What an index can enforce: equalities on its first columns, and bounds on the next. */
    private record Match(
            IndexDefinition index,
            List<Restriction> prefix,
            @Nullable Restriction lower,
            @Nullable Restriction upper) {
        List<Restriction> all() {
            return Stream.concat(prefix.stream(), Stream.of(lower, upper).filter(Objects::nonNull))
                    .toList();
        }
    }

    private final TableAccess access;
    private final BitSet columns;
    private final Dependencies dependencies;
    private final double tableRows;

    AccessPaths(Logical.Scan scan, Dependencies dependencies) {
        this.access = scan.access();
        this.columns = Dependencies.outputs(scan);
        this.dependencies = dependencies;
        this.tableRows =
                Math.max(Path.UNKNOWN_ROWS, (double) access.table().storage().estimatedRows());
    }

    static Slot slotOf(TableAccess access, KeyColumn key) {
        return access.columns().stream()
                .filter(column -> column.definition().index() == key.column())
                .findFirst()
                .orElseThrow()
                .slot();
    }

    Path best(List<Scalar> conditions, Demand demand) {
        Split once = Split.by(conditions, this::isKnownBeforehand);
        Path scan = bestScan(cheapestFirst(once.failed()), demand);
        if (once.passed().isEmpty()) {
            return scan;
        }
        // What is the same for every row, such as WHERE 1 = 0, decides whether to scan at all.
        var gate = new PlanNode.Filter(PlanNode.ValuesScan.ONE_EMPTY_ROW, Scalars.and(once.passed()));
        return new Path(
                new PlanNode.NestedLoop(JoinKind.INNER, gate, scan.node(), null),
                scan.rows(),
                scan.cost(),
                scan.ordered());
    }

    /** As in PostgreSQL, so that a simple test shields a costlier one from rows on which that would fail. */
    private List<Scalar> cheapestFirst(List<Scalar> conditions) {
        return conditions.stream()
                .map(condition -> Map.entry(condition, calls(condition)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** How many functions a scalar calls for each row. */
    private double calls(Scalar scalar) {
        if (scalar instanceof Slot || scalar instanceof Scalar.Constant || dependencies.isInvariant(scalar)) {
            return 0;
        }
        double calls = switch (scalar) {
            case Scalar.Call _, Scalar.EnforceTypmod _, Scalar.IsDistinct _, Scalar.NullIf _, Scalar.Extremum _ -> 1;
            case Scalar.CastViaText _ -> 2;
            case Scalar.InList in -> in.items().size() / 2.0;
            case Scalar.Subquery _ -> SUBQUERY_CALLS;
            default -> 0;
        };
        for (Scalar child : scalar.children()) {
            calls += calls(child);
        }
        return calls;
    }

    private Path bestScan(List<Scalar> conditions, Demand demand) {
        List<Restriction> restrictions = conditions.stream()
                .map(this::restriction)
                .filter(Objects::nonNull)
                .toList();
        Path best = new Path(
                new PlanNode.TableScan(access, Split.conjunction(conditions)),
                Path.rowsAfter(tableRows, conditions),
                tableRows);
        boolean hasEquality = false;
        Path ordered = null;
        for (IndexDefinition index : access.table().indexes()) {
            Match match = match(index, restrictions);
            Path path = indexScan(match, conditions, demand.order());
            if (!match.all().isEmpty()
                    && (path.cost() < best.cost() || (path.cost() == best.cost() && path.ordered()))) {
                best = path;
                hasEquality = !match.prefix().isEmpty();
            }
            if (path.ordered() && (ordered == null || path.cost() < ordered.cost())) {
                ordered = path;
            }
        }
        // Reading in order stops at the limit, but could pass over most of the table where an equality would not.
        return ordered != null && demand.firstRows() && !hasEquality ? ordered : best;
    }

    private boolean isKnownBeforehand(Scalar value) {
        return !dependencies.reads(value, columns) && !dependencies.hasEffects(value);
    }

    private @Nullable Restriction restriction(Scalar condition) {
        if (condition instanceof Scalar.InList(var operand, var items)) {
            return restriction(condition, operand, Comparison.EQUAL, items);
        }
        KeyComparison comparison = KeyComparison.of(condition);
        if (comparison == null) {
            return null;
        }
        if (isKnownBeforehand(comparison.left())) {
            comparison = comparison.commuted();
        }
        return restriction(condition, comparison.left(), comparison.comparison(), List.of(comparison.right()));
    }

    private @Nullable Restriction restriction(
            Scalar condition, Scalar operand, Comparison comparison, List<Scalar> values) {
        return KeyComparison.uncast(operand) instanceof Slot column
                        && columns.get(column.index())
                        && values.stream().allMatch(this::isKnownBeforehand)
                ? new Restriction(condition, column, comparison, values)
                : null;
    }

    private Match match(IndexDefinition index, List<Restriction> restrictions) {
        var prefix = new ArrayList<Restriction>();
        double lookUps = 1;
        for (KeyColumn key : index.columns()) {
            Slot column = slotOf(access, key);
            Restriction equality = find(restrictions, column, Comparison.EQUAL, Comparison.EQUAL);
            if (equality == null || (lookUps > 1 && lookUps * equality.values().size() > MAX_LOOK_UPS)) {
                return new Match(
                        index,
                        prefix,
                        find(restrictions, column, Comparison.GREATER, Comparison.GREATER_OR_EQUAL),
                        find(restrictions, column, Comparison.LESS, Comparison.LESS_OR_EQUAL));
            }
            lookUps *= equality.values().size();
            prefix.add(equality);
        }
        return new Match(index, prefix, null, null);
    }

    private static @Nullable Restriction find(
            List<Restriction> restrictions, Slot column, Comparison one, Comparison other) {
        return restrictions.stream()
                .filter(restriction -> restriction.column().index() == column.index())
                .filter(restriction -> restriction.comparison() == one || restriction.comparison() == other)
                .min(Comparator.comparingInt(restriction -> restriction.values().size()))
                .orElse(null);
    }

    private Path indexScan(Match match, List<Scalar> conditions, List<PlanNode.SortKey> order) {
        var filter = new ArrayList<>(conditions);
        match.all().forEach(restriction -> filter.remove(restriction.condition()));
        boolean forward = !order.isEmpty() && isInOrder(match, order, false);
        boolean backward = !order.isEmpty() && !forward && isInOrder(match, order, true);
        var node = new PlanNode.IndexScan(
                access,
                match.index(),
                match.prefix().stream().map(Restriction::values).toList(),
                bound(match.lower()),
                bound(match.upper()),
                backward,
                Split.conjunction(filter));
        double read = rowsRead(match);
        return new Path(
                node,
                Path.rowsAfter(read, filter),
                DESCENT_COST + read,
                forward || backward || (read <= 1 && !order.isEmpty()));
    }

    private static @Nullable Bound bound(@Nullable Restriction restriction) {
        if (restriction == null) {
            return null;
        }
        Comparison comparison = restriction.comparison();
        return new Bound(
                restriction.values().getFirst(),
                comparison == Comparison.GREATER_OR_EQUAL || comparison == Comparison.LESS_OR_EQUAL);
    }

    private double rowsRead(Match match) {
        int fixed = match.prefix().size();
        double rows;
        if (fixed == 0) {
            rows = tableRows;
        } else if (match.index().unique() && fixed == match.index().columns().size()) {
            rows = 1;
        } else {
            rows = Path.reduce(ROWS_PER_KEY, Math.pow(0.5, fixed - 1));
        }
        for (Restriction restriction : match.all()) {
            rows = restriction.comparison() == Comparison.EQUAL
                    ? rows * restriction.values().size()
                    : Path.reduce(rows, SHARE_PER_BOUND);
        }
        return rows;
    }

    /** Whether a scan gives this order. Columns that are fixed to one value count neither in the index nor in the order. */
    private boolean isInOrder(Match match, List<PlanNode.SortKey> order, boolean backward) {
        List<Slot> fixed = match.prefix().stream()
                .filter(restriction -> restriction.values().size() == 1)
                .map(Restriction::column)
                .toList();
        List<KeyColumn> keys = match.index().columns().stream()
                .filter(key -> !fixed.contains(slotOf(access, key)))
                .toList();
        List<PlanNode.SortKey> wanted = order.stream()
                .filter(key -> !(key.value() instanceof Slot slot && fixed.contains(slot)))
                .toList();
        if (wanted.size() > keys.size()) {
            return false;
        }
        for (int i = 0; i < wanted.size(); i++) {
            KeyColumn key = keys.get(i);
            boolean hasNulls = !access.table().columnAt(key.column()).notNull();
            if (!slotOf(access, key).equals(wanted.get(i).value())
                    || (key.descending() != backward) != wanted.get(i).descending()
                    || (hasNulls
                            && (key.nullsFirst() != backward) != wanted.get(i).nullsFirst())) {
                return false;
            }
        }
        return true;
    }
}
