package dev.overtake.frontend.planner;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.frontend.binder.LiftedLiteral;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiteralLiftingTest {
    private final Workbench workbench = new Workbench();

    /** Each literal to be lifted has its type in braces before it, with a minus if it is negated. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT name FROM customer WHERE id = {int4}7 AND email = {text}'a' LIMIT {int4}1",
                "UPDATE purchase SET total = total + -{-int4}5 WHERE id = {int8}9000000000",
                "INSERT INTO purchase VALUES ({int4}1, NULL, -{-numeric}2.5, {timestamptz}'now'), ({int4}2, {int4}'3', DEFAULT, DEFAULT)",
                "SELECT {text}'a', id + {int4}1 FROM customer",
                "SELECT id % 2 FROM customer WHERE id > {int4}0 GROUP BY id % 2 HAVING id % 2 = 1 ORDER BY 1",
                "SELECT DISTINCT id + 1 FROM customer ORDER BY id + 1",
                "SELECT string_agg(DISTINCT name || 'x', ',' ORDER BY name || 'x') FROM customer",
                "SELECT name::varchar(3), extract(year FROM born) FROM customer",
                "SELECT FROM customer WHERE '1' BETWEEN id AND name",
                "WITH w AS (SELECT id FROM customer WHERE id > {int4}5) SELECT FROM w a, w b"
            })
    void liftsOnlyLiteralsWhoseValuesCannotMatter(String marked) {
        String sql = marked.replaceAll("\\{[^}]*}", "");
        var actual = new StringBuilder(sql);
        for (LiftedLiteral literal : workbench.planLifting(sql).liftedLiterals().reversed()) {
            actual.insert(
                    literal.offset(),
                    "{" + (literal.negated() ? "-" : "") + literal.type().name() + "}");
        }
        assertThat(actual).hasToString(marked);
    }

    @Test
    void liftedLiteralsFollowTheParameters() {
        Planned planned = workbench.planLifting("SELECT FROM customer WHERE name = 'a' AND id = $1");

        assertThat(planned.parameterCount()).isEqualTo(1);
        assertThat(planned.plan().parameterTypes()).map(type -> type.name()).containsExactly("int4", "text");
    }

    @Test
    void leavesBulkLoadsAlone() {
        String rows = IntStream.range(0, 1000).mapToObj(i -> "(" + i + ")").collect(joining(","));

        assertThat(workbench.planLifting("INSERT INTO note VALUES " + rows).liftedLiterals())
                .isEmpty();
    }
}
