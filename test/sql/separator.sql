CREATE FUNCTION pg_temp.pieces(body text, options jsonb DEFAULT '{}') RETURNS text
LANGUAGE sql AS $$
    SELECT string_agg(word || ':' || weight, ' / ' ORDER BY word COLLATE "C")
    FROM unnest((crown_analyze(body, '{"separator": ","}' || options)).words)
$$;
\pset format unaligned
\pset tuples_only on

SELECT pg_temp.pieces(E' Open  Source,open\tsource ,,OPEN SOURCE, R,C++,.NET,5,26-100,cat,cats,AIDS,aids,');
SELECT pg_temp.pieces(E'Yes\r\nNo\r\nyes\nYes\nNo, never.\n\n', '{"separator": "\n"}');
SELECT pg_temp.pieces(U&'caf\00E9,cafe\0301,\00A0CAF\00C9\3000,don\2019t know,don''t know');
SELECT pg_temp.pieces('a:b::c:::d::', '{"separator": "::"}');
SELECT pg_temp.pieces('東京、大阪、東京', '{"separator": "、"}');
SELECT pg_temp.pieces('ILIK,ılık,ilik', '{"language": "tr"}');
SELECT pg_temp.pieces(' , ,') IS NULL, pg_temp.pieces(repeat('x', 1001) || ',y');
SELECT pg_temp.pieces(repeat('red wine,tea,', 10000));
SELECT pg_temp.pieces('a', '{"separator": ""}');

-- the lists name whole pieces
SELECT options, pg_temp.pieces('ML,machine learning,learning,not sure,R,@ann,ML,machine learning', options)
FROM unnest(ARRAY[
    '{"stop_words": ["Learning"]}', '{"synonyms": {"ml": "machine learning"}}',
    '{"vocabulary": ["Machine Learning", "r"]}', '{"vocabulary": ["Machine Learning"], "phrases": true}',
    '{"min_length": 3, "keep_words": ["R"]}', '{"handles": false}',
    '{"phrases": true, "negation": true, "stemming": "stems", "language": "pg_catalog.english"}']::jsonb[]) options;

SELECT word, start, length, sentence
FROM crown_mentions('thé, Open  Source ,source', ARRAY['open source', 'open'], '{"separator": ","}');

-- summaries, pairs and themes
CREATE TABLE tagged AS
SELECT i, (ARRAY['red wine;blue cheese', 'Red Wine; blue cheese', 'green tea;rice cake'])[1 + i % 3] AS body,
       (ARRAY['Yes', 'No', 'It was fine'])[1 + i % 3] AS answer
FROM generate_series(1, 300) i;
CREATE TEMP TABLE merged AS
SELECT crown_merge_agg(part::text::crown_counts) AS counts
FROM (SELECT crown_counts_agg(body, '{"separator": ";"}') AS part FROM tagged GROUP BY i % 4) parts;
SELECT word, weight FROM merged, unnest((crown_analyze(counts)).words) ORDER BY 1;
SELECT least(word1, word2), greatest(word1, word2) FROM merged, unnest((crown_analyze(counts)).profits) ORDER BY 1;
SELECT crown_theme_of('GREEN TEA', model), crown_theme_of('red wine', model), crown_theme_of('tea', model)
FROM merged, crown_themes(counts, '{"themes": {"Wine": ["red wine"], "Tea": ["green tea"]}}') model;

-- one notice if most rows give no word, however they are read
SELECT crown_counts_agg(answer) IS NULL, crown_counts_agg(lower(answer)) IS NULL FROM tagged;
SELECT count(crown_analyze(answer)) FROM tagged;
BEGIN;
SET LOCAL parallel_setup_cost = 0;
SET LOCAL parallel_tuple_cost = 0;
SET LOCAL min_parallel_table_scan_size = 0;
SET LOCAL parallel_leader_participation = off;
SELECT crown_counts_agg(answer) IS NULL FROM tagged;
COMMIT;

-- none with the option, for blank rows, or if only the first rows give none
SELECT crown_counts_agg(answer, '{"separator": ";"}') IS NULL FROM tagged;
SELECT crown_counts_agg(CASE WHEN i < 10 THEN body ELSE ' ' END) IS NULL FROM tagged;
SELECT crown_counts_agg(CASE WHEN i < 140 THEN 'No' ELSE body END ORDER BY i) IS NULL FROM tagged;

DROP TABLE tagged;
