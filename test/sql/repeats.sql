\pset format unaligned
\pset tuples_only on
CREATE FUNCTION pg_temp.counted(bodies text[], options jsonb DEFAULT '{}') RETURNS crown_counts
RETURN (SELECT crown_counts_agg(body, options) FROM unnest(bodies) body);
CREATE FUNCTION pg_temp.once(VARIADIC bodies text[]) RETURNS text
RETURN words_of(crown_analyze(pg_temp.counted(bodies), '{"deduplicate": true}'));

-- One row that rants makes no top word.
\set ranting '''{"Noise, noise, noise, noise!", "Good bed.", "Good beds, good view.", "A bed with a view."}'''
SELECT options, words_of(crown_analyze(pg_temp.counted(:ranting), options))
FROM unnest('{"{}", "{\"ranking\": \"rows\"}", "{\"min_rows\": 2}", "{\"min_rows\": 3}", "{\"min_rows\": 5}"}'::jsonb[]) options;
SELECT words_of(crown_analyze(pg_temp.counted(:ranting, '{"pairs": false}'), '{"ranking": "rows", "min_rows": 2}'));

-- min_rows counts rows, and not their weights.
SELECT words_of(crown_analyze(crown_counts_agg(body, '{}', weight), '{"min_rows": 2}'))
FROM (VALUES ('cats', 100), ('dogs', 0.25), ('dogs', 0.25)) v(body, weight);

-- A sentence of five words counts once, and a shorter one each time, also in equal rows.
SELECT pg_temp.once('Late train. This mail is strictly confidential.', 'Late bus. This mail is strictly confidential.');
SELECT pg_temp.once(VARIADIC array_fill('Great service. They have lost my bag.'::text, '{300}'));
SELECT pg_temp.once('They lost my bag.', 'They lost my bag.');
SELECT pg_temp.once('They have lost my bag. They have lost my bag.');

-- Sentences differ by their function words too.
SELECT pg_temp.once('The room was very clean.', 'Our room was not clean.', 'The room was very clean.');

-- A quoted sentence stays with the row that has less else, or with the heavier.
SELECT words_of(crown_analyze(pg_temp.counted('{"Please send me the budget.", "Budget attached. Please send me the budget."}'),
                              '{"deduplicate": true, "ranking": "rows"}'));
SELECT words_of(crown_analyze(crown_counts_agg('They have lost my bag.', '{}', weight), '{"deduplicate": true}'))
FROM unnest('{2, 7.5, 1}'::float8[]) weight;

-- Rows give what their stored summary gives, in any order.
CREATE TEMP TABLE mails AS
SELECT i % 2 AS label, i % 2 AS frame,
       format('Order w%s is late. We still wait for part p%s of it. Legal notices apply to this mail.', i % 9, i % 31) AS body
FROM generate_series(1, 600) i;
\set options '''{"deduplicate": true, "ranking": "tfidf", "min_rows": 2}'''
SELECT crown_cloud_agg(body, 'auto', :options)::text = crown_cloud_agg(body, 'auto', :options ORDER BY body)::text,
       crown_cloud_agg(body, 'auto', :options)::text =
       (SELECT ARRAY(SELECT crown_layout(crown_analyze(counts, :options), 'auto', :options))::text
        FROM (SELECT crown_counts_agg(body) AS counts FROM mails) s)
FROM mails;

-- Each group is deduplicated by itself, and keywords and overviews follow the options too.
SELECT frame, (box).word, round((box).weight::numeric, 4) FROM crown_series('mails', '{"deduplicate": true}')
WHERE (box).word IN ('Legal', 'late') ORDER BY 1, 2;
SELECT (box).word, (box).weight FROM crown_series('mails', '{"ranking": "rows"}') WHERE (box).word = 'Legal';
SELECT options, ARRAY(SELECT word FROM unnest((crown_keywords(pg_temp.counted(array_fill('They have lost my bag.'::text, '{50}') || '{Late., Late.}'),
                                                              pg_temp.counted(array_fill('Fine.'::text, '{500}')), options)).words) WHERE weight > 2)
FROM unnest('{"{}", "{\"deduplicate\": true}", "{\"min_rows\": 3}"}'::jsonb[]) options;
SELECT (box).word, (box).weight FROM crown_overview('mails', '{"deduplicate": true, "themes": 1, "min_rows": 100}') ORDER BY 1;

-- It needs the sentences, which a cloud then keeps.
SELECT error_of($$SELECT crown_analyze(pg_temp.counted('{cats}', '{"pairs": false}'), '{"deduplicate": true}')$$);
SELECT (unnest(crown_cloud_agg('They have all been cats.', 'auto', '{"pairs": false, "deduplicate": true}'))).weight
FROM generate_series(1, 3);
