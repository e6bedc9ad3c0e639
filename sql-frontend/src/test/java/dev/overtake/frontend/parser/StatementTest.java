package dev.overtake.frontend.parser;

import static dev.overtake.frontend.parser.Trees.statement;
import static dev.overtake.frontend.parser.Trees.structure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.frontend.ast.Constraint;
import dev.overtake.frontend.ast.FromItem;
import dev.overtake.frontend.ast.Query;
import dev.overtake.frontend.ast.SelectItem;
import dev.overtake.frontend.ast.SessionStatement;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.ast.TransactionMode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " is read as ", quoteCharacter = '`', textBlock = """
            table t is read as select * from only t
            select a b, c value, d like from t is read as select a as b, c as value, d as like from t
            select from a, b join c on x is read as select from a, (b inner join c on x)
            select from a join b join c on x on y is read as select from a join (b join c on x) on y
            select from a join b cross join c on x is read as select from a join (b cross join c) on x
            select from a cross join b join c on x is read as select from (a cross join b) join c on x
            table a union table b intersect table c is read as table a union distinct (table b intersect table c)
            table a except table b union all table c is read as (table a except table b) union all table c
            ((table a order by 1) limit 1) for update is read as table a order by 1 for update limit 1
            table a offset 2 rows fetch first row only is read as table a limit 1 offset 2
            table a order by 1 desc, 2 using < is read as table a order by 1 desc nulls first, 2 asc nulls last
            select all group by (a, b) is read as select group by a, b
            update t set (a, b) = (1, default) is read as update t set a = 1, b = default
            copy t from stdin csv header null as '' is read as copy t from stdin (format csv, header true, null '')
            create table t (a int unique check (a)) is read as create table t (a int, unique (a), check (a))
            set time zone 'UTC' is read as set session timezone to 'UTC'
            set time zone local is read as set timezone = default
            show transaction isolation level is read as show transaction_isolation
            explain analyse verbose table a is read as explain (analyze, verbose) table a
            abort work and no chain is read as rollback
            """)
    void reads(String text, String explicit) {
        assertThat(structure(statement(text))).isEqualTo(structure(statement(explicit)));
    }

    @Test
    void dropsEmptyStatements() {
        assertThat(Parser.parse(" ; -- nothing")).isEmpty();
        assertThat(Parser.parse(";commit;;select ';';")).hasSize(2);
    }

    @Test
    void keepsEveryClauseOfAQuery() {
        var query = (Query) statement("""
                with w (x) as not materialized (values (1))
                select distinct on (a) b as c from t natural full join u where d group by e having f
                for no key update of t skip locked""");
        var select = (Query.Select) query.body();
        var join = (FromItem.Join) select.from().getFirst();

        assertThat(query.with().getFirst().columns()).hasSize(1);
        assertThat(select.distinct()).isTrue();
        assertThat(select.distinctOn()).hasSize(1);
        assertThat(select.items()).extracting(SelectItem::alias).containsExactly("c");
        assertThat(join.kind()).isEqualTo(FromItem.JoinKind.FULL);
        assertThat(join.condition()).isEqualTo(new FromItem.Natural());
        assertThat(structure(List.of(select.where(), select.groupBy(), select.having())))
                .containsSubsequence("name=d", "name=e", "name=f");
        assertThat(query.locking().getFirst().strength()).isEqualTo(Query.LockStrength.NO_KEY_UPDATE);
        assertThat(query.locking().getFirst().lockWait()).isEqualTo(Query.LockWait.SKIP_LOCKED);
    }

    @Test
    void keepsTheTextOfDefaultsAndChecks() {
        var table = (Statement.CreateTable)
                statement("create table t (a int default (1) + 2 not null check ( a > /* low */ 0 -- why\n))");

        assertThat(table.columns().getFirst().notNull()).isTrue();
        assertThat(table.columns().getFirst().defaultValue().text()).isEqualTo("(1) + 2");
        assertThat(((Constraint.Check) table.constraints().getFirst())
                        .condition()
                        .text())
                .isEqualTo("a > /* low */ 0");
    }

    @Test
    void readsAPriorityAmongTransactionModes() {
        assertThat(statement("BEGIN PRIORITY HIGH, READ ONLY"))
                .isEqualTo(new SessionStatement.Begin(
                        false, List.of(new TransactionMode.Priority("high"), new TransactionMode.ReadOnly(true))));
        assertThat(statement("set transaction priority 12"))
                .isEqualTo(new SessionStatement.SetTransaction(List.of(new TransactionMode.Priority("12"))));
    }

    @Test
    void readsSettingsWhateverTheirNames() {
        assertThat(statement("set local Local.Role = A, 'B', -1.5, on"))
                .isEqualTo(new SessionStatement.Set("local.role", List.of("a", "B", "-1.5", "on"), true));
    }
}
