-- The state of the aggregates over text, as it travels from a shard.
CREATE AGGREGATE pg_temp.state_of(text, text, jsonb, geometry)
    (SFUNC = crown_cloud_step, STYPE = crown_agg_state);
CREATE AGGREGATE pg_temp.cloud_of(crown_agg_state)
    (SFUNC = crown_corpus_combine, STYPE = crown_agg_state, FINALFUNC = crown_cloud_final);

CREATE TEMP TABLE notes AS
SELECT i, format('Cafés serve w%s. Then w%s meets w%s.', i % 7, i % 5, i % 3) AS body,
       '{"max_words": 8, "stop_words": ["cafés"]}'::jsonb AS options, ST_MakeEnvelope(5, 58, 9, 60, 4326) AS shape
FROM generate_series(1, 100) i;
CREATE TEMP TABLE states AS
SELECT pg_temp.state_of(body, 'cycle_cover', options, shape)::text AS state FROM notes GROUP BY i % 3;

SELECT pg_temp.cloud_of(state::crown_agg_state)::text
       = (SELECT crown_cloud_agg(body, 'cycle_cover', options, shape)::text FROM notes) AS is_same,
       bool_and(state::crown_agg_state::text = state) AS is_kept
FROM states;

-- A window's state goes on after it was flattened.
SELECT cardinality(pg_temp.cloud_of(state)) AS words
FROM (SELECT i, pg_temp.state_of('w' || i, NULL, NULL, NULL) OVER (ORDER BY i) AS state
      FROM generate_series(1, 3) i) s
GROUP BY i ORDER BY i;

-- Each part of the text is checked.
SELECT state, split_part(error_of(format('SELECT pg_temp.cloud_of(%L)', state)), ' | ', 2) AS error
FROM unnest(ARRAY['', ',,,', ',,,,,', ',,,,?', '/w==,,,,', 'bm8=,,,,', ',ew==,,,', ',,UE9JTlQ=,,', ',,,,', ',,,,AAAA']) state;

SELECT error_of($$SELECT crown_counts_step(NULL::crown_agg_state, 'cats')$$);
SELECT error_of($$SELECT crown_counts_final(',,,,'::crown_agg_state)$$);
CREATE AGGREGATE pg_temp.resumed(text) (SFUNC = crown_counts_step, STYPE = crown_agg_state, INITCOND = ',,,,');
SELECT error_of($$SELECT pg_temp.resumed('cats')$$);

-- A final function cannot add to its state, whether it is a step or calls one.
CREATE FUNCTION pg_temp.with_cats(state crown_agg_state) RETURNS crown_agg_state
RETURN crown_counts_step(state, 'cats');
CREATE AGGREGATE pg_temp.merged_with_cats(crown_counts)
    (SFUNC = crown_merge_step, STYPE = crown_agg_state, FINALFUNC = pg_temp.with_cats);
CREATE AGGREGATE pg_temp.merged_with(text ORDER BY crown_counts)
    (SFUNC = crown_merge_step, STYPE = crown_agg_state, FINALFUNC = crown_counts_step);
CREATE TEMP TABLE dogs AS SELECT crown_counts_agg('dogs') AS counts;
-- PostgreSQL 18 flattens the argument of a SQL function, so there the state is refused as a stored one.
SELECT error_of($$SELECT pg_temp.merged_with_cats(counts) FROM dogs$$) LIKE '0A000 | %crown_agg_state | %' AS is_refused;
SELECT error_of($$SELECT pg_temp.merged_with('cats') WITHIN GROUP (ORDER BY counts) FROM dogs$$);
