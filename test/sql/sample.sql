\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse
SELECT setseed(0.125);

-- Rows of very unequal length, on three subjects, with forms, capitals and marks.
CREATE TEMP TABLE posts AS
SELECT i AS id, i % 3 AS subject, (1 + i % 9) / 4.0 AS weight,
       CASE WHEN i % 50 > 0 THEN 'The ' ELSE '' END || -- a few have no clear language
       (SELECT string_agg(CASE WHEN random() < 0.4 THEN 's' || i % 3 || 'x' || floor(20 * random())
                               WHEN random() < 0.9 THEN 'w' || floor(300 * random() ^ 2)
                               ELSE ('{cat, Cat, CATS, mice, mouse, well-known, WELL_KNOWN, snake_case-word, Été, новый}'::text[])[1 + floor(10 * random())] END
                          || CASE WHEN j % 7 = 0 THEN '. The' ELSE '' END, ' ')
        FROM generate_series(1, CASE WHEN i % 500 = 0 THEN 900 ELSE 4 + i % 17 END) j) AS body
FROM generate_series(1, 2000) i
UNION ALL SELECT -i, 0, 1, 'Many thanks.' FROM generate_series(1, 300) i;
CREATE FUNCTION pg_temp.counted(options jsonb, factor float8 DEFAULT NULL, only_subject int DEFAULT NULL) RETURNS crown_counts
RETURN (SELECT crown_counts_agg(body, options, coalesce(weight * factor, 1)) FROM posts
        WHERE subject = only_subject IS NOT FALSE);
CREATE TEMP TABLE summaries AS
SELECT factor, pg_temp.counted('{}', factor) AS whole, pg_temp.counted('{"sample": 8000}', factor) AS sampled,
       pg_temp.counted('{}', factor, 1) AS part, pg_temp.counted('{"sample": 1000}', factor, 1) AS sampled_part
FROM unnest('{NULL, 1}'::float8[]) factor;

-- Words, their weights and keywords are exact, also with weights, and the summary is smaller.
SELECT factor, ARRAY(SELECT crown_terms(whole)) = ARRAY(SELECT crown_terms(sampled)),
       (SELECT bool_and((crown_analyze(whole, options::jsonb)).words::text = (crown_analyze(sampled, options::jsonb)).words::text)
        FROM unnest('{"{}", "{\"ranking\": \"rows\"}", "{\"ranking\": \"tfidf\"}", "{\"min_rows\": 200}"}'::text[]) options),
       words_of(crown_keywords(part, whole)) = ALL (ARRAY[words_of(crown_keywords(sampled_part, sampled)),
                                                        words_of(crown_keywords(part, sampled)),
                                                        words_of(crown_keywords(sampled_part, whole))]),
       pg_column_size(sampled) < 0.6 * pg_column_size(whole)
FROM summaries;

-- Profits, LexRank and phrases are estimates, and a sample of everything gives the exact profits.
SELECT factor, (SELECT corr(a.profit, b.profit) > 0.7 FROM unnest((crown_analyze(whole)).profits) a
                JOIN unnest((crown_analyze(sampled)).profits) b USING (word1, word2)),
       (SELECT max(abs(a.weight / b.weight - 1)) < 0.3 FROM unnest((crown_analyze(whole, '{"ranking": "lexrank"}')).words) a
        JOIN unnest((crown_analyze(sampled, '{"ranking": "lexrank"}')).words) b USING (word)),
       (SELECT max(abs(coalesce(a.profit - b.profit, 1))) < 1e-12 FROM unnest((crown_analyze(whole)).profits) a
        FULL JOIN unnest((crown_analyze(pg_temp.counted('{"sample": 1000000}', factor))).profits) b USING (word1, word2))
FROM summaries;
SELECT word, round(count, -3), documents BETWEEN 0.7 * count AND count FROM crown_terms((
    SELECT crown_counts_agg(body || CASE WHEN id % 2 = 0 THEN '. New York' ELSE '' END, '{"sample": 8000, "phrases": true}')
    FROM posts WHERE id > 0)) WHERE word IN ('New York', 'New', 'York');

-- Themes come from the sample, and their sizes are those of all rows.
SELECT count(*), count(DISTINCT left(words[1], 2)), sum(documents) BETWEEN 1800 AND 2300
FROM summaries, crown_theme_list(crown_themes(pg_temp.counted('{"sample": 20000}'))) WHERE factor IS NULL AND words[1] LIKE 's_x%';

-- Any order, any parts and any mix with whole summaries or larger samples give the same bytes.
SET work_mem = '64kB';
SELECT factor, sampled = (SELECT crown_counts_agg(body, '{"sample": 8000}', coalesce(weight * factor, 1) ORDER BY md5(body)) FROM posts),
       (SELECT ARRAY[sampled = crown_merge_agg(counts ORDER BY number), sampled = crown_merge_agg(counts ORDER BY number DESC)]
        FROM (SELECT abs(id) % 40 AS number,
                     crown_counts_agg(body, ('{"{}", "{\"sample\": 8000}", "{\"sample\": 9000}"}'::jsonb[])[1 + abs(id) % 40 % 3],
                                      coalesce(weight * factor, 1)) AS counts
              FROM posts GROUP BY 1) parts),
       sampled::text::crown_counts = sampled
FROM summaries;
RESET work_mem;
SELECT words_of(crown_analyze(crown_merge_agg(counts)))
FROM (SELECT crown_counts_agg(body, '{"sample": 1}', weight) AS counts
      FROM (VALUES ('cats dogs', 1), ('cats', 0.5), ('the', 1)) v(body, weight) GROUP BY body) s;

-- In a large vocabulary only the heavy words are read, but with all their rare forms, however many.
CREATE TEMP TABLE varied AS
SELECT 'q' || i || 'z' || md5(i::text)::char(5) || ' w' || i % 50 || CASE WHEN i % 4 = 0 THEN ' mouse' ELSE '' END AS body
FROM generate_series(1, 20000) i
UNION ALL SELECT 'many' || left('abcdefghijklmnopqrstuvwxyz', i) || '-' || substr('abcdefghijklmnopqrstuvwxyz', i + 1, j) || '_' ||
                 substr('abcdefghijklmnopqrstuvwxyz', i + j + 1, k) || '-' || substr('abcdefghijklmnopqrstuvwxyz', i + j + k + 1)
          FROM generate_series(1, 23) i, generate_series(1, 24 - i) j, generate_series(1, 25 - i - j) k
UNION ALL VALUES ('Mice.'), ('Die Mouse ist nicht mit der Katze auf dem Tisch.');
SELECT (crown_analyze(sampled)).words::text = (crown_analyze(whole)).words::text, (crown_analyze(sampled)).words[1],
       pg_column_size(sampled) > 200000
FROM (SELECT crown_counts_agg(body) AS whole, crown_counts_agg(body, '{"sample": 500}') AS sampled FROM varied) s;

-- Other ways of reading, and other functions.
SELECT options, ARRAY(SELECT crown_terms(crown_counts_agg(body, options))) =
                ARRAY(SELECT crown_terms(crown_counts_agg(body, options || '{"sample": 3}')))
FROM unnest('{"We meet on Teams, and it is not working.", "The team dislikes Teams.", "The team, no teams, not worked"}'::text[]) body,
     unnest('{"{\"negation\": true}", "{\"separator\": \",\"}", "{\"language\": \"pg_catalog.english\", \"stemming\": \"stems\"}",
              "{\"vocabulary\": [\"team\"]}", "{\"pairs\": false, \"stemming\": \"none\"}"}'::jsonb[]) options
GROUP BY options ORDER BY options;
SELECT words_of(crown_analyze('We meet on Teams. Our team dislikes Teams. The team prefers Zoom to Teams.',
                              '{"sample": 1, "max_words": 2}'));
SELECT cardinality(crown_cloud_agg(body, 'auto', '{"sample": 500, "max_words": 20}')) FROM posts;
SELECT count(DISTINCT label) FROM crown_compare('SELECT subject AS label, body FROM posts', '{"sample": 500}');
SELECT crown_theme_of('s1x1 s1x2 s1x3', crown_themes(pg_temp.counted('{"sample": 20000}'))) IS NOT NULL;

SELECT error_of($$SELECT crown_analyze(sampled, '{"deduplicate": true}') FROM summaries$$);
SELECT error_of($$SELECT crown_merge_agg(counts)
                  FROM unnest(ARRAY[pg_temp.counted('{"pairs": false}'), pg_temp.counted('{"pairs": false, "sample": 5}')]) counts$$);
SELECT error_of(format($$SELECT pg_temp.counted('{"sample": 5}', %s)$$, factor)) FROM unnest('{1e-7, 1e9, 1e50}'::text[]) factor;
SELECT error_of($$SELECT pg_temp.counted('{"sample": 0}')$$);
