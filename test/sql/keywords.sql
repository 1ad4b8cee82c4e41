\pset format unaligned
\pset tuples_only on
CREATE FUNCTION pg_temp.weight_of(wanted text, corpus crown_counts, reference crown_counts, options jsonb DEFAULT '{}')
RETURNS numeric
RETURN (SELECT round(weight::numeric, 2) FROM unnest((crown_keywords(corpus, reference, options)).words) WHERE word = wanted);
CREATE FUNCTION pg_temp.counted(bodies text[], pairs bool) RETURNS crown_counts
RETURN (SELECT crown_counts_agg(body, jsonb_build_object('pairs', pairs)) FROM unnest(bodies) body);

-- A reference that has each word of the corpus, but none of its rows, is not reduced by it.
CREATE TEMP TABLE summaries AS
SELECT pairs, pg_temp.counted(corpus, pairs) AS corpus, pg_temp.counted(others, pairs) AS other,
       pg_temp.counted(others[:79] || others[81:] || 'Tram road.'::text, pairs) AS nearly,
       pg_temp.counted(others || corpus, pairs) AS whole, pg_temp.counted(others || corpus[2:], pairs) AS most
FROM unnest('{t, f}'::bool[]) pairs, array_fill('Ferry gull.'::text, '{40}') corpus,
     (SELECT array_agg(CASE WHEN i <= 40 THEN 'Ferry tram.' WHEN i <= 80 THEN 'Gull tram.' ELSE 'Tram road.' END ORDER BY i)
      FROM generate_series(1, 2020) i) s(others);
SELECT pg_temp.weight_of('Ferry', corpus, other), pg_temp.weight_of('Ferry', corpus, nearly),
       pg_temp.weight_of('Ferry', corpus, whole), pg_temp.weight_of('Ferry', corpus, most)
FROM summaries WHERE pairs;

-- The option overrules the texts.  Without sentences it is needed, and a notice says so.
SELECT pairs, pg_temp.weight_of('Ferry', corpus, whole, '{"reference_includes": true}'),
       pg_temp.weight_of('Ferry', corpus, other, '{"reference_includes": false}'),
       pg_temp.weight_of('Ferry', corpus, whole, '{"reference_includes": false}')
FROM summaries ORDER BY pairs;
SELECT pg_temp.weight_of('Ferry', corpus, whole) FROM summaries WHERE NOT pairs;
SELECT error_of($$SELECT crown_keywords(corpus, nearly, '{"reference_includes": true}') FROM summaries$$);

-- More evidence on either side raises a weight.
SELECT m, array_agg(pg_temp.weight_of('Ferry',
    (SELECT crown_counts_agg(CASE WHEN i % 10 = 0 THEN 'Ferry gull.' ELSE 'Tram road.' END) FROM generate_series(1, m) i),
    (SELECT crown_counts_agg(CASE WHEN i % 100 = 0 THEN 'Ferry tram.' ELSE 'Tram road.' END) FROM generate_series(1, n) i))
    ORDER BY n)
FROM unnest('{200, 400}'::int[]) m, unnest('{100, 1000, 30000}'::int[]) n GROUP BY m ORDER BY m;

-- Forty uses in one row are no evidence, and in forty rows they are.
SELECT pairs, pg_temp.weight_of('rant', corpus, reference) < 2, pg_temp.weight_of('spread', corpus, reference) > 5
FROM unnest('{f, t}'::bool[]) pairs,
     pg_temp.counted(ARRAY(SELECT 'tram road' || CASE WHEN i = 1 THEN repeat(' rant', 40) WHEN i <= 41 THEN ' spread' ELSE '' END
                           FROM generate_series(1, 400) i), pairs) corpus,
     pg_temp.counted(array_fill('tram road'::text, '{400}'), pairs) reference;

-- Each row dwells on a few words.  Between random halves, 2.3% of the 500 words are due to pass 2.
SELECT setseed(0.25);
CREATE TEMP TABLE clumped AS
SELECT id, string_agg(repeat('w' || word || ' ', times), '') AS body
FROM (SELECT id, floor(500 * random())::int AS word, ceil(-4 * ln(1 - random()))::int AS times
      FROM generate_series(1, 600) id, generate_series(1, 30)) s GROUP BY id;
SELECT pairs, 100.0 * count(*) / (500 * 10) BETWEEN 1 AND 3
FROM unnest('{f, t}'::bool[]) pairs, jsonb_build_object('pairs', pairs) options, generate_series(1, 10) split,
     LATERAL (SELECT crown_keywords(crown_counts_agg(body, options) FILTER (WHERE md5(id || ' ' || split) < '8'),
                                    crown_counts_agg(body, options) FILTER (WHERE md5(id || ' ' || split) >= '8')) AS graph
              FROM clumped) s, unnest((graph).words)
WHERE weight > 2 GROUP BY pairs ORDER BY pairs;

-- The chance of two samples makes no phrase a keyword.
SELECT max(weight) < 3.5 FROM unnest((
    SELECT (crown_keywords(crown_counts_agg(body, options) FILTER (WHERE id % 2 = 0),
                           crown_counts_agg(body, options) FILTER (WHERE id % 2 = 1))).words
    FROM generate_series(1, 20000) id, format('left%s right%1$s. row%s', abs(hashint4(id)) % 40, id) body,
         (SELECT '{"phrases": true, "sample": 2000}'::jsonb) o(options)));
