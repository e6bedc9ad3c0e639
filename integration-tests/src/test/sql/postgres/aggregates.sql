CREATE TABLE sale (region text, item text, units int, amount numeric(8, 2), weight float8, day date);
--> CREATE TABLE
SELECT count(*), count(units), sum(units), avg(amount), max(item) FROM sale;
--> count:int8 | count:int8 | sum:int8 | avg:numeric | max:text
--> 0 | 0 | NULL | NULL | NULL
SELECT region, count(*) FROM sale GROUP BY region;
--> region:text | count:int8
INSERT INTO sale VALUES ('east', 'tea', 2, 7.00, 0.5, '2024-01-31'), ('east', 'jam', 1, 3.25, 0.25, '2024-02-01'),
  ('west', 'tea', 2, 7.50, 0.5, '2024-02-29'), ('west', 'tea', NULL, NULL, NULL, NULL), (NULL, 'oil', 6, 30, 4, '2024-01-02');
--> INSERT 0 5

SELECT count(*), count(units), sum(units), sum(units::bigint), sum(amount), sum(weight) FROM sale;
--> count:int8 | count:int8 | sum:int8 | sum:numeric | sum:numeric | sum:float8
--> 5 | 4 | 11 | 11 | 47.75 | 5.25
SELECT avg(units), avg(amount), avg(weight), min(day), max(item) FROM sale;
--> avg:numeric | avg:numeric | avg:float8 | min:date | max:text
--> 2.7500000000000000 | 11.9375000000000000 | 1.3125 | 2024-01-02 | tea
SELECT region, count(*), sum(amount) FROM sale GROUP BY region ORDER BY region;
--> region:text | count:int8 | sum:numeric
--> east | 2 | 10.25
--> west | 2 | 7.50
--> NULL | 1 | 30.00
SELECT region, item, max(units) FROM sale GROUP BY 1, item HAVING count(*) > 1 OR min(amount) < 5 ORDER BY 1;
--> region:text | item:text | max:int4
--> east | jam | 1
--> west | tea | 2
SELECT units % 2 AS odd, count(*) FROM sale GROUP BY units % 2 ORDER BY odd;
--> odd:int4 | count:int8
--> 0 | 3
--> 1 | 1
--> NULL | 1
SELECT extract(month FROM day) AS month, sum(amount) FROM sale GROUP BY month ORDER BY sum(amount) DESC;
--> month:numeric | sum:numeric
--> NULL | NULL
--> 1 | 37.00
--> 2 | 10.75
SELECT count(DISTINCT item), sum(DISTINCT units), count(*) FILTER (WHERE amount > 5) FROM sale;
--> count:int8 | sum:int8 | count:int8
--> 3 | 9 | 3
SELECT bool_and(units > 1), bool_or(units > 5), string_agg(item, '+') FILTER (WHERE region = 'west') FROM sale;
--> bool_and:bool | bool_or:bool | string_agg:text
--> f | t | tea+tea
SELECT count(*) FROM sale HAVING count(*) > 9;
--> count:int8
SELECT max(total) FROM (SELECT sum(units) AS total FROM sale GROUP BY item) totals;
--> max:int8
--> 6

-- Equal numbers are one group, however they are written, and sums outgrow their inputs.
SELECT count(*) FROM (VALUES (1.0), (1.00), (1)) v (n) GROUP BY n;
--> count:int8
--> 3
SELECT sum(n) FROM (VALUES (9223372036854775807), (9223372036854775807)) v (n);
--> sum:numeric
--> 18446744073709551614
SELECT count(*), sum(size) FROM (SELECT count(*) AS size FROM generate_series(1, 30000) n GROUP BY n % 7001) groups;
--> count:int8 | sum:numeric
--> 7001 | 30000

SELECT item, count(*) FROM sale GROUP BY region;
--> ERROR 42803: column "sale.item" must appear in the GROUP BY clause or be used in an aggregate function (at 8)
SELECT 1 FROM sale WHERE sum(units) > 1;
--> ERROR 42803: aggregate functions are not allowed in WHERE (at 26)
SELECT sum(max(units)) FROM sale;
--> ERROR 42803: aggregate function calls cannot be nested (at 12)
SELECT sum(item) FROM sale;
--> ERROR 42883: function sum(text) does not exist (at 8)
