CREATE TABLE customer (id int PRIMARY KEY, city text);
--> CREATE TABLE
CREATE TABLE invoice (id int PRIMARY KEY, customer_id int, total int);
--> CREATE TABLE
CREATE INDEX ON invoice (customer_id);
--> CREATE INDEX
INSERT INTO customer SELECT n, 'city ' || n % 50 FROM generate_series(1, 1000) n;
--> INSERT 0 1000
INSERT INTO invoice SELECT n, n % 1000 + 1, n % 97 FROM generate_series(1, 10000) n;
--> INSERT 0 10000

-- Look-ups, ranges and orders use an index.
EXPLAIN SELECT city FROM customer WHERE id = 7;
--> QUERY PLAN:text
--> Index Scan using customer_pkey on customer
-->   Index Cond: (id = 7)
--> EXPLAIN
EXPLAIN SELECT total FROM invoice WHERE id BETWEEN 10 AND 20 AND total > 5;
--> QUERY PLAN:text
--> Index Scan using invoice_pkey on invoice
-->   Index Cond: ((id >= 10) AND (id <= 20))
-->   Filter: (total > 5)
--> EXPLAIN
EXPLAIN SELECT id FROM invoice ORDER BY id DESC LIMIT 3;
--> QUERY PLAN:text
--> Limit
-->   ->  Index Scan Backward using invoice_pkey on invoice
--> EXPLAIN
EXPLAIN UPDATE invoice SET total = total + 1 WHERE customer_id = 7;
--> QUERY PLAN:text
--> Update on invoice
-->   ->  Index Scan using invoice_customer_id_idx on invoice
-->         Index Cond: (customer_id = 7)
--> EXPLAIN
EXPLAIN SELECT id FROM customer WHERE city = 'city 1';
--> QUERY PLAN:text
--> Seq Scan on customer
-->   Filter: (city = 'city 1'::text)
--> EXPLAIN

-- A few outer rows probe an index; many are hashed.
EXPLAIN SELECT total FROM customer c JOIN invoice i ON i.customer_id = c.id WHERE c.id = 7;
--> QUERY PLAN:text
--> Nested Loop
-->   ->  Index Scan using customer_pkey on customer c
-->         Index Cond: (id = 7)
-->   ->  Index Scan using invoice_customer_id_idx on invoice i
-->         Index Cond: (customer_id = c.id)
--> EXPLAIN
EXPLAIN SELECT city, sum(total) FROM customer c JOIN invoice i ON i.total = c.id GROUP BY city ORDER BY 2;
--> QUERY PLAN:text
--> Sort
-->   Sort Key: sum(i.total)
-->   ->  HashAggregate
-->         Group Key: c.city
-->         ->  Hash Join
-->               Hash Cond: (i.total = c.id)
-->               ->  Seq Scan on invoice i
-->               ->  Hash
-->                     ->  Seq Scan on customer c
--> EXPLAIN

-- EXPLAIN runs nothing.
EXPLAIN DELETE FROM invoice;
--> QUERY PLAN:text
--> Delete on invoice
-->   ->  Seq Scan on invoice
--> EXPLAIN
SELECT count(*) FROM invoice;
--> count:int8
--> 10000
