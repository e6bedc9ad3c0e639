package dev.overtake.engine.explain;

import static dev.overtake.engine.operator.Plans.call;
import static dev.overtake.engine.operator.Plans.integer;
import static dev.overtake.engine.operator.Plans.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.operator.Client;
import dev.overtake.engine.operator.Plans;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.PlanNode.Bound;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.plan.PlanNode.SortKey;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.row.KeyColumn;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Types;
import java.util.List;
import org.junit.jupiter.api.Test;

final class ExplainTest {
    @Test
    void laysOutAPlanAsPostgresDoes() {
        var client = new Client();
        var plans = new Plans();
        TableDefinition table = client.createTable(KeyColumn.ascending(0));
        TableAccess t = plans.access(table);
        TableAccess other = plans.access(table);
        var u = new TableAccess(table, "u", other.columns(), other.rowSlot());
        Slot sum = plans.slot(Types.INT4);
        var join = new PlanNode.HashJoin(
                JoinKind.LEFT,
                new PlanNode.IndexScan(
                        t,
                        table.indexes().getFirst(),
                        List.of(),
                        new Bound(integer(1), false),
                        new Bound(integer(9), true),
                        false,
                        null),
                new PlanNode.TableScan(u, call("=", Plans.column(u, 2), text("it's"))),
                List.of(Plans.column(t, 1)),
                List.of(Plans.column(u, 0)),
                null);
        var projected = new PlanNode.Project(
                join, List.of(new Assignment(sum, call("+", Plans.column(t, 0), Plans.column(u, 1)))));
        var sorted = new PlanNode.Sort(projected, List.of(new SortKey(sum, true, false)));

        assertThat(Explain.lines(plans.select(sorted, sum), client))
                .containsExactly(
                        "Sort",
                        "  Sort Key: (t.a + u.b) DESC NULLS LAST",
                        "  ->  Hash Left Join",
                        "        Hash Cond: (t.b = u.a)",
                        "        ->  Index Scan using t_key on t",
                        "              Index Cond: ((a > 1) AND (a <= 9))",
                        "        ->  Hash",
                        "              ->  Seq Scan on t u",
                        "                    Filter: (c = 'it''s'::text)");
    }
}
