package dev.overtake.frontend.planner;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.scalar.Scalar;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables are empty, as they may be when a plan that will be cached is made. */
class PlanChoiceTest {
    private final Workbench workbench = new Workbench();

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            SELECT * FROM customer WHERE id = 9000000000 => customer_pkey[=]
            SELECT * FROM customer WHERE 'a' = email => customer_email_key[=]
            SELECT * FROM customer WHERE email = 'a'::char(2) => customer
            SELECT * FROM customer WHERE id = 1.5 => customer
            SELECT * FROM customer WHERE id = random()::int => customer
            SELECT * FROM customer WHERE id = (SELECT customer_id FROM note LIMIT 1 FOR UPDATE) => customer_pkey[=]
            SELECT * FROM customer WHERE id IN (1, 2, $1) => customer_pkey[=]
            SELECT * FROM purchase WHERE customer_id = $1 AND placed BETWEEN $2 AND now() => by_customer[=><]
            SELECT * FROM purchase WHERE customer_id = 1 AND placed >= current_date => by_customer[=>]
            SELECT * FROM purchase WHERE customer_id = 1 ORDER BY placed DESC LIMIT 5 => Limit(by_customer[=] backward)
            SELECT * FROM purchase WHERE (customer_id, placed) > ($1, $2) ORDER BY customer_id, placed LIMIT 5 => Limit(by_customer[>])
            SELECT * FROM purchase WHERE customer_id = 1 ORDER BY id LIMIT 5 => Limit(Sort(by_customer[=]))
            SELECT * FROM customer ORDER BY email NULLS FIRST LIMIT 5 => Limit(Sort(customer))
            SELECT * FROM customer ORDER BY id => Sort(customer)
            SELECT max(id) FROM customer => Aggregate(Limit(customer_pkey[] backward))
            SELECT * FROM (SELECT customer_id, count(*) FROM purchase GROUP BY 1) s WHERE customer_id = 1 => Aggregate(by_customer[=])
            SELECT * FROM (SELECT * FROM customer LIMIT 9) s WHERE id = 1 => Filter(Limit(customer))
            """)
    void choosesIndexes(String sql, String expected) {
        assertThat(shape(workbench.plan(sql).plan().root())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            SELECT FROM purchase p JOIN customer c ON c.id = p.customer_id WHERE c.email = 'a' => Loop INNER(customer_email_key[=], by_customer[=])
            SELECT FROM customer c JOIN note n ON c.name = n.body => Hash INNER(customer, note)
            SELECT FROM customer a JOIN customer b ON a.name = b.name AND a.id < b.id WHERE a.country = 'US' => Hash INNER(customer, customer)
            SELECT FROM customer c LEFT JOIN purchase p ON c.id = p.customer_id WHERE p.id = 1 => Loop INNER(purchase_pkey[=], customer_pkey[=])
            SELECT FROM customer c LEFT JOIN note n ON c.id = n.customer_id WHERE n.body IS NULL => Filter(Hash LEFT(customer, note))
            SELECT FROM customer c WHERE NOT EXISTS (SELECT FROM note WHERE customer_id = c.id) => Hash ANTI(customer, note)
            SELECT FROM note WHERE body IN (SELECT name FROM customer) => Hash SEMI(note, customer)
            DELETE FROM customer WHERE id IN (SELECT customer_id FROM note LIMIT 1) => Delete(Loop INNER(Distinct(Limit(note)), customer_pkey[=]))
            """)
    void choosesJoins(String sql, String expected) {
        assertThat(shape(workbench.plan(sql).plan().root())).isEqualTo(expected);
    }

    @Test
    void avoidsCrossProductsHoweverTheTablesAreListed() {
        String tables =
                IntStream.range(0, 30).mapToObj(i -> "note n" + i * 7 % 30).collect(joining(", "));
        String chain = IntStream.range(1, 30)
                .mapToObj(i -> "n" + i + ".body = n" + (i - 1) + ".body")
                .collect(joining(" AND "));

        assertThat(hasCrossProduct(workbench
                        .plan("SELECT FROM " + tables + " WHERE " + chain)
                        .plan()
                        .root()))
                .isFalse();
    }

    @Test
    void rechecksWhatIndexesAndJoinsEnforced() {
        Plan plan = workbench
                .plan(
                        "UPDATE purchase p SET total = 0 FROM customer c WHERE p.id = 1 AND c.id = p.customer_id AND c.name = 'a'")
                .plan();

        assertThat(((PlanNode.Update) plan.root()).recheck().condition())
                .isInstanceOfSatisfying(
                        Scalar.And.class, and -> assertThat(and.operands()).hasSize(2));
    }

    private static boolean hasCrossProduct(PlanNode node) {
        return node instanceof PlanNode.NestedLoop
                || (node instanceof PlanNode.HashJoin join && join.probeKeys().isEmpty())
                || node.inputs().stream().anyMatch(PlanChoiceTest::hasCrossProduct);
    }

    private static String shape(PlanNode node) {
        String inputs = node.inputs().stream().map(PlanChoiceTest::shape).collect(joining(", ", "(", ")"));
        return switch (node) {
            case PlanNode.TableScan scan -> scan.access().table().name();
            case PlanNode.IndexScan scan ->
                scan.index().name() + "[" + "=".repeat(scan.prefix().size()) + (scan.lower() == null ? "" : ">")
                        + (scan.upper() == null ? "" : "<") + "]" + (scan.backward() ? " backward" : "");
            case PlanNode.NestedLoop join -> "Loop " + join.kind() + inputs;
            case PlanNode.HashJoin join -> "Hash " + join.kind() + inputs;
            default -> node.getClass().getSimpleName() + inputs;
        };
    }
}
