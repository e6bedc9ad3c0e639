package dev.overtake.frontend.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.operator.Program;
import dev.overtake.engine.type.Values;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected states are those of PostgreSQL's EXPLAIN, which plans a statement and does not run it. */
class ConstantFoldingTest {
    private final Workbench bench = new Workbench();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            22012 | SELECT 1/0
            22012 | SELECT id + 1/0 FROM customer WHERE false
            22012 | SELECT id FROM customer WHERE id = 1 AND 1/0 = 1
            22012 | SELECT CASE WHEN id > 0 THEN 1 ELSE 1/0 END FROM customer
            22012 | SELECT CASE 1 WHEN 1 THEN id + 1/0 END FROM customer
            22012 | SELECT coalesce(id, 1/0) FROM customer
            22012 | SELECT a FROM (SELECT 1/0 AS a FROM customer) s
            22012 | SELECT (SELECT 1/0) FROM customer
            22012 | SELECT sum(1/0) FROM customer
            22012 | SELECT id FROM customer UNION ALL SELECT 1/0
            22001 | UPDATE customer SET country = 'long' WHERE id = 0
            22001 | INSERT INTO customer (id, country) VALUES (1, 'ie'), (2, 'long')
            22003 | INSERT INTO purchase (id, total) VALUES (1, 1e20)
            none  | SELECT id / 0 FROM customer
            none  | SELECT CASE WHEN 1 = 0 THEN 1/0 ELSE id END FROM customer
            none  | SELECT CASE WHEN id > 0 THEN 1 WHEN true THEN 2 ELSE 1/0 END FROM customer
            none  | SELECT CASE WHEN id = NULL THEN 1/0 END FROM customer
            none  | SELECT CASE WHEN id > 0 OR 1 = 1 THEN 1 ELSE 1/0 END FROM customer
            none  | SELECT CASE 1 + 1 WHEN 3 THEN 1/0 ELSE id END FROM customer
            none  | SELECT CASE WHEN a = 0 THEN 0 ELSE 1/0 END FROM (SELECT 0 AS a) s
            none  | SELECT coalesce(id, 1, 1/0) FROM customer
            none  | SELECT id FROM customer WHERE 0 <> 0 AND id > 10/0
            none  | SELECT id FROM customer WHERE false AND id = (SELECT 1/0)
            none  | SELECT 1 FROM (SELECT 1/0 FROM customer) s
            none  | SELECT EXISTS (SELECT 1/0 FROM customer)
            none  | SELECT 'x'::text::date FROM customer
            """)
    void failsBeforeRunningWherePostgresDoes(String state, String sql) {
        Program program = Program.compile(bench.plan(sql).plan(), bench.coroutine());
        String outcome = "none";
        try {
            program.foldConstants(bench, new Values(0));
        } catch (SqlException error) {
            outcome = error.state().code();
        }
        assertThat(outcome).isEqualTo(state);
    }
}
