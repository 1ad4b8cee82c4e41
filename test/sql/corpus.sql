\pset format unaligned
\pset tuples_only on
SELECT setseed(0.25);
CREATE TABLE posts AS
SELECT i % 7 AS day, i % 2 AS author,
       (SELECT string_agg('topic' || floor(60 * random() ^ 2)
                          || (ARRAY[' ', ' ', ', ', '. Also ', ' New York '])[1 + random() * 4], '')
        FROM generate_series(1, 5 + i % 20)) AS body
FROM generate_series(1, 3000) i;
INSERT INTO posts VALUES (0, 0, NULL), (8, 0, NULL), (0, 0, '');
ANALYZE posts;
\set options '''{"phrases": true, "ranking": "tfidf", "max_words": 30, "effort": 0.05}'''

SET max_parallel_workers_per_gather = 0;
CREATE TABLE serial AS
SELECT crown_counts_agg(body, :options) AS counts, crown_cloud_agg(body, 'auto', :options) AS cloud
FROM posts;
CREATE TABLE daily AS SELECT day, crown_counts_agg(body, :options) AS counts FROM posts GROUP BY day;

-- the aggregate, the two steps, another row order and merged summaries all agree
SELECT cardinality(cloud), cloud::text = ARRAY(
    SELECT b FROM crown_layout(crown_analyze(counts, :options), 'auto', :options) b)::text
FROM serial;
SELECT crown_counts_agg(body, :options ORDER BY body)::text = (SELECT counts::text FROM serial) FROM posts;
SELECT crown_merge_agg(counts)::text = (SELECT counts::text FROM serial) FROM daily;

-- and so do parallel plans
SET max_parallel_workers_per_gather = 2;
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET min_parallel_table_scan_size = 0;
SET parallel_leader_participation = off;
PREPARE parallel AS
SELECT crown_counts_agg(body, :options)::text, crown_cloud_agg(body, 'auto', :options)::text FROM posts;
EXPLAIN (COSTS OFF) EXECUTE parallel;
CREATE TEMP TABLE parallel (counts, cloud) AS EXECUTE parallel;
SELECT p.counts = s.counts::text, p.cloud = s.cloud::text FROM parallel p, serial s;
ALTER TABLE daily SET (parallel_workers = 2);
EXPLAIN (COSTS OFF) SELECT crown_merge_agg(counts) FROM daily;
SELECT crown_merge_agg(counts)::text = (SELECT counts FROM parallel) FROM daily;
RESET ALL;

-- two passes give the graph of one
SELECT cardinality(first.words), cardinality(first.profits),
       (SELECT crown_analyze(crown_counts_agg(body, :options || jsonb_build_object('vocabulary',
                   ARRAY(SELECT word FROM unnest(first.words)))), :options)::text FROM posts)
       = (SELECT crown_analyze(counts, :options)::text FROM serial)
FROM crown_analyze((SELECT crown_counts_agg(body, :options::jsonb || '{"pairs": false}') FROM posts),
                   :options) first;

-- also where ICU cuts a word of the vocabulary otherwise than in its sentence
SELECT crown_analyze(body, o || jsonb_build_object('vocabulary', ARRAY(SELECT word FROM unnest(g.words))))::text = g::text
FROM (VALUES (repeat('シンボリックリンクを作る。', 3), '{"phrases": true}'::jsonb)) v(body, o), crown_analyze(body, o) g;

-- a row is a document: cats is in all 3, and dogs in 1; no sentence spans rows
CREATE TEMP TABLE pets AS SELECT unnest('{cats cats, cats, cats dogs dogs}'::text[]) AS body;
SELECT words_of(g), profits_of(g)
FROM crown_analyze((SELECT crown_counts_agg(body) FROM pets), '{"ranking": "tfidf"}') g;

SELECT author, cardinality(crown_cloud_agg(body, 'random')) FROM posts GROUP BY 1 ORDER BY 1;
SELECT crown_cloud_agg(body) IS NULL, crown_counts_agg(body) IS NULL FROM posts WHERE day = 8;
SELECT crown_cloud_agg('the'), crown_analyze(NULL::crown_counts) IS NULL;

-- options must agree, but not in how they are written
CREATE FUNCTION pg_temp.merge_under(a jsonb, b jsonb) RETURNS text
RETURN error_of(format('SELECT crown_merge_agg(c) FROM (SELECT crown_counts_agg(''cats'', o) AS c
                        FROM unnest(%L::jsonb[]) o GROUP BY o) s', ARRAY[a, b]));
SELECT pg_temp.merge_under('{"stop_words": ["a", "b"]}',
                           '{"stop_words": ["b", "a", "a"], "language": "pg_catalog.English"}');
SELECT pg_temp.merge_under('{}', o) FROM unnest(ARRAY['{"language": "french"}', '{"pairs": false}',
                                                      '{"vocabulary": []}']::jsonb[]) o;
SELECT error_of($$SELECT crown_analyze(counts, '{"phrases": false}') FROM serial$$);

-- text I/O checks its input
SELECT counts::text::crown_counts::text = counts::text FROM serial;
SELECT error_of(format('SELECT %L::crown_counts', value))
FROM (SELECT crown_counts_send(crown_counts_agg(body)) AS bytes FROM pets) s,
     unnest(ARRAY['', '?', replace(encode(set_byte(bytes, 20, 99), 'base64'), E'\n', ''),
                  replace(encode(set_byte(bytes, 5, 4), 'base64'), E'\n', '')]) value;
DROP TABLE posts, serial, daily;
