CREATE TABLE book (id int PRIMARY KEY, title text NOT NULL, pages int, price numeric(6, 2), shelf text);
--> CREATE TABLE
INSERT INTO book VALUES (1, 'Atlas', 320, 45.50, 'a'), (2, 'Birds', 120, 12.00, 'a'), (3, 'Clocks', NULL, 8.25, 'b'),
  (4, 'atoms', 120, NULL, NULL), (5, 'Éclairs', 64, 19.99, 'b');
--> INSERT 0 5
CREATE INDEX ON book (pages, price DESC);
--> CREATE INDEX

-- Filters, in three-valued logic.
SELECT * FROM book WHERE id = 3;
--> id:int4 | title:text | pages:int4 | price:numeric | shelf:text
--> 3 | Clocks | NULL | 8.25 | b
SELECT id FROM book WHERE pages <> 120 ORDER BY id;
--> id:int4
--> 1
--> 5
SELECT id FROM book WHERE NOT (pages > 100 AND price > 10) ORDER BY id;
--> id:int4
--> 3
--> 5
SELECT id FROM book WHERE shelf IS DISTINCT FROM 'a' ORDER BY id;
--> id:int4
--> 3
--> 4
--> 5
SELECT id FROM book WHERE pages NOT IN (64, NULL);
--> id:int4
SELECT title FROM book WHERE title LIKE '_t%s' OR title ILIKE 'b%' ORDER BY 1;
--> title:text
--> Atlas
--> Birds
--> atoms

-- Index ranges, with bounds of another type than the column.
SELECT id FROM book WHERE id IN (5, 1, 5, 9) ORDER BY id DESC;
--> id:int4
--> 5
--> 1
SELECT id FROM book WHERE id > 1.5 AND id <= 3000000000 ORDER BY id;
--> id:int4
--> 2
--> 3
--> 4
--> 5
SELECT id FROM book WHERE pages < 200 ORDER BY pages, price DESC;
--> id:int4
--> 5
--> 4
--> 2
SELECT id FROM book WHERE pages = 120 AND price > 10;
--> id:int4
--> 2
SELECT id FROM book WHERE id BETWEEN 4 AND 2;
--> id:int4

-- Statements that share a plan must not share their literals.
SELECT title, 'x' AS mark FROM book WHERE id = 1 LIMIT 1;
--> title:text | mark:text
--> Atlas | x
SELECT title, 'y' AS mark FROM book WHERE id = 2 LIMIT 1;
--> title:text | mark:text
--> Birds | y
SELECT title, 'y' AS mark FROM book WHERE id = 2 LIMIT 0;
--> title:text | mark:text
SELECT id, title FROM book ORDER BY 1 DESC LIMIT 1;
--> id:int4 | title:text
--> 5 | Éclairs
SELECT id, title FROM book ORDER BY 2 DESC LIMIT 1 OFFSET 1;
--> id:int4 | title:text
--> 4 | atoms

-- Order, limits and duplicates.
SELECT id, pages FROM book ORDER BY pages DESC, id;
--> id:int4 | pages:int4
--> 3 | NULL
--> 1 | 320
--> 2 | 120
--> 4 | 120
--> 5 | 64
SELECT id FROM book ORDER BY price NULLS FIRST OFFSET 1 FETCH FIRST 2 ROWS ONLY;
--> id:int4
--> 3
--> 2
SELECT DISTINCT shelf FROM book ORDER BY shelf;
--> shelf:text
--> a
--> b
--> NULL
SELECT DISTINCT ON (shelf) shelf, title FROM book ORDER BY shelf, price DESC;
--> shelf:text | title:text
--> a | Atlas
--> b | Éclairs
--> NULL | atoms

-- Expressions, and the names of their columns.
SELECT CASE WHEN pages > 200 THEN 'long' WHEN pages > 0 THEN 'short' END, coalesce(price, 0), nullif(pages, 120),
  greatest(id, 3), id::text, -id FROM book ORDER BY book.id;
--> case:text | coalesce:numeric | nullif:int4 | greatest:int4 | id:text | ?column?:int4
--> long | 45.50 | 320 | 3 | 1 | -1
--> short | 12.00 | NULL | 3 | 2 | -2
--> NULL | 8.25 | NULL | 3 | 3 | -3
--> short | 0 | NULL | 4 | 4 | -4
--> short | 19.99 | 64 | 5 | 5 | -5

-- Subqueries and sets.
SELECT title FROM book b WHERE price = (SELECT max(price) FROM book WHERE shelf = b.shelf) ORDER BY 1;
--> title:text
--> Atlas
--> Éclairs
SELECT id FROM book WHERE pages >= ALL (SELECT pages FROM book WHERE pages IS NOT NULL);
--> id:int4
--> 1
SELECT (SELECT id FROM book WHERE id = 99), EXISTS (SELECT 1 FROM book);
--> id:int4 | exists:bool
--> NULL | t
SELECT (SELECT id FROM book);
--> ERROR 21000: more than one row returned by a subquery used as an expression
SELECT n, n * n AS square FROM (SELECT id + 1 FROM book WHERE id < 3) AS next (n) ORDER BY n;
--> n:int4 | square:int4
--> 2 | 4
--> 3 | 9
SELECT pages FROM book UNION SELECT 1.5 ORDER BY 1;
--> pages:numeric
--> 1.5
--> 64
--> 120
--> 320
--> NULL
SELECT pages FROM book EXCEPT ALL VALUES (120), (NULL) ORDER BY 1;
--> pages:int4
--> 64
--> 120
--> 320
SELECT id FROM book INTERSECT SELECT * FROM generate_series(4, 10) ORDER BY 1;
--> id:int4
--> 4
--> 5

-- Mistakes.
SELECT titel FROM book;
--> ERROR 42703: column "titel" does not exist (at 8)
SELECT * FROM books;
--> ERROR 42P01: relation "books" does not exist (at 15)
SELECT id FROM book WHERE title = 1;
--> ERROR 42883: operator does not exist: text = integer (at 33)
SELECT id FROM book WHERE pages;
--> ERROR 42804: argument of WHERE must be type boolean, not type integer (at 27)
SELECT 'é', id FROM book WHERE ORDER BY id;
--> ERROR 42601: syntax error at or near "ORDER" (at 32)
SELECT id FROM book ORDER BY 2;
--> ERROR 42P10: ORDER BY position 2 is not in select list (at 30)
SELECT id FROM book LIMIT -1;
--> ERROR 2201W: LIMIT must not be negative
SELECT shout(title) FROM book;
--> ERROR 42883: function shout(text) does not exist (at 8)
