SHOW overtake.priority;
--> overtake.priority:text
--> normal
SET overtake.priority = 'high';
--> SET
SHOW priority;
--> overtake.priority:text
--> high
SET priority TO LOW;
--> SET
SHOW overtake.priority;
--> overtake.priority:text
--> low
SET priority = 15;
--> SET
SELECT current_setting('overtake.priority');
--> current_setting:text
--> 15
SELECT set_config('overtake.priority', '12', false);
--> set_config:text
--> high
RESET priority;
--> RESET
SHOW priority;
--> overtake.priority:text
--> normal

-- These last as long as the transaction.
BEGIN;
--> BEGIN
SET LOCAL overtake.priority = high;
--> SET
SHOW priority;
--> overtake.priority:text
--> high
COMMIT;
--> COMMIT
SHOW priority;
--> overtake.priority:text
--> normal
BEGIN PRIORITY HIGH;
--> BEGIN
SHOW priority;
--> overtake.priority:text
--> high
COMMIT;
--> COMMIT
SHOW priority;
--> overtake.priority:text
--> normal
START TRANSACTION ISOLATION LEVEL REPEATABLE READ, PRIORITY 7;
--> START TRANSACTION
SHOW priority;
--> overtake.priority:text
--> 7
SET TRANSACTION PRIORITY LOW;
--> SET
SHOW priority;
--> overtake.priority:text
--> low
ROLLBACK;
--> ROLLBACK
SHOW priority;
--> overtake.priority:text
--> normal

SET priority = 16;
--> ERROR 22023: invalid value for parameter "overtake.priority": "16"
SET priority = -1;
--> ERROR 22023: invalid value for parameter "overtake.priority": "-1"
SET overtake.priority = 'urgent';
--> ERROR 22023: invalid value for parameter "overtake.priority": "urgent"
BEGIN PRIORITY 99;
--> ERROR 22023: invalid value for parameter "overtake.priority": "99"
ROLLBACK;
--> WARNING 25P01: there is no transaction in progress
--> ROLLBACK
SET overtake.priorty = 'high';
--> ERROR 42704: unrecognized configuration parameter "overtake.priorty"
SHOW priority;
--> overtake.priority:text
--> normal
