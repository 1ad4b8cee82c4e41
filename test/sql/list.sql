-- The solver list.
\pset format unaligned
\pset tuples_only on

-- Boxes of given size stand on their bottoms.  A slash parts the rows.
CREATE FUNCTION pg_temp.listed(words text, options jsonb, profits text DEFAULT NULL) RETURNS text
RETURN (SELECT string_agg(line, ' / ' ORDER BY y DESC)
        FROM (SELECT ST_YMin(geom) AS y, string_agg(word, ' ' ORDER BY ST_XMin(geom)) AS line
              FROM crown_layout(words, profits, 'list', options) GROUP BY 1) lines);

CREATE TEMP VIEW mixed AS
SELECT word, n AS weight, 2 AS width, 1 + n % 2 / 10.0 AS height
FROM unnest('{Zoo,éclair,apple,Ödön,Banana,egg,a10,a9,pear}'::text[]) WITH ORDINALITY u(word, n);
SELECT pg_temp.listed('mixed', '{}');
SELECT pg_temp.listed('mixed', '{"order": "weight"}');
SELECT pg_temp.listed('mixed', '{"aspect_ratio": 20}');

-- topics that are found come first, and then all words that are alone
SELECT pg_temp.listed('mixed', options::jsonb,
                      $$SELECT * FROM (VALUES ('pear', 'egg'), ('Zoo', 'apple')) v(word1, word2)$$)
FROM (VALUES ('{}'), ('{"grouping": 0}')) v(options);

-- given topics keep their order, however small
SELECT pg_temp.listed('SELECT *, nullif(length(word), 3) AS cluster FROM mixed', '{}');

-- the aspect ratio, with no topics, a few, and very many
SELECT topics, bool_and(abs(ln(aspect_ratio / wanted)) < 0.15), bool_and(box_fill > 0.25), sum(overlap_count)
FROM unnest('{1,7,150}'::int[]) topics, unnest('{0.5,1.6,4}'::float8[]) wanted,
     crown_metrics(ARRAY(SELECT b FROM crown_layout(
         format('SELECT i AS word, 2 + i %% 5 AS width, 1 AS height, i %% %s AS cluster
                 FROM generate_series(1, 300) i', topics),
         NULL, 'list', jsonb_build_object('aspect_ratio', wanted)) b), '{}'::crown_profit[])
GROUP BY topics ORDER BY topics;

-- words with no ink
SELECT count(*) FROM crown_layout($$SELECT unnest('{""," ",_}'::text[]) AS word$$, NULL, 'list');

-- where few words fit, their topics have numbers far above their count
SELECT word, cluster
FROM crown_layout('SELECT i AS word, 1 AS width, 1 AS height, 3000 - i AS weight, -i AS cluster
                   FROM generate_series(1, 2000) i',
                  NULL, 'list', '{"scale": 1}', ST_MakeEnvelope(0, 0, 1.5, 1.5));
