CREATE TABLE seat (hall int, number int, holder text UNIQUE, price int NOT NULL CHECK (price > 0),
  discount int, PRIMARY KEY (hall, number), CONSTRAINT fair CHECK (discount < price));
--> CREATE TABLE
INSERT INTO seat VALUES (1, 1, 'ana', 10, 1), (1, 2, NULL, 10, NULL), (2, 1, NULL, 20, NULL);
--> INSERT 0 3

INSERT INTO seat VALUES (1, 1, 'ben', 10, 0);
--> ERROR 23505: duplicate key value violates unique constraint "seat_pkey"
--> DETAIL: Key (hall, number)=(1, 1) already exists.
INSERT INTO seat VALUES (3, 1, 'ana', 10, 0);
--> ERROR 23505: duplicate key value violates unique constraint "seat_holder_key"
--> DETAIL: Key (holder)=(ana) already exists.
INSERT INTO seat VALUES (3, 1, 'cy', 10, 0), (3, 2, 'cy', 10, 0);
--> ERROR 23505: duplicate key value violates unique constraint "seat_holder_key"
--> DETAIL: Key (holder)=(cy) already exists.
INSERT INTO seat VALUES (3, NULL, 'ben', 10, 0);
--> ERROR 23502: null value in column "number" of relation "seat" violates not-null constraint
--> DETAIL: Failing row contains (3, null, ben, 10, 0).
INSERT INTO seat VALUES (3, 1, 'ben', 0, NULL);
--> ERROR 23514: new row for relation "seat" violates check constraint "seat_price_check"
--> DETAIL: Failing row contains (3, 1, ben, 0, null).
UPDATE seat SET discount = 10 WHERE holder = 'ana';
--> ERROR 23514: new row for relation "seat" violates check constraint "fair"
--> DETAIL: Failing row contains (1, 1, ana, 10, 10).
UPDATE seat SET price = NULL WHERE hall = 2;
--> ERROR 23502: null value in column "price" of relation "seat" violates not-null constraint
--> DETAIL: Failing row contains (2, 1, null, null, null).
UPDATE seat SET hall = 1 WHERE hall = 2;
--> ERROR 23505: duplicate key value violates unique constraint "seat_pkey"
--> DETAIL: Key (hall, number)=(1, 1) already exists.

-- A key that a transaction has freed is its own to use again.
BEGIN;
--> BEGIN
DELETE FROM seat WHERE holder = 'ana';
--> DELETE 1
UPDATE seat SET hall = 1, holder = 'ana' WHERE hall = 2;
--> UPDATE 1
COMMIT;
--> COMMIT
SELECT * FROM seat ORDER BY hall, number;
--> hall:int4 | number:int4 | holder:text | price:int4 | discount:int4
--> 1 | 1 | ana | 20 | NULL
--> 1 | 2 | NULL | 10 | NULL

-- A new constraint is checked against the rows that are there.
ALTER TABLE seat ADD CONSTRAINT cheap CHECK (price < 15);
--> ERROR 23514: check constraint "cheap" of relation "seat" is violated by some row
ALTER TABLE seat ADD UNIQUE (hall);
--> ERROR 23505: could not create unique index "seat_hall_key"
--> DETAIL: Key (hall)=(1) is duplicated.
ALTER TABLE seat ALTER COLUMN holder SET NOT NULL;
--> ERROR 23502: column "holder" of relation "seat" contains null values
ALTER TABLE seat ADD UNIQUE (price);
--> ALTER TABLE
INSERT INTO seat VALUES (5, 5, NULL, 10, NULL);
--> ERROR 23505: duplicate key value violates unique constraint "seat_price_key"
--> DETAIL: Key (price)=(10) already exists.
ALTER TABLE seat DROP CONSTRAINT seat_price_key;
--> ALTER TABLE
INSERT INTO seat VALUES (5, 5, NULL, 10, NULL);
--> INSERT 0 1
ALTER TABLE seat ADD PRIMARY KEY (price);
--> ERROR 42P16: multiple primary keys for table "seat" are not allowed

CREATE TABLE measure (n numeric PRIMARY KEY);
--> CREATE TABLE
INSERT INTO measure VALUES (1.0), (1.00);
--> ERROR 23505: duplicate key value violates unique constraint "measure_pkey"
--> DETAIL: Key (n)=(1.00) already exists.
