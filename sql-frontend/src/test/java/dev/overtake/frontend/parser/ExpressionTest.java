package dev.overtake.frontend.parser;

import static dev.overtake.frontend.parser.Parser.parseExpression;
import static dev.overtake.frontend.parser.Trees.structure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.frontend.ast.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " is read as ", quoteCharacter = '`', textBlock = """
            a = b::int + 1 is read as a = ((b::int) + 1)
            a || b + c || d is read as (a || (b + c)) || d
            - a ^ b ^ c * d is read as (((-a) ^ b) ^ c) * d
            -1::text is read as -(1::text)
            a * @ b + c is read as a * (@ (b + c))
            a<-1 is read as a < (-1)
            a != b is read as a <> b
            not a = b is null is read as not ((a = b) is null)
            a = not b and c is read as (a = (not b)) and c
            a or b and c or d is read as a or (b and c) or d
            a between b and c and d is read as (a between b and c) and d
            a like b || c = d is read as (a ~~ (b || c)) = d
            a not ilike b escape c is read as a !~~* pg_catalog.like_escape(b, c)
            a similar to b is read as a ~ pg_catalog.similar_to_escape(b)
            a isnull notnull is read as (a is null) is not null
            a is distinct from b = c is read as a is distinct from (b = c)
            a operator(pg_catalog.*) b + c is read as a * (b + c)
            a + b at time zone c is read as a + pg_catalog.timezone(c, b)
            a not in (select 1) is read as not a = some (select 1)
            a in ((select 1)) is read as a in (select 1)
            extract(YEAR from a) is read as pg_catalog.extract('year', a)
            substring(a for c from b) is read as pg_catalog.substring(a, b, c)
            substring(a for c) is read as pg_catalog.substring(a, 1, c::int)
            position(a in b) is read as pg_catalog.position(b, a)
            trim(leading a from b) is read as pg_catalog.ltrim(b, a)
            overlay(a placing b from c) is read as pg_catalog.overlay(a, b, c)
            timestamptz 'x' is read as cast('x' as timestamptz)
            timestamp(3) with time zone 'x' is read as 'x'::pg_catalog.timestamptz(3)
            double precision 'x' is read as 'x'::pg_catalog.float8
            a::float(24) is read as a::pg_catalog.float4
            a::dec(5, -2) is read as a::pg_catalog.numeric(5, -2)
            a::char is read as a::pg_catalog.bpchar(1)
            char 'xy' is read as 'xy'::pg_catalog.bpchar
            N'xy' is read as 'xy'::pg_catalog.bpchar
            a::national character varying(2) is read as a::pg_catalog.varchar(2)
            interval '90' day is read as '90 day'::interval
            E'\\x41\\101\\u0041\\'\\q' is read as 'AAA''q'
            E'\\303\\251\\ud83d\\ude00' is read as 'é😀'
            U&'!0041!!' uescape '!' is read as 'A!'
            $x$a$$'b$x$ is read as 'a$$''b'
            a /* b /* c */ d */ +/* e */ f is read as a + f
            ÀB."C""d" is read as "Àb".U&"C""\\0064"
            """)
    void reads(String text, String explicit) {
        assertThat(structure(parseExpression(text))).isEqualTo(structure(parseExpression(explicit)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"year", "value", "count", "position", "timestamp", "member", "key", "interval", "comma"})
    void onlyPostgresqlsReservedWordsCannotNameColumns(String word) {
        assertThat(parseExpression(word)).isInstanceOf(Expression.ColumnReference.class);
    }

    @Test
    void joinsStringsAcrossALineBreak() {
        assertThat(parseExpression("'a''' -- note\n 'b'")).isEqualTo(new Expression.StringLiteral("a'b", 0));
    }

    @Test
    void truncatesNamesToWholeCharacters() {
        var column = (Expression.ColumnReference) parseExpression("é".repeat(40));
        assertThat(column.name()).isEqualTo("é".repeat(31));
    }

    @Test
    void anOperatorIsAtItsSymbolButStartsWithItsOperand() {
        Expression sum = parseExpression(" a::int + $2");
        assertThat(sum.offset()).isEqualTo(8);
        assertThat(sum.start()).isEqualTo(1);
        assertThat(((Expression.Binary) sum).right()).isEqualTo(new Expression.Parameter(2, 10));
    }

    @Test
    void keepsTheOperandOfACase() {
        var expression = (Expression.Case) parseExpression("case a when 1 then 2 end");
        assertThat(expression.operand()).isNotNull();
        assertThat(expression.otherwise()).isNull();
        assertThat(expression.whens())
                .containsExactly(new Expression.When(
                        new Expression.NumberLiteral("1", 12), new Expression.NumberLiteral("2", 19), 7));
    }
}
