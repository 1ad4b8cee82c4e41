-- The functions that read a relation of texts give the same with workers, and from summaries.
\pset format unaligned
\pset tuples_only on
SET jit = off;
SELECT setseed(0);
CREATE TABLE chatter AS
SELECT id, id % 3 AS label, id % 3 AS frame, id % 700 AS author,
       ST_Point(id % 3 * 10 + random(), 45 + random(), 4326) AS geom,
       CASE WHEN id % 50 = 0 THEN 'and so on' WHEN id % 51 = 0 THEN NULL
       ELSE (SELECT string_agg(CASE WHEN random() < 0.5 THEN 'any' || floor(300 ^ random())
                                    ELSE 'own' || id % 3 || 'x' || floor(30 ^ random()) END, ' ' ORDER BY i)
             FROM generate_series(1, 10) i)
            || (ARRAY['. Not clean at all in New York.', '. It is as it was with the Straße.', ''])[1 + id % 3]
       END AS body
FROM generate_series(1, 2000) id;

CREATE FUNCTION digest_of(function text, rows text, options jsonb DEFAULT '{}') RETURNS text
LANGUAGE plpgsql SET client_min_messages = warning AS $$
DECLARE
    digest text;
BEGIN
    EXECUTE format('SELECT md5(string_agg(r::text, '' '')) FROM %I($1, $2) r', function)
    INTO digest USING rows, '{"max_words": 15, "effort": 0}' || options;
    RETURN digest;
END $$;

CREATE VIEW functions (function) AS
VALUES ('crown_overview'), ('crown_compare'), ('crown_series'), ('crown_tag_map');
CREATE VIEW cases (options, weight) AS VALUES
    ('{}'::jsonb, '1'),
    ('{"phrases": true, "negation": true, "stop_words": ["any1"], "deduplicate": true}', 'id % 4 / 2.0'),
    ('{"sample": 2000, "phrases": true, "min_rows": 3}', 'id % 4 / 2.0');
CREATE VIEW digests AS
SELECT function, options, weight,
       digest_of(function, format('SELECT *, %s AS row_weight FROM chatter', weight), options)
FROM functions, cases;

SET max_parallel_workers_per_gather = 0;
CREATE TABLE alone AS TABLE digests;

-- workers
SET min_parallel_table_scan_size = 0;
SET max_parallel_workers_per_gather = 2;
SELECT function, count(*), count(*) FILTER (WHERE alone.digest_of = digests.digest_of)
FROM alone JOIN digests USING (function, options) GROUP BY 1 ORDER BY 1;

-- They read, unless the text is short, the query forbids it, or the server has none.
CREATE FUNCTION recovering(body text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    RETURN body;
EXCEPTION WHEN OTHERS THEN
    RETURN NULL;
END $$;
CREATE TEMPORARY TABLE private_chatter AS TABLE chatter;
SET max_parallel_workers_per_gather = 1;
SET client_min_messages = debug1;
SELECT count(*) FROM crown_compare('private_chatter', '{"max_words": 6}');
SELECT count(*) FROM crown_tag_map('chatter', '{"max_words": 3}');
SELECT count(*) FROM crown_compare('SELECT label, recovering(body) AS body FROM chatter', '{"max_words": 6}');
SET max_parallel_workers = 0;
SELECT count(*) FROM crown_compare('chatter', '{"max_words": 6}');
RESET max_parallel_workers;
SET min_parallel_table_scan_size = '1MB';
SELECT count(*) FROM crown_compare('chatter', '{"max_words": 6}');
SET min_parallel_table_scan_size = 0;
RESET client_min_messages;

-- What only a worker read counts for the notices.
SELECT count(*) FROM crown_series($$SELECT 1 AS frame, 'yes' AS body FROM generate_series(1, 5)$$);
SELECT count(*) FROM crown_tag_map($$SELECT ST_Point(i, i) AS geom, 'yes' AS body FROM generate_series(1, 5) i$$);

-- Texts and their sentences may be longer than the queues.
SELECT frame, (box).word, round((box).weight::numeric, 2) FROM crown_series($$
    SELECT i % 2 AS frame, repeat((ARRAY['ox ox ax. ', 'ox. '])[1 + i % 2], 150000) AS body
    FROM generate_series(1, 6) i$$) ORDER BY 1, 2;

-- An error ends parallel mode, so the transaction can write again.
BEGIN;
SELECT error_of($$SELECT crown_compare('SELECT 1 / (2000 - id) AS label, body FROM chatter')$$);
CREATE TABLE written AS SELECT * FROM crown_compare('chatter', '{"max_words": 6}');
INSERT INTO written TABLE written;
SELECT count(*) FROM written;
ROLLBACK;

-- A statement that writes may have the query call a volatile function, however late.
CREATE FUNCTION looked_up(body text) RETURNS text LANGUAGE plpgsql VOLATILE PARALLEL SAFE AS $$
BEGIN
    RETURN (SELECT body);
END $$;
CREATE TABLE written AS SELECT * FROM crown_compare(
    'SELECT label, CASE WHEN id > 1900 THEN looked_up(body) ELSE body END AS body FROM chatter', '{"max_words": 6}');
SET parallel_setup_cost = 0;
INSERT INTO written SELECT * FROM crown_compare(
    'SELECT label, crown_counts_agg(looked_up(body)) FROM chatter GROUP BY 1', '{"max_words": 6}');
RESET parallel_setup_cost;
SELECT count(*), count(DISTINCT w::text) FROM written w;
DROP TABLE written;
DROP FUNCTION looked_up;

-- summaries, several to a group
SET max_parallel_workers_per_gather = 0;
SELECT function, count(*), count(*) FILTER (WHERE digest_of = digest_of(function, format(
    'SELECT label, frame, crown_counts_agg(body, %L, %s) FROM chatter GROUP BY 1, 2, id %% 5',
    options, weight), options))
FROM alone WHERE function <> 'crown_tag_map' GROUP BY 1 ORDER BY 1;

-- A query of summaries has a parallel plan: only a worker has another process number.
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET parallel_leader_participation = off;
SET max_parallel_workers_per_gather = 2;
CREATE FUNCTION process_number() RETURNS int AS 'pg_backend_pid' LANGUAGE internal PARALLEL SAFE;
SELECT (box).word FROM crown_series(format($$
    SELECT 1 AS frame, crown_counts_agg(CASE process_number() WHEN %s THEN 'leader' ELSE 'worker' END)
    FROM chatter$$, pg_backend_pid()));
DROP FUNCTION process_number;
RESET parallel_leader_participation;
RESET parallel_setup_cost;
RESET parallel_tuple_cost;
RESET min_parallel_table_scan_size;
RESET max_parallel_workers_per_gather;

-- A sample changes profits and themes, but no word of a comparison or a series.  A tag map has none.
SELECT function, digest_of = digest_of(function, 'chatter', '{"sample": 100}')
FROM alone WHERE options = '{}' ORDER BY 1;

CREATE FUNCTION marks_of(rows text, options jsonb DEFAULT '{}') RETURNS text[]
LANGUAGE sql SET client_min_messages = warning AS $$
    SELECT array_agg(concat_ws(' ', label, (box).word, round((box).weight::numeric, 6)) ORDER BY label, (box).word)
    FROM (SELECT * FROM crown_compare(rows, '{"max_words": 15}' || options)
          UNION ALL SELECT * FROM crown_series(rows, '{"max_words": 5}' || options)) s $$;
SELECT cardinality(exact), exact = marks_of('chatter', '{"sample": 100}'),
       exact = marks_of($$SELECT label, frame, crown_counts_agg(body, CASE WHEN label = 0 OR label = 1 AND id % 2 = 0
                              THEN '{}' ELSE jsonb_build_object('sample', 100 * label) END)
                          FROM chatter GROUP BY 1, 2, id % 2$$)
FROM marks_of('chatter') exact;

-- The chance of the samples is no difference between labels.
SELECT count(*) FROM crown_compare($$
    SELECT id % 2 AS label, format('left%s right%1$s. row%s', abs(hashint4(id)) % 40, id) AS body
    FROM generate_series(1, 20000) id$$, '{"phrases": true, "sample": 2000, "max_words": 4}');

-- Summaries with only sums, and one of 1.0.0: "Cats chase mice in New York. ..."
SELECT digest_of('crown_series', 'chatter', options) = digest_of('crown_series', format(
    'SELECT frame, crown_counts_agg(body, %L) FROM chatter GROUP BY 1, id %% 2', options), options)
FROM (VALUES ('{"pairs": false}'::jsonb), ('{"vocabulary": ["any1", "any2", "own0x1", "own1x1"]}')) v (options);
CREATE DOMAIN stored_counts AS crown_counts;
CREATE TABLE eras (label text, frame text GENERATED ALWAYS AS (label) STORED, tally stored_counts);
INSERT INTO eras (label, tally) VALUES
    ('1.0.0',
     'Y3Jvd24BB2VuZ2xpc2gCAAABAAAAAgQJAmFkAQEBBWFkZGVkAQNjYXQDAgIEQ2F0cwEEY2F0cwIFY2hhc2UCAQEFY2hhc2UC'
     'A2RvZwICAgREb2dzAQNkb2cBBG1pY2UBAQEEbWljZQEDbmV3AwIBA05ldwMFbmlnaHQBAQEFbmlnaHQBBXNsZWVwAQEBBnNs'
     'ZWVwcwEEeW9yawMCAQRZb3JrAwUDAQIBAQEBAQEBBQECAQEBAQECAwIEAQEBAQEBAwEEAgEBAQEBAQECAQEDAQMBAQEBAQMC'
     'AQEBAQEBAQBMu4oN'),
    ('today', (SELECT crown_counts_agg('Parks, parks, parks and a cat.'))),
    ('no summary', NULL),
    (NULL, (SELECT crown_counts_agg('No label.')));
SELECT frame, (box).word, round((box).weight::numeric, 3) FROM crown_series('eras', '{"max_words": 2}') ORDER BY 1, 2;
SELECT label, (box).word FROM crown_compare('eras', '{"max_words": 2}') ORDER BY 1;

-- Texts go first, so a table that has both is read as it always was.
SELECT (box).word FROM crown_series($$SELECT 1 AS frame, 'text' AS body, crown_counts_agg('summary') AS counts$$);
SELECT (box).word FROM crown_series($$SELECT 1 AS frame, crown_counts_agg('summary') AS body$$);

SELECT error_of(format('SELECT crown_series(%L, %L)', rows, options)) FROM (VALUES
    ('SELECT frame, tally, tally AS other FROM eras', '{}'),
    ('SELECT frame, tally, 2 AS row_weight FROM eras', '{}'),
    ('eras', '{"numbers": true}'),
    ('eras', '{"deduplicate": true}'),
    ('chatter', '{"deduplicate": true, "sample": 100}'),
    ($$SELECT frame, tally FROM eras UNION ALL SELECT 'more', crown_counts_agg('cats', '{"numbers": true}')$$, '{}'),
    ($$SELECT frame, tally FROM eras UNION ALL SELECT 'more', crown_counts_agg('cats', '{"sample": 9}')$$, '{}'),
    ('SELECT i AS frame, tally FROM eras, generate_series(1, 1001) i', '{}')) v (rows, options);

DROP VIEW digests, cases, functions;
DROP TABLE chatter, alone, eras;
DROP DOMAIN stored_counts;
DROP FUNCTION digest_of, marks_of, recovering;
