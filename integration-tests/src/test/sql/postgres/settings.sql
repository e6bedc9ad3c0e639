SET application_name = 'Ledger';
--> SET
SHOW application_name;
--> application_name:text
--> Ledger
SET statement_timeout = 120000;
--> SET
SHOW statement_timeout;
--> statement_timeout:text
--> 2min
SET lock_timeout TO '1.5s';
--> SET
SELECT current_setting('lock_timeout');
--> current_setting:text
--> 1500ms
RESET ALL;
--> RESET
SHOW statement_timeout;
--> statement_timeout:text
--> 0

-- SET rolls back with its transaction or savepoint; SET LOCAL ends with it.
BEGIN;
--> BEGIN
SET lock_timeout = '10s';
--> SET
SAVEPOINT s;
--> SAVEPOINT
SET lock_timeout = '20s';
--> SET
ROLLBACK TO s;
--> ROLLBACK
SHOW lock_timeout;
--> lock_timeout:text
--> 10s
SET LOCAL lock_timeout = '30s';
--> SET
SHOW lock_timeout;
--> lock_timeout:text
--> 30s
COMMIT;
--> COMMIT
SHOW lock_timeout;
--> lock_timeout:text
--> 10s
BEGIN;
--> BEGIN
SET lock_timeout TO DEFAULT;
--> SET
ROLLBACK;
--> ROLLBACK
SHOW lock_timeout;
--> lock_timeout:text
--> 10s
SET LOCAL lock_timeout = '40s';
--> WARNING 25P01: SET LOCAL can only be used in transaction blocks
--> SET
SHOW lock_timeout;
--> lock_timeout:text
--> 10s

-- A cached plan follows the settings.
SELECT timestamptz '2024-07-01 12:00', timestamptz '2024-01-01 12:00Z';
--> timestamptz:timestamptz | timestamptz:timestamptz
--> 2024-07-01 12:00:00+00 | 2024-01-01 12:00:00+00
SET TIME ZONE 'America/New_York';
--> SET
SELECT timestamptz '2024-07-01 12:00', timestamptz '2024-01-01 12:00Z';
--> timestamptz:timestamptz | timestamptz:timestamptz
--> 2024-07-01 12:00:00-04 | 2024-01-01 07:00:00-05
SHOW timezone;
--> TimeZone:text
--> America/New_York
SET extra_float_digits = 0;
--> SET
SELECT 0.1::float8 + 0.2;
--> ?column?:float8
--> 0.3
SET client_min_messages = warning;
--> SET
DROP TABLE IF EXISTS nothing;
--> DROP TABLE

SET shop.tenant = 'acme';
--> SET
SELECT set_config('shop.user', 'ana', false), current_setting('shop.tenant'), current_setting('shop.none', true);
--> set_config:text | current_setting:text | current_setting:text
--> ana | acme | NULL
DISCARD ALL;
--> DISCARD ALL
SHOW timezone;
--> TimeZone:text
--> UTC

SET nonesuch = 1;
--> ERROR 42704: unrecognized configuration parameter "nonesuch"
SHOW nonesuch;
--> ERROR 42704: unrecognized configuration parameter "nonesuch"
SET statement_timeout = 'soon';
--> ERROR 22023: invalid value for parameter "statement_timeout": "soon"
SET statement_timeout = -1;
--> ERROR 22023: -1 ms is outside the valid range for parameter "statement_timeout" (0 .. 2147483647)
SET TIME ZONE 'Middle/Earth';
--> ERROR 22023: invalid value for parameter "TimeZone": "Middle/Earth"
SET server_version = '9';
--> ERROR 55P02: parameter "server_version" cannot be changed
SET max_connections = 5;
--> ERROR 55P02: parameter "max_connections" cannot be changed without restarting the server
