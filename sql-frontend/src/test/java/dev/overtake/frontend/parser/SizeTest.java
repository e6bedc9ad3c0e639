package dev.overtake.frontend.parser;

import static dev.overtake.frontend.parser.Trees.error;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.ast.Expression;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sizes are such that anything worse than linear time would run out of it. */
@Timeout(60)
class SizeTest {
    private static final int MANY = 100_000;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            select         | (                    | 1       | )
            select         | (select              | 1       | )
            select         | f(                   | 1       | )
            select         | case when a then     | 1       | end
            select         | not                  | a       | ''
            select         | a in (select 1 where | a       | )
            select 1       | + 1                  | ''      | ''
            select 1       | ::int                | ''      | ''
            select 1       | union select 1       | ''      | ''
            select from t  | cross join t         | ''      | ''
            select from t  | join t               | ''      | on a
            select from    | (select from         | t       | ) t
            ''             | (                    | table t | )
            ''             | with w as (          | table t | ) table w
            """)
    void nestingIsBounded(String head, String before, String middle, String after) throws Exception {
        var check = new FutureTask<>(() -> {
            Parser.parse(head + (" " + before).repeat(90) + " " + middle + (" " + after).repeat(90));
            return error(head + (" " + before).repeat(5_000) + " " + middle + (" " + after).repeat(5_000));
        });
        Thread.startVirtualThread(check);
        assertThat(check.get().state()).isEqualTo(SqlState.STATEMENT_TOO_COMPLEX);
    }

    @Test
    void chainsWithinChainsCountTogether() {
        String chain = " + 1".repeat(Parser.MAX_DEPTH / 2);
        assertThat(error("select ((1" + chain + ")" + chain + ")" + chain).state())
                .isEqualTo(SqlState.STATEMENT_TOO_COMPLEX);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            insert into t values (1)   | , (1)          | ''
            select a in (1             | , 1            | )
            select 1                   | , a + 1        | ''
            select case                | when a then 1  | end
            select from t order by a   | , a desc       | ''
            select from t              | , t            | ''
            commit                     | ; commit       | ''
            """)
    void listsAreNotBounded(String head, String item, String tail) {
        assertThat(Parser.parse(head + (" " + item).repeat(MANY) + " " + tail)).isNotEmpty();
    }

    @Test
    void aChainOfOrsIsOneNode() {
        var or = (Expression.Or) Parser.parseExpression("a = 1" + " or a = 1 and b".repeat(MANY));
        assertThat(or.operands()).hasSize(MANY + 1);
    }

    @Test
    void aRunOfSignsIsScannedOnce() {
        assertThat(Fingerprint.ofStatements("select " + "+".repeat(10 * MANY) + "1")
                        .getFirst()
                        .literals())
                .hasSize(1);
    }
}
