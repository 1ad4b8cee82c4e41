-- A query that crown runs cannot write, whatever it tries.  See also rights.sql.
\pset format unaligned
\pset tuples_only on
CREATE TABLE entries (entry int);

-- Runs a statement in a subtransaction, which may fail, and then writes.
CREATE FUNCTION writes_after(statement text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    BEGIN
        EXECUTE statement;
    EXCEPTION WHEN OTHERS THEN
    END;
    INSERT INTO entries VALUES (1);
    RETURN 'written';
END $$;

SELECT statement, error_of(format('SELECT crown_layout(%L)', format('SELECT writes_after(%L) AS word', statement)))
FROM (VALUES
    ('SELECT 1 / 0'),
    ('SET transaction_read_only = off'),
    ('SET TRANSACTION READ WRITE'),
    ('SELECT crown_layout(''words'')'),
    ('SELECT crown_layout(''SELECT 1 / 0 AS word'')')) v(statement);

-- with no subtransaction to put the setting back; which step fails differs by version
CREATE FUNCTION run(statement text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE statement;
    RETURN writes_after('SELECT');
END $$;
SELECT statement, error_of(format('SELECT crown_layout(%L)', format('SELECT run(%L) AS word', statement)))
                  ~ 'read-only transaction|cannot be reset|read-write mode'
FROM (VALUES
    ('SET transaction_read_only = off'),
    ('RESET transaction_read_only'),
    ('SET transaction_read_only TO DEFAULT'),
    ('SELECT set_config(''transaction_read_only'', NULL, true)'),
    ('RESET ALL')) v(statement);
SELECT count(*) FROM entries;

-- the caller can write again after a call, and after an error in a subtransaction
BEGIN;
SELECT word FROM crown_layout('SELECT current_setting(''transaction_read_only'') AS word');
SHOW transaction_read_only;
SELECT writes_after('SELECT crown_layout(''SELECT 1 / 0 AS word'')');
SAVEPOINT before;
SELECT crown_layout('SELECT 1 / 0 AS word');
ROLLBACK TO before;
SELECT writes_after('SELECT crown_layout(''SELECT set_config(''''transaction_read_only'''', ''''on'''', true) AS word'')');
COMMIT;
SELECT crown_layout('SELECT 1 / 0 AS word');
SELECT setting, reset_val FROM pg_settings WHERE name = 'transaction_read_only';
SELECT writes_after('SELECT');

-- a read-only caller stays so
BEGIN READ ONLY;
SELECT count(*) FROM crown_layout('words');
SELECT error_of('SELECT crown_layout(''SELECT 1 / 0 AS word'')');
SHOW transaction_read_only;
COMMIT;

DROP TABLE entries;
DROP FUNCTION writes_after, run;
