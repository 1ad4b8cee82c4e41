-- Ten summaries, each made three times.  The last three are long enough to be TOASTed.
CREATE TABLE summaries AS
SELECT kind, copy, crown_counts_agg(format('Word%s meets word%s.', i, i + 1) ORDER BY hashint4(i * copy)) AS counts
FROM generate_series(1, 10) kind, generate_series(1, 3) copy,
     generate_series(1, CASE WHEN kind > 7 THEN 300 * kind ELSE kind END) i
GROUP BY kind, copy;
ANALYZE summaries;

-- They are stored out of line, and not compressed.
SELECT pg_relation_size(reltoastrelid) > 0 AS toasted,
       (SELECT count(pg_column_compression(counts)) FROM summaries) AS compressed
FROM pg_class WHERE oid = 'summaries'::regclass;

SELECT amname, amvalidate(c.oid) FROM pg_opclass c JOIN pg_am a ON a.oid = opcmethod
WHERE opcintype = 'crown_counts'::regtype AND opcdefault ORDER BY 1;

-- Each operator agrees with that of the bytes.
SELECT bool_and((a.counts = b.counts) = (a.kind = b.kind)) AS eq,
       bool_and((a.counts <> b.counts) = (a.kind <> b.kind)) AS ne,
       bool_and((a.counts < b.counts) = (x < y)) AS lt, bool_and((a.counts <= b.counts) = (x <= y)) AS le,
       bool_and((a.counts > b.counts) = (x > y)) AS gt, bool_and((a.counts >= b.counts) = (x >= y)) AS ge
FROM summaries a, summaries b, crown_counts_send(a.counts) x, crown_counts_send(b.counts) y;

SELECT bool_and(counts = counts::text::crown_counts) AS toasted_equals_plain,
       bool_and(crown_counts_hash(counts) = crown_counts_hash(counts::text::crown_counts)) AS same_hash,
       bool_and(crown_counts_hash(counts)::bit(32) = crown_counts_hash_extended(counts, 0)::bit(32)) AS seed_0,
       bool_and(crown_counts_hash_extended(counts, 0) <> crown_counts_hash_extended(counts, 1)) AS seed_1,
       count(DISTINCT crown_counts_hash(counts)) AS hashes, count(DISTINCT counts) AS summaries
FROM summaries;

-- The options are part of a summary.
SELECT crown_counts_agg(body) = crown_counts_agg(body, '{"min_length": 3}') AS other_options,
       crown_counts_agg(body) = NULL AS with_null
FROM (VALUES ('Cats chase mice.')) v(body);

-- Whether the plan has the node, and the number of rows.
CREATE FUNCTION run_with(node text, query text, OUT planned boolean, OUT rows bigint) LANGUAGE plpgsql AS $$
DECLARE
    plan jsonb;
BEGIN
    EXECUTE 'EXPLAIN (ANALYZE, FORMAT json) ' || query INTO plan;
    planned := jsonb_path_exists(plan, '$.** ? (@ == $node)', jsonb_build_object('node', node));
    rows := (plan #>> '{0, Plan, Actual Rows}')::numeric;
END $$;

\set distinct '''SELECT DISTINCT counts FROM summaries'''
\set grouped '''SELECT FROM summaries GROUP BY counts HAVING count(*) = 3 AND min(kind) = max(kind)'''
\set joined '''SELECT FROM summaries a JOIN summaries b USING (counts)'''

SET enable_nestloop = off;
SET enable_sort = off;
SELECT * FROM run_with('Hashed', :distinct);
SELECT * FROM run_with('Hashed', :grouped);
SELECT * FROM run_with('Hash Join', :joined);
RESET enable_sort;

SET enable_hashagg = off;
SET enable_hashjoin = off;
SELECT * FROM run_with('Unique', :distinct);
SELECT * FROM run_with('Sorted', :grouped);
SELECT * FROM run_with('Merge Join', :joined);
RESET ALL;

-- A hash index takes summaries of any size.
CREATE INDEX ON summaries USING hash (counts);
SET enable_seqscan = off;
SELECT * FROM run_with('summaries_counts_idx',
    format('SELECT FROM summaries WHERE counts = %L', (SELECT counts FROM summaries WHERE kind = 10 LIMIT 1)));
RESET enable_seqscan;

-- Partitions use the extended hash.
CREATE TABLE parted (counts crown_counts) PARTITION BY HASH (counts);
CREATE TABLE parted_0 PARTITION OF parted FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE parted_1 PARTITION OF parted FOR VALUES WITH (MODULUS 2, REMAINDER 1);
INSERT INTO parted SELECT counts FROM summaries;
SELECT count(*) AS rows, count(DISTINCT (tableoid, counts)) AS places FROM parted;

DROP TABLE summaries, parted;
DROP FUNCTION run_with;
