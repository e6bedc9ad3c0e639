package dev.overtake.frontend.binder.logical;

import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.plan.CopyOptions;
import dev.overtake.engine.plan.PlanNode.AggregateCall;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.PlanNode.Check;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.plan.PlanNode.RowLock;
import dev.overtake.engine.plan.PlanNode.SetColumn;
import dev.overtake.engine.plan.PlanNode.SortKey;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.frontend.ast.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A relational operator. As in a physical plan, each column has a slot of its own, and an operator passes on the slots
 * of its inputs. So moving a condition renames nothing, and correlation is just the reading of an outer slot.
 */
public sealed interface Logical {
    record Scan(TableAccess access) implements Logical {}

    record Values(List<Slot> columns, List<List<Scalar>> rows) implements Logical {
        /** What a query without FROM reads. */
        public static final Values ONE_EMPTY_ROW = new Values(List.of(), List.of(List.of()));
    }

    record Series(Slot column, Scalar start, Scalar stop, Scalar step) implements Logical {}

    record Copy(TableAccess target, CopyOptions options) implements Logical {}

    /** Keeps the rows for which all the conditions are true. */
    record Filter(Logical input, List<Scalar> conditions) implements Logical {}

    record Project(Logical input, List<Assignment> assignments) implements Logical {}

    /** Never RIGHT, which is LEFT with the inputs swapped. Unless it is FULL, the right may read the left's slots. */
    record Join(JoinKind kind, Logical left, Logical right, List<Scalar> conditions) implements Logical {}

    record Aggregate(Logical input, List<Assignment> keys, List<AggregateCall> calls) implements Logical {}

    /** Keeps the first row with each value of the keys. */
    record Distinct(Logical input, List<Scalar> keys) implements Logical {}

    record Sort(Logical input, List<SortKey> keys) implements Logical {}

    /** An absent count or offset is a null constant. */
    record Limit(Logical input, Scalar count, Scalar offset) implements Logical {}

    record SetOperation(Query.SetOperator operator, boolean all, List<Slot> columns, Branch left, Branch right)
            implements Logical {}

    /** An input of a set operation, and what it gives to each column. */
    record Branch(Logical input, List<Scalar> columns) {}

    /** An input with effects, which runs once and as written however it is used. */
    record Materialize(Logical input) implements Logical {}

    record Lock(Logical input, List<RowLock> locks) implements Logical {}

    record Insert(Logical input, TableDefinition table, List<Assignment> row, List<Check> checks) implements Logical {}

    record Update(Logical input, TableAccess target, List<SetColumn> changes, List<Check> checks) implements Logical {}

    record Delete(Logical input, TableAccess target) implements Logical {}

    static Logical filter(Logical input, List<Scalar> conditions) {
        return conditions.isEmpty() ? input : new Filter(input, conditions);
    }

    static Logical project(Logical input, List<Assignment> assignments) {
        return assignments.isEmpty() ? input : new Project(input, assignments);
    }

    /** This operator over the results of applying {@code change} to its inputs, from left to right. */
    default Logical mapInputs(UnaryOperator<Logical> change) {
        return switch (this) {
            case Scan _, Values _, Series _, Copy _ -> this;
            case Filter(var input, var conditions) -> new Filter(change.apply(input), conditions);
            case Project(var input, var assignments) -> new Project(change.apply(input), assignments);
            case Join(var kind, var left, var right, var conditions) ->
                new Join(kind, change.apply(left), change.apply(right), conditions);
            case Aggregate(var input, var keys, var calls) -> new Aggregate(change.apply(input), keys, calls);
            case Distinct(var input, var keys) -> new Distinct(change.apply(input), keys);
            case Sort(var input, var keys) -> new Sort(change.apply(input), keys);
            case Limit(var input, var count, var offset) -> new Limit(change.apply(input), count, offset);
            case SetOperation(var operator, var all, var columns, var left, var right) ->
                new SetOperation(
                        operator,
                        all,
                        columns,
                        new Branch(change.apply(left.input()), left.columns()),
                        new Branch(change.apply(right.input()), right.columns()));
            case Materialize(var input) -> new Materialize(change.apply(input));
            case Lock(var input, var locks) -> new Lock(change.apply(input), locks);
            case Insert(var input, var table, var row, var checks) ->
                new Insert(change.apply(input), table, row, checks);
            case Update(var input, var target, var changes, var checks) ->
                new Update(change.apply(input), target, changes, checks);
            case Delete(var input, var target) -> new Delete(change.apply(input), target);
        };
    }

    default List<Logical> inputs() {
        var inputs = new ArrayList<Logical>(2);
        mapInputs(input -> {
            inputs.add(input);
            return input;
        });
        return inputs;
    }

    /** The expressions that this operator itself evaluates. */
    default List<Scalar> scalars() {
        return switch (this) {
            case Scan _, Copy _, Materialize _, Lock _, Delete _ -> List.of();
            case Values values -> values.rows().stream().flatMap(List::stream).toList();
            case Series series -> List.of(series.start(), series.stop(), series.step());
            case Filter filter -> filter.conditions();
            case Project project ->
                project.assignments().stream().map(Assignment::value).toList();
            case Join join -> join.conditions();
            case Aggregate(var _, var keys, var calls) -> {
                var scalars = new ArrayList<Scalar>();
                keys.forEach(key -> scalars.add(key.value()));
                for (AggregateCall call : calls) {
                    scalars.addAll(call.arguments());
                    call.order().forEach(key -> scalars.add(key.value()));
                    if (call.filter() != null) {
                        scalars.add(call.filter());
                    }
                }
                yield scalars;
            }
            case Distinct distinct -> distinct.keys();
            case Sort sort -> sort.keys().stream().map(SortKey::value).toList();
            case Limit limit -> List.of(limit.count(), limit.offset());
            case SetOperation set ->
                Stream.concat(set.left().columns().stream(), set.right().columns().stream())
                        .toList();
            case Insert insert ->
                Stream.concat(
                                insert.row().stream().map(Assignment::value),
                                insert.checks().stream().map(Check::condition))
                        .toList();
            case Update update ->
                Stream.concat(
                                update.changes().stream().map(SetColumn::value),
                                update.checks().stream().map(Check::condition))
                        .toList();
        };
    }

    /** The slots that hold this operator's row. */
    default List<Slot> outputs() {
        var outputs = new ArrayList<Slot>();
        addOutputs(outputs);
        return outputs;
    }

    private void addOutputs(List<Slot> outputs) {
        switch (this) {
            case Scan(var access) -> access.columns().forEach(column -> outputs.add(column.slot()));
            case Copy copy -> copy.target().columns().forEach(column -> outputs.add(column.slot()));
            case Values values -> outputs.addAll(values.columns());
            case Series series -> outputs.add(series.column());
            case SetOperation set -> outputs.addAll(set.columns());
            case Insert insert -> insert.row().forEach(column -> outputs.add(column.target()));
            case Aggregate(var _, var keys, var calls) -> {
                keys.forEach(key -> outputs.add(key.target()));
                calls.forEach(call -> outputs.add(call.target()));
            }
            case Project(var input, var assignments) -> {
                input.addOutputs(outputs);
                assignments.forEach(assignment -> outputs.add(assignment.target()));
            }
            case Join join -> {
                join.left().addOutputs(outputs);
                if (join.kind() != JoinKind.SEMI && join.kind() != JoinKind.ANTI) {
                    join.right().addOutputs(outputs);
                }
            }
            case Filter _, Distinct _, Sort _, Limit _, Materialize _, Lock _, Update _, Delete _ ->
                inputs().getFirst().addOutputs(outputs);
        }
    }
}
