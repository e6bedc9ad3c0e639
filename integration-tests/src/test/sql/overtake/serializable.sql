-- However it is asked for, SERIALIZABLE is refused, and never run as something weaker.
BEGIN ISOLATION LEVEL SERIALIZABLE;
--> ERROR 0A000: isolation level SERIALIZABLE is not supported
ROLLBACK;
--> WARNING 25P01: there is no transaction in progress
--> ROLLBACK
START TRANSACTION READ ONLY, ISOLATION LEVEL SERIALIZABLE, DEFERRABLE;
--> ERROR 0A000: isolation level SERIALIZABLE is not supported
ROLLBACK;
--> WARNING 25P01: there is no transaction in progress
--> ROLLBACK
BEGIN;
--> BEGIN
SET TRANSACTION ISOLATION LEVEL SERIALIZABLE;
--> ERROR 0A000: isolation level SERIALIZABLE is not supported
SELECT 1;
--> ERROR 25P02: current transaction is aborted, commands ignored until end of transaction block
ROLLBACK;
--> ROLLBACK
BEGIN;
--> BEGIN
SET LOCAL transaction_isolation = 'serializable';
--> ERROR 0A000: isolation level SERIALIZABLE is not supported
ROLLBACK;
--> ROLLBACK
SET TRANSACTION ISOLATION LEVEL SERIALIZABLE;
--> WARNING 25P01: SET TRANSACTION can only be used in transaction blocks
--> ERROR 0A000: isolation level SERIALIZABLE is not supported
SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SERIALIZABLE;
--> ERROR 0A000: isolation level SERIALIZABLE is not supported
SET default_transaction_isolation = 'SERIALIZABLE';
--> ERROR 0A000: isolation level SERIALIZABLE is not supported
SELECT set_config('default_transaction_isolation', 'serializable', false);
--> ERROR 0A000: isolation level SERIALIZABLE is not supported
SHOW default_transaction_isolation;
--> default_transaction_isolation:text
--> read committed
SHOW transaction_isolation;
--> transaction_isolation:text
--> read committed
