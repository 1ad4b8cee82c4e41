\pset format unaligned
\pset tuples_only on
SELECT setseed(0.75);
CREATE TEMP TABLE answers AS
SELECT i AS id, i % 2 AS label, 1 + i % 7 AS times,
       (SELECT string_agg('w' || floor(40 * random() ^ (1 + i % 2)) || CASE WHEN j = 4 THEN '. Then' ELSE '' END, ' ')
        FROM generate_series(1, 8) j) AS body
FROM generate_series(1, 300) i;
CREATE FUNCTION pg_temp.rounded(graph crown_graph, factor float8 DEFAULT 1) RETURNS text
RETURN ARRAY(SELECT (word, round((weight / factor)::numeric, 6)) FROM unnest(graph.words) ORDER BY word)::text ||
       ARRAY(SELECT (least(word1, word2), greatest(word1, word2), round(profit::numeric, 6))
             FROM unnest(graph.profits) ORDER BY 1)::text;
CREATE TEMP TABLE summaries AS
SELECT crown_counts_agg(body, '{}', times) AS weighted, crown_counts_agg(body, '{}', times / 7000.0) AS tiny,
       (SELECT crown_counts_agg(body) FROM answers, generate_series(1, times)) AS repeated
FROM answers;

-- A row counts as often as its weight says, and the weights' unit only scales the words.
SELECT options, pg_temp.rounded(crown_analyze(weighted, options)) = pg_temp.rounded(crown_analyze(repeated, options))
FROM summaries, unnest('{"{}", "{\"ranking\": \"rows\"}", "{\"similarity\": \"npmi\"}", "{\"similarity\": \"lsa\"}"}'::jsonb[]) options;
SELECT ranking, pg_temp.rounded(crown_analyze(tiny, options), 1 / 7000.0) = pg_temp.rounded(crown_analyze(weighted, options)),
       (SELECT max(abs(a.weight / b.weight - 1)) < 0.02 FROM unnest((crown_analyze(weighted, options)).words) a
        JOIN unnest((crown_analyze(repeated, options)).words) b USING (word))
FROM summaries, unnest('{tf, rows, tfidf, lexrank}'::text[]) ranking, jsonb_build_object('ranking', ranking) options;
SELECT ARRAY(SELECT crown_terms(weighted)) = ARRAY(SELECT crown_terms(repeated)) FROM summaries;

-- Fractions add up as on paper, and rows of 0 or NULL are left out.
CREATE FUNCTION pg_temp.weighed(bodies text[], weights float8[], options jsonb DEFAULT '{}') RETURNS crown_counts
RETURN (SELECT crown_counts_agg(body, options, weight) FROM unnest(bodies, weights) u(body, weight));
SELECT words_of(crown_analyze(pg_temp.weighed('{cats, cats, cats dogs, rats, mice}', '{0.1, 0.1, 0.1, 0, NULL}')));
SELECT pg_temp.weighed('{rats, mice}', '{0, NULL}') IS NULL,
       pg_temp.weighed('{cats, dogs, rats}', '{1, 1, 0}') = (SELECT crown_counts_agg(b) FROM unnest('{cats, dogs}'::text[]) b);
SELECT error_of(format($$SELECT pg_temp.weighed('{cats}', '{%s}')$$, weight))
FROM unnest('{-1, NaN, Infinity, 1e101, 1e-101}'::text[]) weight;
SELECT word, weight::numeric::float8 FROM unnest('{1e100, 2e-100}'::float8[]) most,
     unnest((crown_analyze(pg_temp.weighed('{cats, dogs}', ARRAY[most, most / 2]))).words);
SELECT error_of($$SELECT crown_terms(pg_temp.weighed('{cats}', '{1e30}'))$$);

-- Rows of weight 1 may be summed and others not.  Weights make no phrase, and keep one.
SELECT words_of(crown_analyze(pg_temp.weighed('{cats dogs, cats}', '{1, 2.5}', '{"pairs": false}')));
SELECT words_of(crown_analyze(pg_temp.weighed('{ice cream, New York, New York, New York}', '{1000, 0.5, 0.5, 0.25}',
                                              '{"phrases": true}')));

-- Neither the order of the rows, nor merging, nor spilling changes a bit.
SET work_mem = '64kB';
SELECT crown_counts_agg(body, '{}', times / 7000.0 ORDER BY body) = (SELECT tiny FROM summaries) FROM answers;
SELECT crown_merge_agg(part)::text::crown_counts = (SELECT tiny FROM summaries)
FROM (SELECT crown_counts_agg(body, '{}', times / 7000.0) AS part FROM answers GROUP BY id % 11) s;
SELECT ARRAY(SELECT crown_compare('SELECT label, body, sqrt(id) AS row_weight FROM answers ORDER BY id'))::text =
       ARRAY(SELECT crown_compare('SELECT label, body, sqrt(id) AS row_weight FROM answers ORDER BY body'))::text;
RESET work_mem;

-- The evidence for a keyword does not grow with the weights, and one heavy row is none.
CREATE FUNCTION pg_temp.keywords(factor float8, is_included bool) RETURNS text
RETURN (SELECT pg_temp.rounded(crown_keywords(crown_counts_agg(body, '{}', times * factor) FILTER (WHERE label = 1),
                                              crown_counts_agg(body, '{}', times * factor) FILTER (WHERE label = 0 OR is_included)))
        FROM answers);
SELECT pg_temp.keywords(1000, false) = pg_temp.keywords(1, false), pg_temp.keywords(0.003, true) = pg_temp.keywords(1, false),
       pg_temp.keywords(1, false) LIKE '%(w0,%';
SELECT weight < 2 FROM unnest((crown_keywords(
    (SELECT crown_counts_agg(body || CASE id WHEN 1 THEN ' viral' ELSE '' END, '{}', CASE id WHEN 1 THEN 5000 ELSE 1 END) FROM answers),
    (SELECT crown_counts_agg(body) FROM answers), '{"reference_includes": false}')).words) WHERE word = 'viral';

-- Relations of texts have a column for it.
CREATE TEMP TABLE liked AS
SELECT * FROM (VALUES (1, 'cats dogs', 3), (1, 'cats rats', 1), (1, 'mice', 0), (2, 'dogs', 0.5), (3, 'owls', NULL)) v(frame, body, row_weight);
SELECT frame, (box).word, (box).weight FROM crown_series('liked') ORDER BY 1, 2;
SELECT (box).word, (box).weight FROM crown_overview('liked') ORDER BY 1;
SELECT error_of($$SELECT crown_series('SELECT frame, body, -row_weight AS row_weight FROM liked')$$);
