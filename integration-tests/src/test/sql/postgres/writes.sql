CREATE TABLE stock (id serial PRIMARY KEY, item text NOT NULL, units int DEFAULT 10, price numeric(5, 2));
--> CREATE TABLE
INSERT INTO stock (item) VALUES ('nut'), ('bolt') RETURNING *;
--> id:int4 | item:text | units:int4 | price:numeric
--> 1 | nut | 10 | NULL
--> 2 | bolt | 10 | NULL
--> INSERT 0 2
INSERT INTO stock VALUES (DEFAULT, 'gear', DEFAULT, 1.005), (DEFAULT, 'belt', 2.6, '3') RETURNING id, units, price;
--> id:int4 | units:int4 | price:numeric
--> 3 | 10 | 1.01
--> 4 | 3 | 3.00
--> INSERT 0 2

-- A statement does not see its own writes.
INSERT INTO stock (item, units) SELECT item || '2', units * 2 FROM stock WHERE id < 3 ORDER BY id;
--> INSERT 0 2
CREATE INDEX ON stock (units);
--> CREATE INDEX
UPDATE stock SET units = units + 10 WHERE units >= 10;
--> UPDATE 5
UPDATE stock SET units = id, price = units WHERE id = 1 RETURNING units, price;
--> units:int4 | price:numeric
--> 1 | 20.00
--> UPDATE 1
UPDATE stock SET units = (SELECT max(units) FROM stock) + 1 WHERE id IN (2, 3);
--> UPDATE 2
UPDATE stock SET units = DEFAULT WHERE item = 'belt';
--> UPDATE 1
UPDATE stock SET id = id + 100 WHERE id > 4;
--> UPDATE 2
SELECT * FROM stock ORDER BY id;
--> id:int4 | item:text | units:int4 | price:numeric
--> 1 | nut | 1 | 20.00
--> 2 | bolt | 31 | NULL
--> 3 | gear | 31 | 1.01
--> 4 | belt | 10 | 3.00
--> 105 | nut2 | 30 | NULL
--> 106 | bolt2 | 30 | NULL
SELECT item FROM stock WHERE id = 5;
--> item:text
SELECT item FROM stock WHERE units = 30 ORDER BY 1;
--> item:text
--> bolt2
--> nut2

-- A row that joins twice is written once.
CREATE TABLE delivery (item text, units int);
--> CREATE TABLE
INSERT INTO delivery VALUES ('nut', 5), ('nut', 5), ('gear', 1), ('pin', 9);
--> INSERT 0 4
UPDATE stock s SET units = s.units + d.units FROM delivery d WHERE d.item = s.item;
--> UPDATE 2
DELETE FROM stock s USING delivery d WHERE d.item = s.item AND d.units > 1 RETURNING s.item, s.units;
--> item:text | units:int4
--> nut | 6
--> DELETE 1
DELETE FROM stock WHERE false;
--> DELETE 0

-- A statement that fails leaves nothing behind.
UPDATE stock SET units = 100 / (id - 4);
--> ERROR 22012: division by zero
INSERT INTO stock (item, price) VALUES ('fine', 1), ('dear', 1000);
--> ERROR 22003: numeric field overflow
--> DETAIL: A field with precision 5, scale 2 must round to an absolute value less than 10^3.
SELECT * FROM stock ORDER BY id;
--> id:int4 | item:text | units:int4 | price:numeric
--> 2 | bolt | 31 | NULL
--> 3 | gear | 32 | 1.01
--> 4 | belt | 10 | 3.00
--> 105 | nut2 | 30 | NULL
--> 106 | bolt2 | 30 | NULL

INSERT INTO stock (item, colour) VALUES ('a', 'b');
--> ERROR 42703: column "colour" of relation "stock" does not exist (at 26)
INSERT INTO stock (item) VALUES ('a', 1);
--> ERROR 42601: INSERT has more expressions than target columns (at 39)
INSERT INTO stock (item, units) VALUES ('a', 'many');
--> ERROR 22P02: invalid input syntax for type integer: "many" (at 46)
UPDATE stock SET units = true;
--> ERROR 42804: column "units" is of type integer but expression is of type boolean (at 26)
UPDATE stock SET units = 1, units = 2;
--> ERROR 42601: multiple assignments to same column "units"
DELETE FROM stock;
--> DELETE 5
