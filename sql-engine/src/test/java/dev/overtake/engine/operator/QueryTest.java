package dev.overtake.engine.operator;

import static dev.overtake.engine.operator.Plans.bigint;
import static dev.overtake.engine.operator.Plans.call;
import static dev.overtake.engine.operator.Plans.integer;
import static dev.overtake.engine.operator.Plans.integers;
import static dev.overtake.engine.operator.Plans.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.AggregateFunction;
import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.function.builtin.BuiltIns;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.AggregateCall;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.PlanNode.Branch;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.plan.PlanNode.SetOperator;
import dev.overtake.engine.plan.PlanNode.SortKey;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class QueryTest {
    private final Client client = new Client();
    private final Plans plans = new Plans();
    private final Slot x = plans.slot(Types.INT4);
    private final Slot y = plans.slot(Types.INT4);
    private final PlanNode xs = Plans.values(x, integers(1, 2, 2, null, 4));
    private final PlanNode ys = Plans.values(y, integers(2, 2, 2, 3, null, 4));

    @Test
    void joinsOfEveryKind() {
        List<String> matches = Collections.nCopies(6, "2|2");
        assertJoin(JoinKind.INNER, matches);
        assertJoin(JoinKind.LEFT, matches, "1|", "|", "4|");
        assertJoin(JoinKind.RIGHT, matches, "|3", "|", "|4");
        assertJoin(JoinKind.FULL, matches, "1|", "|", "4|", "|3", "|", "|4");
        assertJoin(JoinKind.SEMI, List.of("2|2", "2|2"));
        assertJoin(JoinKind.ANTI, List.of(), "1|", "|", "4|");
    }

    private void assertJoin(JoinKind kind, List<String> matches, String... others) {
        List<String> expected =
                Stream.concat(matches.stream(), Arrays.stream(others)).toList();
        Scalar residual = call("<", y, integer(4));
        var hashJoin = new PlanNode.HashJoin(kind, xs, ys, List.of(x), List.of(y), residual);
        assertThat(rows(hashJoin, x, y)).containsExactlyInAnyOrderElementsOf(expected);
        if (!kind.keepsUnmatchedSecond()) {
            var condition = new Scalar.And(List.of(call("=", x, y), residual));
            var loop = new PlanNode.NestedLoop(kind, xs, new PlanNode.Materialize(ys), condition);
            assertThat(rows(loop, x, y)).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void whatIsKeptForOneOuterRowIsNotReplayedForTheNext() {
        Slot count = plans.slot(Types.INT8);
        Slot z = plans.slot(Types.INT4);
        var upToX = new PlanNode.Materialize(new PlanNode.Series(z, integer(1), x, integer(1)));
        var join = new PlanNode.HashJoin(JoinKind.INNER, ys, upToX, List.of(y), List.of(z), null);
        var counted = new PlanNode.Aggregate(
                join,
                List.of(),
                List.of(new AggregateCall(count, aggregate("count"), List.of(), false, List.of(), null)));
        assertThat(rows(xs, new Scalar.ScalarSubquery(plans.subplan(counted), count)))
                .containsExactly("0", "3", "3", "0", "5");
    }

    @Test
    void aScalarSubqueryHasAtMostOneRow() {
        Scalar subquery = new Scalar.ScalarSubquery(plans.subplan(ys), y);
        assertThatThrownBy(() -> rows(xs, subquery))
                .hasFieldOrPropertyWithValue("state", SqlState.CARDINALITY_VIOLATION);
    }

    @Test
    void inAnyAndAllWithNulls() {
        int all = plans.subplan(ys);
        int known = plans.subplan(new PlanNode.Filter(ys, new Scalar.Not(new Scalar.IsNull(y))));
        int greater = plans.subplan(new PlanNode.Filter(ys, call(">", y, x)));
        ScalarFunction less = call("<", x, y).function();
        assertThat(rows(xs, new Scalar.InSubquery(List.of(x), all, List.of(y)))).containsExactly("", "t", "t", "", "t");
        assertThat(rows(xs, new Scalar.InSubquery(List.of(x), known, List.of(y))))
                .containsExactly("f", "t", "t", "", "t");
        assertThat(rows(xs, new Scalar.InSubquery(List.of(x, integer(9)), known, List.of(y, y))))
                .containsOnly("f");
        assertThat(rows(xs, new Scalar.InSubquery(List.of(x), greater, List.of(y))))
                .containsOnly("f");
        assertThat(rows(xs, new Scalar.Quantified(x, less, true, all, y))).containsExactly("", "f", "f", "", "f");
        assertThat(rows(xs, new Scalar.Quantified(x, less, false, known, y))).containsExactly("t", "t", "t", "", "f");
        assertThat(rows(xs, new Scalar.Quantified(x, less, true, greater, y))).containsOnly("t");
        assertThat(rows(xs, new Scalar.Exists(greater))).containsExactly("t", "t", "t", "f", "f");
    }

    @Test
    void aggregatesWithDistinctFilterAndOrder() {
        Slot odd = plans.slot(Types.INT4);
        Slot count = plans.slot(Types.INT8);
        Slot sum = plans.slot(Types.INT8);
        Slot list = plans.slot(Types.TEXT);
        List<Scalar> listed = List.of(new Scalar.CastViaText(y, Types.TEXT), text(","));
        var calls = List.of(
                new AggregateCall(count, aggregate("count", Types.ANY), List.of(y), true, List.of(), null),
                new AggregateCall(
                        sum, aggregate("sum", Types.INT4), List.of(y), false, List.of(), call("<", y, integer(3))),
                new AggregateCall(
                        list,
                        aggregate("string_agg", Types.TEXT, Types.TEXT),
                        listed,
                        false,
                        List.of(new SortKey(y, true, true)),
                        null));
        var grouped = new PlanNode.Aggregate(ys, List.of(new Assignment(odd, call("%", y, integer(2)))), calls);
        assertThat(rows(grouped, odd, count, sum, list)).containsExactly("0|2|6|4,2,2,2", "1|1||3", "|0||");
    }

    @Test
    void manyGroups() {
        Slot sum = plans.slot(Types.INT8);
        var grouped = new PlanNode.Aggregate(
                new PlanNode.Series(x, integer(0), integer(19_999), integer(1)),
                List.of(new Assignment(y, call("/", x, integer(2)))),
                List.of(new AggregateCall(sum, aggregate("sum", Types.INT4), List.of(x), false, List.of(), null)));
        assertThat(rows(grouped, y, sum))
                .isEqualTo(IntStream.range(0, 10_000)
                        .mapToObj(i -> i + "|" + (4 * i + 1))
                        .toList());
    }

    @Test
    void setOperations() {
        List<Slot> outputs = List.of(plans.slot(Types.INT4));
        var left = new Branch(ys, List.of(y));
        var right = new Branch(xs, List.of(x));
        Slot output = outputs.getFirst();
        assertThat(rows(new PlanNode.SetOperation(SetOperator.INTERSECT, true, outputs, left, right), output))
                .containsExactly("2", "2", "", "4");
        assertThat(rows(new PlanNode.SetOperation(SetOperator.INTERSECT, false, outputs, left, right), output))
                .containsExactly("2", "", "4");
        assertThat(rows(new PlanNode.SetOperation(SetOperator.EXCEPT, true, outputs, left, right), output))
                .containsExactly("2", "3");
        assertThat(rows(new PlanNode.SetOperation(SetOperator.EXCEPT, false, outputs, left, right), output))
                .containsExactly("3");
        assertThat(rows(
                        new PlanNode.Distinct(new PlanNode.Append(outputs, List.of(left, right)), List.of(output)),
                        output))
                .containsExactly("2", "3", "", "4", "1");
    }

    @Test
    void limitsOverASort() {
        var series = new PlanNode.Series(x, integer(1), integer(5000), integer(1));
        var sorted = new PlanNode.Sort(series, List.of(new SortKey(call("%", x, integer(1000)), true, true)));
        assertThat(rows(new PlanNode.Limit(sorted, bigint(3), bigint(4)), x)).containsExactly("4999", "998", "1998");
        assertThat(rows(new PlanNode.Limit(sorted, bigint(Long.MAX_VALUE), bigint(4999)), x))
                .containsExactly("5000");
        assertThatThrownBy(() -> rows(new PlanNode.Limit(sorted, bigint(-1), null), x))
                .hasMessage("LIMIT must not be negative");
    }

    @Test
    void aSeriesStopsAtTheEndOfItsType() {
        Slot n = plans.slot(Types.INT8);
        assertThat(rows(new PlanNode.Series(n, bigint(Long.MAX_VALUE - 2), bigint(Long.MAX_VALUE), bigint(2)), n))
                .hasSize(2);
    }

    @Test
    void aLongQueryCanBeInterrupted() {
        client.coroutine()
                .setDeadline(
                        Coroutine.nowNanos() + 20_000_000, () -> new SqlException(SqlState.QUERY_CANCELED, "late"));
        var endless = new PlanNode.Series(plans.slot(Types.INT8), bigint(1), bigint(Long.MAX_VALUE), bigint(1));
        assertThatThrownBy(() -> rows(new PlanNode.Filter(endless, Constant.of(false))))
                .hasMessage("late");
    }

    private List<String> rows(PlanNode node, Scalar... columns) {
        return client.run(plans.select(node, columns));
    }

    private static AggregateFunction aggregate(String name, Type... types) {
        return (AggregateFunction) BuiltIns.functions().overloads(name).stream()
                .filter(overload -> overload.argumentTypes().equals(List.of(types)))
                .findFirst()
                .orElseThrow();
    }
}
