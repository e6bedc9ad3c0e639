-- Integers.
SELECT 1, 2147483648, -2147483648, 9223372036854775808, 1::int2 + 1::int2, 1 + 1::int8;
--> ?column?:int4 | ?column?:int8 | ?column?:int4 | ?column?:numeric | ?column?:int2 | ?column?:int8
--> 1 | 2147483648 | -2147483648 | 9223372036854775808 | 2 | 2
SELECT 7 / 2, -7 / 2, -7 % 2, 2 ^ 10, abs(-3);
--> ?column?:int4 | ?column?:int4 | ?column?:int4 | ?column?:float8 | abs:int4
--> 3 | -3 | -1 | 1024 | 3
SELECT 2147483647 + 1;
--> ERROR 22003: integer out of range
SELECT 40000::int2;
--> ERROR 22003: smallint out of range
SELECT 1 % 0;
--> ERROR 22012: division by zero
SELECT ' 12 '::int, 2.5::int, 3.5::int, 2.5::float8::int, true::int;
--> int4:int4 | int4:int4 | int4:int4 | int4:int4 | int4:int4
--> 12 | 3 | 4 | 2 | 1
SELECT '12x'::int;
--> ERROR 22P02: invalid input syntax for type integer: "12x" (at 8)

-- Numeric keeps its scale; floats print in the fewest digits.
SELECT 1.10 + 2.205, 1.10 * 2.0, 1 / 3.0, 10::numeric / 4, round(-2.345, 2), 1e3;
--> ?column?:numeric | ?column?:numeric | ?column?:numeric | ?column?:numeric | round:numeric | ?column?:numeric
--> 3.305 | 2.200 | 0.33333333333333333333 | 2.5000000000000000 | -2.35 | 1000
SELECT 99999999999999999999 * 99999999999999999999, 'NaN'::numeric > 1e100;
--> ?column?:numeric | ?column?:bool
--> 9999999999999999999800000000000000000001 | t
SELECT 99.995::numeric(4, 2);
--> ERROR 22003: numeric field overflow
--> DETAIL: A field with precision 4, scale 2 must round to an absolute value less than 10^2.
SELECT 0.1::float8 + 0.2, 0.1::float4, 1e15::float8, 1e-5::float8, '-Infinity'::float8, sqrt(2);
--> ?column?:float8 | float4:float4 | float8:float8 | float8:float8 | float8:float8 | sqrt:float8
--> 0.30000000000000004 | 0.1 | 1e+15 | 1e-05 | -Infinity | 1.4142135623730951
SELECT 1e308::float8 * 10;
--> ERROR 22003: value out of range: overflow

-- Text.
SELECT 'it''s', E'a\\b', $$a'b$$, 'a' || 1 || NULL, length('añ😀'), octet_length('añ😀');
--> ?column?:text | ?column?:text | ?column?:text | ?column?:text | length:int4 | octet_length:int4
--> it's | a\b | a'b | NULL | 3 | 7
SELECT upper('abc'), substring('overtake' FROM 5 FOR 3), position('t' IN 'overtake'), trim('  a '), replace('aba', 'a', 'xy');
--> upper:text | substring:text | position:int4 | btrim:text | replace:text
--> ABC | tak | 5 | a | xybxy
SELECT 'ab'::char(4), 'ab'::char(4) = 'ab', length('ab'::char(4)), 'abcdef'::varchar(3), 'Z' < 'a';
--> bpchar:bpchar | ?column?:bool | length:int4 | varchar:varchar | ?column?:bool
--> ab   | t | 2 | abc | t
SELECT 'yes'::bool, 'off'::bool, NULL::bool OR true, NULL::bool AND true;
--> bool:bool | bool:bool | ?column?:bool | ?column?:bool
--> t | f | t | NULL

-- Dates and times.
SELECT date '2024-02-28' + 2, date '2024-03-01' - date '2023-03-01', date '2024-01-31' + interval '1 month';
--> ?column?:date | ?column?:int4 | ?column?:timestamp
--> 2024-03-01 | 366 | 2024-02-29 00:00:00
SELECT timestamp '2024-05-06 07:08:09.123456' - timestamp '2024-01-01', time '23:30' + interval '45 minutes';
--> ?column?:interval | ?column?:time
--> 126 days 07:08:09.123456 | 00:15:00
SELECT date_trunc('week', timestamp '2024-05-09 10:00'), extract(dow FROM date '2024-05-09'), interval '1.5 days' * 3;
--> date_trunc:timestamp | extract:numeric | ?column?:interval
--> 2024-05-06 00:00:00 | 4 | 3 days 36:00:00
SELECT timestamptz '2024-06-01 12:00+02', timestamp '2024-06-01 12:00' AT TIME ZONE 'Asia/Tokyo';
--> timestamptz:timestamptz | timezone:timestamptz
--> 2024-06-01 10:00:00+00 | 2024-06-01 03:00:00+00
SELECT date '2023-02-29';
--> ERROR 22008: date/time field value out of range: "2023-02-29" (at 13)

-- Each type comes back from a row as it went in.
CREATE TABLE sample (a bool, b int2, c int8, d float4, e numeric(30, 3), f varchar(3), g char(3), h date, i time(0),
  j timestamptz, k interval, l bytea, m uuid);
--> CREATE TABLE
INSERT INTO sample VALUES (true, -32768, -9223372036854775808, 1.5, 123456789012345678901234.5678, 'añb', 'x', '0044-03-15 BC',
  '10:20:30.6', 'infinity', '-1 year 2 days 00:00:03', '\x00ff', 'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11');
--> INSERT 0 1
INSERT INTO sample DEFAULT VALUES;
--> INSERT 0 1
INSERT INTO sample (f) VALUES ('abcd');
--> ERROR 22001: value too long for type character varying(3)
SELECT * FROM sample ORDER BY a;
--> a:bool | b:int2 | c:int8 | d:float4 | e:numeric | f:varchar | g:bpchar | h:date | i:time | j:timestamptz | k:interval | l:bytea | m:uuid
--> t | -32768 | -9223372036854775808 | 1.5 | 123456789012345678901234.568 | añb | x   | 0044-03-15 BC | 10:20:31 | infinity | -1 years +2 days 00:00:03 | \x00ff | a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
