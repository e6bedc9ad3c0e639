package dev.overtake.frontend.parser;

import static dev.overtake.frontend.parser.Trees.error;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorTest {
    /** A ^ marks the position. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '#', textBlock = """
            ^selec 1                                | syntax error at or near "selec"
            select 1 +^                             | syntax error at end of input
            select a < b ^< c                       | syntax error at or near "<"
            select a like b ^like c                 | syntax error at or near "like"
            select 1 ^year                          | syntax error at or near "year"
            select 1 ^'alias'                       | syntax error at or near "'alias'"
            select distinct ^from t                 | syntax error at or near "from"
            select from a join b^                   | syntax error at end of input
            select from a cross join b ^on true     | syntax error at or near "on"
            select from a cross ^apply f(1)         | syntax error at or near "apply"
            select from (a^)                        | syntax error at or near ")"
            select from t qualify ^a                | syntax error at or near "a"
            select case a when 1^, 2 then 3 end     | syntax error at or near ","
            table a ^minus table b                  | syntax error at or near "minus"
            ^upsert into t values (1)               | syntax error at or near "upsert"
            values ^1                               | syntax error at or near "1"
            create ^tabel t ()                      | syntax error at or near "tabel"
            select ^) 'open                         | syntax error at or near ")"
            select ^'open                           | unterminated quoted string at or near "'open"
            select 1 ^/* /* */                      | unterminated /* comment at or near "/* /* */"
            select ^$a$ $b$                         | unterminated dollar-quoted string at or near "$a$ $b$"
            select ^12ab                            | trailing junk after numeric literal at or near "12ab"
            select from ^(select 1)                 | subquery in FROM must have an alias
            (table a limit 1) limit ^2              | multiple LIMIT clauses not allowed
            table a ^limit 1, 2                     | LIMIT #,# syntax is not supported
            update t set (a, b) = ^(1, 2, 3)        | number of columns does not match number of values
            create sequence s cycle ^no cycle       | conflicting or redundant options
            """)
    void reportsSyntaxErrorsAsPostgresqlDoes(String marked, String message) {
        SqlException error = error(marked.replace("^", ""));
        assertThat(error.state()).isEqualTo(SqlState.SYNTAX_ERROR);
        assertThat(error.getMessage()).isEqualTo(message);
        assertThat(error.position()).isEqualTo(marked.indexOf('^'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '#', textBlock = """
            create view v as select 1                            | CREATE VIEW
            create temp table t ()                               | CREATE TEMPORARY TABLE
            create table t (a, b) as select 1, 2                 | CREATE TABLE AS
            create table t (a int references u)                  | foreign key
            alter table t alter a type text                      | ALTER COLUMN ... TYPE
            with w as (select 1) merge into t using w on true    | MERGE
            insert into t values (1) on conflict do nothing      | ON CONFLICT
            with recursive w as (select 1) table w               | WITH RECURSIVE
            with w as (delete from t) select 1                   | data-modifying
            select sum(a) over () from t                         | OVER
            select a[1]                                          | array
            select a = any ($1)                                  | array
            select 1 group by rollup (a)                         | ROLLUP
            select interval '1.5' day                            | interval
            copy t to stdout                                     | COPY TO
            """)
    void refusesByNameWhatTheTreeCannotHold(String sql, String feature) {
        SqlException error = error(sql);
        assertThat(error.state()).isEqualTo(SqlState.FEATURE_NOT_SUPPORTED);
        assertThat(error.getMessage()).contains(feature);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '#', textBlock = """
            select E'\\xff'      | 22021
            select E'\\0'        | 22021
            select E'\\u12'      | 22025
            select 1::float(54)  | 22023
            """)
    void checksWhatPostgresqlChecksWhileParsing(String sql, String state) {
        assertThat(error(sql).state().code()).isEqualTo(state);
    }
}
