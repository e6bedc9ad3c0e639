CREATE TABLE pet (id int PRIMARY KEY, name text);
--> CREATE TABLE
CREATE TABLE pet (id int);
--> ERROR 42P07: relation "pet" already exists
CREATE TABLE IF NOT EXISTS pet (id int);
--> NOTICE 42P07: relation "pet" already exists, skipping
--> CREATE TABLE
CREATE TABLE twins (a int, a text);
--> ERROR 42701: column "a" specified more than once
CREATE TABLE odd (a nonesuch);
--> ERROR 42704: type "nonesuch" does not exist (at 21)
INSERT INTO pet VALUES (1, 'Rex');
--> INSERT 0 1

-- The same query follows each change of its table.
SELECT * FROM pet;
--> id:int4 | name:text
--> 1 | Rex
ALTER TABLE pet ADD COLUMN legs int NOT NULL DEFAULT 4;
--> ALTER TABLE
SELECT * FROM pet;
--> id:int4 | name:text | legs:int4
--> 1 | Rex | 4
ALTER TABLE pet ALTER COLUMN legs SET DEFAULT 2;
--> ALTER TABLE
INSERT INTO pet VALUES (2, 'Polly');
--> INSERT 0 1
ALTER TABLE pet RENAME COLUMN name TO called;
--> ALTER TABLE
SELECT * FROM pet ORDER BY id;
--> id:int4 | called:text | legs:int4
--> 1 | Rex | 4
--> 2 | Polly | 2
ALTER TABLE pet DROP COLUMN called;
--> ALTER TABLE
ALTER TABLE pet ADD COLUMN called text;
--> ALTER TABLE
SELECT * FROM pet ORDER BY id;
--> id:int4 | legs:int4 | called:text
--> 1 | 4 | NULL
--> 2 | 2 | NULL
ALTER TABLE pet RENAME TO "Pet";
--> ALTER TABLE
SELECT * FROM pet ORDER BY id;
--> ERROR 42P01: relation "pet" does not exist (at 15)
ALTER TABLE "Pet" RENAME TO pet;
--> ALTER TABLE

CREATE UNIQUE INDEX by_legs ON pet (legs);
--> CREATE INDEX
CREATE INDEX by_legs ON pet (id);
--> ERROR 42P07: relation "by_legs" already exists
INSERT INTO pet VALUES (3);
--> ERROR 23505: duplicate key value violates unique constraint "by_legs"
--> DETAIL: Key (legs)=(2) already exists.
DROP INDEX by_legs;
--> DROP INDEX
INSERT INTO pet VALUES (3);
--> INSERT 0 1
DROP INDEX pet_pkey;
--> ERROR 2BP01: cannot drop index pet_pkey because constraint pet_pkey on table pet requires it

-- All of it rolls back.
BEGIN;
--> BEGIN
TRUNCATE pet;
--> TRUNCATE TABLE
SELECT count(*) FROM pet;
--> count:int8
--> 0
DROP TABLE pet;
--> DROP TABLE
CREATE TABLE pet (other text);
--> CREATE TABLE
CREATE TABLE toy (id int);
--> CREATE TABLE
SELECT * FROM pet;
--> other:text
ROLLBACK;
--> ROLLBACK
SELECT * FROM pet ORDER BY id;
--> id:int4 | legs:int4 | called:text
--> 1 | 4 | NULL
--> 2 | 2 | NULL
--> 3 | 2 | NULL
SELECT * FROM toy;
--> ERROR 42P01: relation "toy" does not exist (at 15)

-- Except what a sequence has handed out.
CREATE SEQUENCE ticket START 10 INCREMENT 5 MAXVALUE 20;
--> CREATE SEQUENCE
SELECT currval('ticket');
--> ERROR 55000: currval of sequence "ticket" is not yet defined in this session
BEGIN;
--> BEGIN
SELECT nextval('ticket');
--> nextval:int8
--> 10
ROLLBACK;
--> ROLLBACK
SELECT nextval('ticket'), currval('ticket');
--> nextval:int8 | currval:int8
--> 15 | 15
SELECT setval('ticket', 20);
--> setval:int8
--> 20
SELECT nextval('ticket');
--> ERROR 2200H: nextval: reached maximum value of sequence "ticket" (20)
DROP TABLE ticket;
--> ERROR 42809: "ticket" is not a table

DROP TABLE pet, toy;
--> ERROR 42P01: table "toy" does not exist
DROP TABLE IF EXISTS pet, toy;
--> NOTICE 00000: table "toy" does not exist, skipping
--> DROP TABLE
CREATE DATABASE postgres;
--> ERROR 42P04: database "postgres" already exists
DROP DATABASE nowhere;
--> ERROR 3D000: database "nowhere" does not exist
BEGIN;
--> BEGIN
CREATE DATABASE inside;
--> ERROR 25001: CREATE DATABASE cannot run inside a transaction block
ROLLBACK;
--> ROLLBACK
