CREATE TABLE team (team_id int PRIMARY KEY, city text);
--> CREATE TABLE
CREATE TABLE player (name text PRIMARY KEY, team_id bigint, goals int, mentor text);
--> CREATE TABLE
INSERT INTO team VALUES (1, 'Oslo'), (2, 'Lima'), (3, 'Pune');
--> INSERT 0 3
INSERT INTO player VALUES ('ana', 1, 7, NULL), ('ben', 1, 2, 'ana'), ('cy', 2, 4, 'ana'), ('di', NULL, 0, 'cy'),
  ('ed', 9, 1, NULL);
--> INSERT 0 5

SELECT name, city FROM player p JOIN team t ON p.team_id = t.team_id ORDER BY name;
--> name:text | city:text
--> ana | Oslo
--> ben | Oslo
--> cy | Lima
SELECT * FROM team NATURAL JOIN player WHERE goals > 3 ORDER BY name;
--> team_id:int8 | city:text | name:text | goals:int4 | mentor:text
--> 1 | Oslo | ana | 7 | NULL
--> 2 | Lima | cy | 4 | ana
SELECT name, city FROM player RIGHT JOIN team USING (team_id) ORDER BY city, name;
--> name:text | city:text
--> cy | Lima
--> ana | Oslo
--> ben | Oslo
--> NULL | Pune
SELECT team_id, name, city FROM player FULL JOIN team USING (team_id) ORDER BY 1, 2;
--> team_id:int8 | name:text | city:text
--> 1 | ana | Oslo
--> 1 | ben | Oslo
--> 2 | cy | Lima
--> 3 | NULL | Pune
--> 9 | ed | NULL
--> NULL | di | NULL
SELECT count(*) FROM team, player CROSS JOIN generate_series(1, 4);
--> count:int8
--> 60
SELECT a.city, b.city FROM team a JOIN team b ON a.team_id < b.team_id ORDER BY 1, 2;
--> city:text | city:text
--> Lima | Pune
--> Oslo | Lima
--> Oslo | Pune

-- A condition in ON keeps the outer row; in WHERE it does not.
SELECT city, name FROM team t LEFT JOIN player p ON p.team_id = t.team_id AND goals > 5 ORDER BY city;
--> city:text | name:text
--> Lima | NULL
--> Oslo | ana
--> Pune | NULL
SELECT city, name FROM team t LEFT JOIN player p ON p.team_id = t.team_id WHERE goals > 5;
--> city:text | name:text
--> Oslo | ana
SELECT city, name FROM team t LEFT JOIN player p ON p.team_id = t.team_id AND city = 'Lima' ORDER BY city;
--> city:text | name:text
--> Lima | cy
--> Oslo | NULL
--> Pune | NULL
SELECT city FROM team LEFT JOIN player USING (team_id) WHERE name IS NULL;
--> city:text
--> Pune

-- A constant on the inner side turns null with its row.
SELECT city, mark FROM team LEFT JOIN (SELECT team_id, 1 AS mark FROM player WHERE goals = 4) p USING (team_id) ORDER BY 1;
--> city:text | mark:int4
--> Lima | 1
--> Oslo | NULL
--> Pune | NULL

SELECT p.name, m.name, city FROM player p LEFT JOIN player m ON m.name = p.mentor
  LEFT JOIN team t ON t.team_id = m.team_id ORDER BY 1;
--> name:text | name:text | city:text
--> ana | NULL | NULL
--> ben | ana | Oslo
--> cy | ana | Oslo
--> di | cy | Lima
--> ed | NULL | NULL

-- Semi-joins and anti-joins, and what a null does to NOT IN.
SELECT city FROM team WHERE team_id IN (SELECT team_id FROM player) ORDER BY 1;
--> city:text
--> Lima
--> Oslo
SELECT city FROM team t WHERE NOT EXISTS (SELECT FROM player p WHERE p.team_id = t.team_id);
--> city:text
--> Pune
SELECT city FROM team WHERE team_id NOT IN (SELECT team_id FROM player);
--> city:text
SELECT city, (SELECT count(*) FROM player p WHERE p.team_id = t.team_id) FROM team t ORDER BY 1;
--> city:text | count:int8
--> Lima | 1
--> Oslo | 2
--> Pune | 0

-- Enough rows for a hash table to grow.
SELECT count(*), sum(a - b) FROM generate_series(1, 20000) a JOIN generate_series(1, 5000) b ON a % 10000 = b;
--> count:int8 | sum:int8
--> 10000 | 50000000

SELECT team_id FROM team, player;
--> ERROR 42702: column reference "team_id" is ambiguous (at 8)
SELECT team.city FROM team t;
--> ERROR 42P01: invalid reference to FROM-clause entry for table "team" (at 8)
SELECT 1 FROM team, team;
--> ERROR 42712: table name "team" specified more than once
SELECT 1 FROM team JOIN player USING (city);
--> ERROR 42703: column "city" specified in USING clause does not exist in right table
