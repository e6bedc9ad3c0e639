CREATE TABLE step (n int PRIMARY KEY);
--> CREATE TABLE
START TRANSACTION;
--> START TRANSACTION
INSERT INTO step VALUES (1);
--> INSERT 0 1
BEGIN;
--> WARNING 25001: there is already a transaction in progress
--> BEGIN
END;
--> COMMIT
COMMIT;
--> WARNING 25P01: there is no transaction in progress
--> COMMIT
BEGIN;
--> BEGIN
DELETE FROM step;
--> DELETE 1
ABORT;
--> ROLLBACK

-- After an error, only the end of the transaction is accepted, and it rolls back.
BEGIN;
--> BEGIN
INSERT INTO step VALUES (2);
--> INSERT 0 1
INSERT INTO step VALUES (1);
--> ERROR 23505: duplicate key value violates unique constraint "step_pkey"
--> DETAIL: Key (n)=(1) already exists.
SELECT 1;
--> ERROR 25P02: current transaction is aborted, commands ignored until end of transaction block
SAVEPOINT late;
--> ERROR 25P02: current transaction is aborted, commands ignored until end of transaction block
COMMIT;
--> ROLLBACK
SELECT * FROM step;
--> n:int4
--> 1

-- Savepoints nest, may share a name, and outlast a rollback to them.
SAVEPOINT outside;
--> ERROR 25P01: SAVEPOINT can only be used in transaction blocks
BEGIN;
--> BEGIN
SAVEPOINT a;
--> SAVEPOINT
INSERT INTO step VALUES (2);
--> INSERT 0 1
SAVEPOINT b;
--> SAVEPOINT
UPDATE step SET n = n * 10;
--> UPDATE 2
SAVEPOINT a;
--> SAVEPOINT
DELETE FROM step;
--> DELETE 2
ROLLBACK TO a;
--> ROLLBACK
SELECT * FROM step ORDER BY n;
--> n:int4
--> 10
--> 20
RELEASE a;
--> RELEASE
ROLLBACK TO a;
--> ROLLBACK
SELECT * FROM step ORDER BY n;
--> n:int4
--> 1
ROLLBACK TO b;
--> ERROR 3B001: savepoint "b" does not exist
ROLLBACK TO a;
--> ROLLBACK
CREATE TABLE undone (n int);
--> CREATE TABLE
ROLLBACK TO SAVEPOINT a;
--> ROLLBACK
INSERT INTO step VALUES (2);
--> INSERT 0 1
COMMIT;
--> COMMIT
SELECT * FROM step ORDER BY n;
--> n:int4
--> 1
--> 2
SELECT * FROM undone;
--> ERROR 42P01: relation "undone" does not exist (at 15)

-- Characteristics.
BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY;
--> BEGIN
SHOW transaction_isolation;
--> transaction_isolation:text
--> repeatable read
COMMIT AND CHAIN;
--> COMMIT
SHOW transaction_isolation;
--> transaction_isolation:text
--> repeatable read
DELETE FROM step;
--> ERROR 25006: cannot execute DELETE in a read-only transaction
ROLLBACK;
--> ROLLBACK
BEGIN READ ONLY;
--> BEGIN
SELECT * FROM step FOR UPDATE;
--> ERROR 25006: cannot execute SELECT FOR UPDATE in a read-only transaction
ROLLBACK;
--> ROLLBACK
BEGIN;
--> BEGIN
SELECT now() = transaction_timestamp();
--> ?column?:bool
--> t
SET TRANSACTION ISOLATION LEVEL REPEATABLE READ;
--> ERROR 25001: SET TRANSACTION ISOLATION LEVEL must be called before any query
ROLLBACK;
--> ROLLBACK
SET SESSION CHARACTERISTICS AS TRANSACTION READ ONLY;
--> SET
CREATE TABLE refused (n int);
--> ERROR 25006: cannot execute CREATE TABLE in a read-only transaction
LOCK TABLE step;
--> ERROR 25P01: LOCK TABLE can only be used in transaction blocks
