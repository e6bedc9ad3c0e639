package dev.overtake.frontend.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.engine.error.SqlException;
import dev.overtake.store.Snapshot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Queries in which a rewrite could change the answer. The results are PostgreSQL's, unless they are refusals. */
class QueryResultTest {
    private final Workbench bench = new Workbench();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            2.0|2.00 ; SELECT sum(id + 1.0), sum(id + 1.00) FROM customer
            42803    ; SELECT id / 1.0 FROM customer GROUP BY id / 1.00
            1        ; SELECT count(*) FROM purchase WHERE customer_id = 1 AND placed < date '300000-01-01'
            0        ; SELECT count(*) FROM customer JOIN purchase ON born = placed
            f        ; SELECT born IN (now(), timestamptz 'infinity') FROM customer
            t|t      ; SELECT 'infinity'::timestamp::time IS NULL, date_part('day', date 'infinity') IS NULL
            0        ; SELECT count(*) FROM customer WHERE 10 / (id - 1) > 0 AND name IS NOT NULL
            22015    ; SELECT interval '2147483647 years 1 decade'
            22008    ; SELECT interval '2147483647 years'
            0A000    ; SELECT substr('abc'::bytea, 2)
            0A000    ; SELECT to_char(1.5, '9.9')
            0A000    ; SELECT to_char(now(), 'DDth')
            """)
    void gives(String expected, String sql) {
        bench.commitElsewhere("INSERT INTO customer (id, born) VALUES (1, '300000-01-01')");
        bench.commitElsewhere("INSERT INTO purchase (id, customer_id) VALUES (1, 1)");
        String outcome;
        try (Snapshot snapshot = bench.transaction().snapshot()) {
            outcome = String.join("\n", bench.run(sql, snapshot));
        } catch (SqlException error) {
            outcome = error.state().code();
        }
        assertThat(outcome).isEqualTo(expected);
    }
}
