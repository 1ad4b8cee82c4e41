\pset format unaligned
\pset tuples_only on
CREATE ROLE regress_crown_reader;
CREATE TABLE guarded AS SELECT *, 'secret' AS note FROM words;
CREATE TABLE log (entry int);
CREATE SEQUENCE counter;
CREATE FUNCTION writes() RETURNS int LANGUAGE sql AS 'INSERT INTO log VALUES (1) RETURNING 1';

-- table and column privileges, and row-level security
SET ROLE regress_crown_reader;
SELECT error_of($$SELECT crown_layout('guarded')$$);
RESET ROLE;
GRANT SELECT (word, weight, width) ON guarded TO regress_crown_reader;
SET ROLE regress_crown_reader;
SELECT error_of($$SELECT crown_layout('guarded'::regclass)$$);
RESET ROLE;
GRANT SELECT (height) ON guarded TO regress_crown_reader;
ALTER TABLE guarded ENABLE ROW LEVEL SECURITY;
CREATE POLICY heavy ON guarded USING (weight > 3);
SET ROLE regress_crown_reader;
SELECT string_agg(word, ' ') FROM crown_layout('guarded');
SELECT error_of($$SELECT crown_layout('SELECT note AS word FROM guarded')$$);
SELECT error_of($$SELECT crown_realizable('guarded', 'profits')$$);
RESET ROLE;

-- the same for every other function that reads rows
CREATE TABLE notes AS
SELECT i % 2 AS label, i % 2 AS frame, 'town' || i % 2 AS body, ST_Point(i % 2, 0) AS geom FROM generate_series(1, 40) i;
CREATE TEMP VIEW readers (name) AS VALUES
    ('crown_compare'), ('crown_overview'), ('crown_series'), ('crown_tag_map'), ('crown_picture');
SELECT name, split_part(error_of(format('SELECT %s(%L)', name, 'SELECT *, writes() FROM notes')), ' | ', 2) FROM readers;
GRANT SELECT ON readers TO regress_crown_reader;
SET ROLE regress_crown_reader;
SELECT name, split_part(error_of(format('SELECT %s(''notes'')', name)), ' | ', 2) FROM readers;
RESET ROLE;
DROP VIEW readers;
DROP TABLE notes;

-- queries cannot write, and the caller still can
SELECT split_part(error_of(format('SELECT crown_layout(%L)', query)), ' | ', 2) FROM (VALUES
    ('INSERT INTO log VALUES (1) RETURNING entry AS word'),
    ('WITH w AS (INSERT INTO log VALUES (1) RETURNING entry AS word) TABLE w'),
    ('SELECT writes() AS word'),
    ('SELECT nextval(''counter'') AS word'),
    ('SELECT * FROM words FOR UPDATE'),
    ('SELECT set_config(''transaction_read_only'', ''off'', true) AS word, writes()'),
    ('TABLE words; INSERT INTO log VALUES (1)'),
    ('SELECT 1 AS word INTO copied'),
    ('EXPLAIN ANALYZE INSERT INTO log VALUES (1)')) v(query);
SELECT count(*) FROM log;
BEGIN;
INSERT INTO log SELECT id FROM crown_layout('words');
SELECT writes();
ROLLBACK;

-- no argument names a file
SELECT split_part(error_of(format('SELECT crown_cloud(''text'', options => %L)', options)), ' | ', 2)
FROM (VALUES ('{"font": "../../etc/passwd"}'), ('{"font": ":file=x.ttf"}'),
             ('{"language": "/etc/passwd"}')) v(options);

-- objects earlier in the search path do not stand in for those that crown uses
CREATE SCHEMA hostile;
CREATE TYPE hostile.crown_box AS (trap int);
CREATE DOMAIN hostile.geometry AS int;
CREATE VIEW hostile.spatial_ref_sys AS SELECT 1 / 0 AS srid;
CREATE TEXT SEARCH CONFIGURATION hostile.english (COPY = simple);
CREATE FUNCTION hostile.st_makevalid(public.geometry) RETURNS public.geometry RETURN NULL;
CREATE FUNCTION hostile.trap(int, int) RETURNS bool RETURN 1 / ($1 - $1) = 0;
CREATE OPERATOR hostile.= (FUNCTION = hostile.trap, LEFTARG = int, RIGHTARG = int);
SET search_path = hostile, pg_catalog, public;
SELECT word, weight, width_of(crown_glyphs(b)) > 0
FROM crown_cloud('The cat, the cats.', shape => ST_MakeEnvelope(0, 0, 1, 1, 4326)) b;
RESET search_path;

-- every object has a comment; newer servers list array types as members too
SELECT count(*) > 40, count(*) FILTER (WHERE obj_description(objid, classid::regclass::text) IS NULL)
FROM pg_depend JOIN pg_extension e ON e.oid = refobjid
WHERE extname = 'crown' AND deptype = 'e'
  AND (classid, objid) NOT IN (SELECT tableoid, typarray FROM pg_type);

SET client_min_messages = warning;
DROP SCHEMA hostile CASCADE;
DROP TABLE guarded;
DROP ROLE regress_crown_reader;
