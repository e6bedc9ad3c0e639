package dev.overtake.frontend.planner;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a client learns about a statement before it runs: its parameters, its columns, or its error. */
class StatementDescriptionTest {
    private final Workbench workbench = new Workbench();

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            SELECT $1 => text
            SELECT $1 + 1, $2 || 'x', $3::bigint => int4 text int8
            SELECT * FROM customer WHERE id = $1 AND email = $2 AND country = $3 AND name LIKE $4 LIMIT $5 => int4 text bpchar text int8
            SELECT * FROM customer WHERE $1 BETWEEN born AND now() => date
            SELECT * FROM customer WHERE email IN ($1, $2) AND id IN ($3, 1.5) => varchar varchar numeric
            SELECT coalesce($1, total), CASE WHEN $2 THEN $3 END FROM purchase => numeric bool text
            SELECT $1 UNION SELECT born FROM customer => date
            SELECT * FROM generate_series(1, $1) => int4
            INSERT INTO customer VALUES ($1, $2, $3, $4, $5) => int4 varchar text bpchar date
            INSERT INTO customer (id, born) SELECT $1, $2 => int4 date
            UPDATE purchase SET total = total - $2 WHERE id = $1 => int8 numeric
            """)
    void infersParameterTypes(String sql, String types) {
        assertThat(workbench.plan(sql).plan().parameterTypes().stream()
                        .map(Type::name)
                        .collect(joining(" ")))
                .isEqualTo(types);
    }

    @Test
    void keepsDeclaredTypesAndInfersTheRest() {
        assertThat(workbench
                        .plan("SELECT 1 FROM customer WHERE id = $1 AND born = $2", Types.INT8, null, Types.BOOL)
                        .plan()
                        .parameterTypes())
                .containsExactly(Types.INT8, Types.DATE, Types.BOOL);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            SELECT email, email::text, country::char(1) AS c FROM customer => email character varying(40), email text, c character(1)
            SELECT 1, 'a', 1::bigint, -2147483648 => ?column? integer, ?column? text, int8 bigint, ?column? integer
            SELECT coalesce(total, total), coalesce(total, 0) FROM purchase => coalesce numeric(10,2), coalesce numeric
            SELECT (SELECT total FROM purchase), CASE WHEN true THEN 1 END => total numeric(10,2), case integer
            SELECT id FROM customer JOIN purchase USING (id) => id bigint
            SELECT email FROM customer UNION SELECT email FROM customer => email character varying(40)
            """)
    void describesColumns(String sql, String columns) {
        assertThat(workbench.plan(sql).plan().columns().stream()
                        .map(column -> column.name() + " " + column.type().sqlName(column.typmod()))
                        .collect(joining(", ")))
                .isEqualTo(columns);
    }

    /** A caret stands before the place that the error points to. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            SELECT $2 => 42P18
            SELECT $1 IS NULL => 42P18
            SELECT concat($1, 'x') => 42P18
            SELECT 1 FROM customer WHERE ^$1 IS NULL OR id = $1 => 42P08
            SELECT ^$1 FROM customer WHERE id = $1 => 42P08
            SELECT $1 ^+ $2 => 42725
            SELECT ^$0 => 42P02
            SELECT 1 FROM ^nothing => 42P01
            SELECT ^id FROM customer, purchase => 42702
            SELECT 1 FROM customer WHERE false AND born = ^'never' => 22007
            SELECT 1 FROM customer WHERE id ^= name => 42883
            SELECT 1 FROM customer WHERE ^id + 1 => 42804
            SELECT country, upper(^name) FROM customer GROUP BY country => 42803
            SELECT (SELECT ^name) FROM customer GROUP BY country => 42803
            SELECT sum(^count(*)) FROM customer => 42803
            SELECT DISTINCT name FROM customer ORDER BY ^id => 42P10
            INSERT INTO note VALUES (^true) => 42804
            SELECT ^to_tsvector(name) FROM customer => 0A000
            WITH r AS (SELECT random()) SELECT * FROM r a, ^r b => 0A000
            """)
    void reportsErrors(String marked, String state) {
        assertThatExceptionOfType(SqlException.class)
                .isThrownBy(() -> workbench.plan(marked.replace("^", "")))
                .satisfies(error -> {
                    assertThat(error.state().code()).isEqualTo(state);
                    assertThat(error.position()).isEqualTo(marked.indexOf('^'));
                });
    }

    @Test
    void refusesInliningThatGrowsWithoutBound() {
        var sql = new StringBuilder("WITH w0 AS (SELECT 1)");
        for (int i = 1; i < 40; i++) {
            sql.append(", w%d AS (SELECT FROM w%d a, w%d b)".formatted(i, i - 1, i - 1));
        }
        assertThatExceptionOfType(SqlException.class)
                .isThrownBy(() -> workbench.plan(sql + " SELECT FROM w39"))
                .extracting(SqlException::state)
                .isEqualTo(SqlState.STATEMENT_TOO_COMPLEX);
    }
}
