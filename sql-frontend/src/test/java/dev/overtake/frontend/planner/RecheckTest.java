package dev.overtake.frontend.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.store.Snapshot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Purchase 10 passes from Ann to Bob, and its total from 5 to 50, after the statement has taken its snapshot. */
class RecheckTest {
    private final Workbench workbench = new Workbench();

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            UPDATE purchase SET total = total + 1 WHERE id = 10 RETURNING total => [51.00]
            DELETE FROM purchase WHERE customer_id = 1 RETURNING id => []
            UPDATE purchase SET total = 0 FROM customer c WHERE c.id = customer_id RETURNING name => []
            DELETE FROM purchase WHERE customer_id IN (SELECT id FROM customer WHERE name = 'Ann') RETURNING id => []
            SELECT total * 2 FROM purchase ORDER BY 1 FOR UPDATE => [100.00]
            SELECT * FROM (SELECT total + 1 AS next FROM purchase) s WHERE next < 10 FOR UPDATE => []
            SELECT customer_id, name FROM purchase p LEFT JOIN customer c ON c.id = customer_id FOR UPDATE OF p => [2|]
            SELECT customer_id, name FROM purchase p LEFT JOIN customer c ON c.id = 1 AND total > 0 FOR UPDATE OF p => [2|Ann]
            """)
    void judgesTheNewestVersionAgainstTheRowsItWasJoinedWith(String sql, String rows) {
        workbench.commitElsewhere("INSERT INTO customer (id, name) VALUES (1, 'Ann'), (2, 'Bob')");
        workbench.commitElsewhere("INSERT INTO purchase VALUES (10, 1, 5)");
        try (Snapshot snapshot = workbench.transaction().snapshot()) {
            workbench.commitElsewhere("UPDATE purchase SET customer_id = 2, total = 50");

            assertThat(workbench.run(sql, snapshot)).hasToString(rows);
        }
    }
}
