package dev.overtake.engine.plan;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.IndexDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.function.AggregateFunction;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.ilock.RowLockMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A physical operator. Unless it says otherwise, a node passes on the slots of its inputs and adds its own. Slots that
 * nothing above reads are neither decoded nor kept, so a plan may list more columns than it needs.
 */
public sealed interface PlanNode {
    /** {@code target := value}. */
    record Assignment(Slot target, Scalar value) {
        public boolean isIdentity() {
            return value instanceof Slot slot && slot.index() == target.index();
        }

        public static List<Scalar> values(List<Assignment> assignments) {
            return assignments.stream().map(Assignment::value).toList();
        }
    }

    /** Reads the rows of a table that pass a filter. */
    sealed interface Scan extends PlanNode {
        TableAccess access();

        @Nullable
        Scalar filter();
    }

    record TableScan(TableAccess access, @Nullable Scalar filter) implements Scan {}

    /**
     * Reads part of an index, in the index's order or its reverse. Keys and bounds are evaluated on opening. Each has
     * its column's type, or one that shares keys with it. A null key or bound matches nothing, and a range with a bound
     * holds no nulls. The filter need not repeat these conditions.
     *
     * @param prefix for each leading column, the values that it may equal: one for =, several for IN
     * @param lower the least value of the next column, whichever way that column is ordered
     * @param upper its greatest value
     */
    record IndexScan(
            TableAccess access,
            IndexDefinition index,
            List<List<Scalar>> prefix,
            @Nullable Bound lower,
            @Nullable Bound upper,
            boolean backward,
            @Nullable Scalar filter)
            implements Scan {}

    record Bound(Scalar value, boolean inclusive) {}

    /** A list of rows. */
    record ValuesScan(List<Slot> outputs, List<List<Scalar>> rows) implements PlanNode {
        /** What a query without FROM reads. */
        public static final ValuesScan ONE_EMPTY_ROW = new ValuesScan(List.of(), List.of(List.of()));
    }

    /** generate_series over integers. */
    record Series(Slot output, Scalar start, Scalar stop, Scalar step) implements PlanNode {}

    /** The rows that the client sends to COPY FROM, parsed and fitted to the typmods of the listed columns. */
    record CopySource(TableDefinition table, List<TableAccess.Column> columns, CopyOptions options)
            implements PlanNode {}

    record Filter(PlanNode input, Scalar condition) implements PlanNode {}

    /** Makes its assignments in order, so one may read the target of an earlier one. */
    record Project(PlanNode input, List<Assignment> assignments) implements PlanNode {}

    /**
     * LEFT keeps the unmatched rows of a join's first input, and RIGHT those of its second. SEMI yields each row of the
     * first input with its first match only; ANTI yields those that have none.
     */
    enum JoinKind {
        INNER,
        LEFT,
        RIGHT,
        FULL,
        SEMI,
        ANTI;

        public boolean keepsUnmatchedFirst() {
            return this == LEFT || this == FULL || this == ANTI;
        }

        public boolean keepsUnmatchedSecond() {
            return this == RIGHT || this == FULL;
        }
    }

    /** Opens {@code inner}, which may read the outer slots, for each outer row. It is neither RIGHT nor FULL. */
    record NestedLoop(
            JoinKind kind,
            PlanNode outer,
            PlanNode inner,
            @Nullable Scalar condition) implements PlanNode {}

    /**
     * Hashes {@code build}, the second input, and streams {@code probe}. The types of each pair of keys share keys.
     * A null key matches nothing. With no keys, all pairs are candidates.
     *
     * @param residual what a pair with equal keys must also satisfy to be a match
     */
    record HashJoin(
            JoinKind kind,
            PlanNode probe,
            PlanNode build,
            List<Scalar> probeKeys,
            List<Scalar> buildKeys,
            @Nullable Scalar residual)
            implements PlanNode {}

    /** Runs its input once and replays the rows when opened again: for a costly inner side of a nested loop. */
    record Materialize(PlanNode input) implements PlanNode {}

    /**
     * Yields a row for each group, in the order of first appearance, or exactly one row if there are no keys. Only the
     * targets of keys and calls are passed on. A key that is a plain slot may have that slot as its target.
     */
    record Aggregate(PlanNode input, List<Assignment> keys, List<AggregateCall> calls) implements PlanNode {}

    /** {@code target := function([DISTINCT] arguments ORDER BY order) FILTER (WHERE filter)}. */
    record AggregateCall(
            Slot target,
            AggregateFunction function,
            List<Scalar> arguments,
            boolean distinct,
            List<SortKey> order,
            @Nullable Scalar filter) {}

    /** Yields the first row with each value of the keys, in the input's order. Above a sort, it is DISTINCT ON. */
    record Distinct(PlanNode input, List<Scalar> keys) implements PlanNode {}

    /** A stable sort. Below a {@link Limit}, with at most projections between, it keeps only the rows needed. */
    record Sort(PlanNode input, List<SortKey> keys) implements PlanNode {}

    record SortKey(Scalar value, boolean descending, boolean nullsFirst) {}

    /** The count and the offset are bigints, evaluated on opening. One that is absent or null has no effect. */
    record Limit(
            PlanNode input,
            @Nullable Scalar count,
            @Nullable Scalar offset) implements PlanNode {}

    /** An input of a set operation, and what it gives to each output. */
    record Branch(PlanNode input, List<Scalar> columns) {}

    /** UNION ALL; UNION is a {@link Distinct} above it. Only the outputs are passed on. */
    record Append(List<Slot> outputs, List<Branch> branches) implements PlanNode {}

    enum SetOperator {
        INTERSECT,
        EXCEPT
    }

    /** Only the outputs are passed on. */
    record SetOperation(SetOperator operator, boolean all, List<Slot> outputs, Branch left, Branch right)
            implements PlanNode {}

    /**
     * What READ COMMITTED does with a row that changed after the snapshot. The newest version is read into the slots of
     * its {@link TableAccess}, while the rows of other tables stay as they were. Then {@code derived} is assigned in
     * order, and the row is dropped unless {@code condition} is true.
     *
     * @param derived whatever was computed from the table's columns below the locking node and is read above it
     * @param condition all conditions that involve the table, those that an index or a join enforced included
     */
    record Recheck(List<Assignment> derived, @Nullable Scalar condition) {
        public Recheck(@Nullable Scalar condition) {
            this(List.of(), condition);
        }

        public List<Scalar> scalars() {
            return Stream.concat(Assignment.values(derived).stream(), Stream.ofNullable(condition))
                    .toList();
        }
    }

    /**
     * FOR UPDATE and its kin. It belongs above the sort and below the limit, and the select list is computed above it,
     * so that it shows the versions that were locked.
     */
    record LockRows(PlanNode input, List<RowLock> locks, Recheck recheck) implements PlanNode {}

    record RowLock(TableAccess target, RowLockMode mode, LockWait lockWait) {}

    enum LockWait {
        WAIT,
        NOWAIT,
        SKIP_LOCKED
    }

    /** A CHECK constraint, on the slots of the new row. Checks run in the order given, after those for NOT NULL. */
    record Check(String name, Scalar condition) {}

    /**
     * Inserts a row for each input row, and yields it. RETURNING is a {@link Project} above.
     *
     * @param row for each of {@code table.columns()}, its slot and its value, cast and fitted to the typmod
     */
    record Insert(PlanNode input, TableDefinition table, List<Assignment> row, List<Check> checks)
            implements PlanNode {}

    /**
     * Updates the target's row in each input row, at most once, and yields it. The new values are all computed from
     * the old row; then the target's slots hold the new row, for the checks and for RETURNING in a {@link Project}.
     */
    record Update(PlanNode input, TableAccess target, List<SetColumn> changes, List<Check> checks, Recheck recheck)
            implements PlanNode {}

    /** A column's new value, cast and fitted to the typmod. */
    record SetColumn(ColumnDefinition column, Scalar value) {}

    /** Deletes the target's row in each input row, at most once, and yields it. */
    record Delete(PlanNode input, TableAccess target, Recheck recheck) implements PlanNode {}

    default List<PlanNode> inputs() {
        return switch (this) {
            case Scan _, ValuesScan _, Series _, CopySource _ -> List.of();
            case Filter node -> List.of(node.input());
            case Project node -> List.of(node.input());
            case NestedLoop node -> List.of(node.outer(), node.inner());
            case HashJoin node -> List.of(node.probe(), node.build());
            case Materialize node -> List.of(node.input());
            case Aggregate node -> List.of(node.input());
            case Distinct node -> List.of(node.input());
            case Sort node -> List.of(node.input());
            case Limit node -> List.of(node.input());
            case Append node -> node.branches().stream().map(Branch::input).toList();
            case SetOperation node -> List.of(node.left().input(), node.right().input());
            case LockRows node -> List.of(node.input());
            case Insert node -> List.of(node.input());
            case Update node -> List.of(node.input());
            case Delete node -> List.of(node.input());
        };
    }
}
