package dev.overtake.engine.operator;

import static dev.overtake.engine.operator.Plans.call;
import static dev.overtake.engine.operator.Plans.integer;
import static dev.overtake.engine.operator.Plans.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Bound;
import dev.overtake.engine.plan.PlanNode.SortKey;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.row.KeyColumn;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

final class IndexScanTest {
    private static final List<Integer> DOMAIN = Arrays.asList(null, 0, 1, 2, 3);

    /** Whatever the directions, the list of keys and the bounds, an index gives what a filter and a sort do. */
    @Property(tries = 300, seed = "1")
    void agreesWithAFilteredSort(@ForAll long seed, @ForAll boolean backward) {
        var random = new Random(seed);
        var client = new Client();
        var plans = new Plans();
        KeyColumn[] key = {
            new KeyColumn(0, random.nextBoolean(), random.nextBoolean()),
            new KeyColumn(1, random.nextBoolean(), random.nextBoolean())
        };
        TableDefinition table = client.createTable(key);
        for (int a = 0; a < 3; a++) {
            for (Integer b : DOMAIN) {
                client.run(plans.insert(table, List.of(List.of(integer(a), integer(b), text("")))));
            }
        }
        TableAccess access = plans.access(table);
        Slot[] columns = {Plans.column(access, 0), Plans.column(access, 1)};

        var conditions = new ArrayList<Scalar>();
        var prefix = new ArrayList<List<Scalar>>();
        int length = random.nextInt(3);
        for (int i = 0; i < length; i++) {
            prefix.add(Stream.generate(() -> anyValue(random))
                    .limit(1L + random.nextInt(3))
                    .toList());
            conditions.add(new Scalar.InList(columns[i], prefix.getLast()));
        }
        Bound lower = length < 2 ? anyBound(random, ">", columns[length], conditions) : null;
        Bound upper = length < 2 ? anyBound(random, "<", columns[length], conditions) : null;
        List<SortKey> order = Arrays.stream(key)
                .map(part -> new SortKey(
                        columns[part.column()], part.descending() != backward, part.nullsFirst() != backward))
                .toList();

        var indexScan =
                new PlanNode.IndexScan(access, table.indexes().getFirst(), prefix, lower, upper, backward, null);
        var sorted = new PlanNode.Sort(new PlanNode.TableScan(access, new Scalar.And(conditions)), order);
        assertThat(client.run(plans.select(indexScan, columns))).isEqualTo(client.run(plans.select(sorted, columns)));
    }

    private static Scalar anyValue(Random random) {
        return integer(DOMAIN.get(random.nextInt(DOMAIN.size())));
    }

    private static Bound anyBound(Random random, String operator, Slot column, List<Scalar> conditions) {
        if (random.nextBoolean()) {
            return null;
        }
        var bound = new Bound(anyValue(random), random.nextBoolean());
        conditions.add(call(bound.inclusive() ? operator + "=" : operator, column, bound.value()));
        return bound;
    }
}
