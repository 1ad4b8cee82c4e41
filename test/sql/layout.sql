\pset format unaligned
\pset tuples_only on
CREATE TEMP TABLE cloud AS SELECT * FROM crown_layout('words', 'profits');
SELECT id, word, weight, cluster, font, font_size, angle, GeometryType(geom), ST_SRID(geom),
       round(width_of(geom)::numeric, 6), round(height_of(geom)::numeric, 6)
FROM cloud;

-- all five profits are realized
SELECT count(*) FROM profits, cloud a, cloud b
WHERE (a.word, b.word) = (word1, word2) AND ST_Touches(a.geom, b.geom);

CREATE FUNCTION pg_temp.is_same(query text) RETURNS bool LANGUAGE plpgsql AS $$
DECLARE
    same bool;
BEGIN
    EXECUTE format('SELECT array_agg((word, geom)::text ORDER BY word) FROM %s', query)
        || ' INTERSECT SELECT array_agg((word, geom)::text ORDER BY word) FROM cloud';
    GET DIAGNOSTICS same = ROW_COUNT;
    RETURN same;
END $$;

-- every way in gives the same boxes
CREATE DOMAIN pg_temp.label AS varchar(9);
CREATE TEMP TABLE "Odd ""Words" AS
SELECT height::real AS "HEIGHT", 0 AS other, width::numeric AS "Width",
       word::pg_temp.label, weight::int2
FROM words ORDER BY word;
SELECT pg_temp.is_same(query) FROM (VALUES
    ($$crown_layout('words'::regclass, 'profits'::regclass)$$),
    ($$crown_layout(' public.WORDS ', 'TABLE profits;', NULL, NULL, NULL)$$),
    ($$crown_layout('"Odd ""Words"', 'SELECT * FROM profits ORDER BY 3')$$),
    ($$crown_layout('SELECT word::char(9), weight, width, height FROM words', 'profits')$$),
    ($$crown_layout((
        ARRAY(SELECT (w.*, NULL, NULL, NULL)::crown_word FROM words w ORDER BY word),
        ARRAY(SELECT p::text::crown_profit FROM profits p))::crown_graph)$$),
    ($$unnest((SELECT crown_layout_agg(word, width, height, word2, profit)
               FROM words LEFT JOIN profits ON word = word1))$$),
    ($$unnest((SELECT crown_layout_agg(word, width, height, word1, profit, 'auto', '{}', NULL)
               FROM words LEFT JOIN profits ON word = word2))$$)) v(query);

-- and so do repeated, reversed, self, zero, NULL and stray pairs
SELECT pg_temp.is_same($$crown_layout('words', $q$TABLE profits UNION ALL VALUES
    ('moon', 'sun', 1), ('sun', 'moon', 4), ('sun', 'sun', 9), ('sun', 'sea', 0),
    ('sun', 'wave', NULL), ('sun', NULL, 9), ('sun', 'comet', 9)$q$)$$);

-- another seed does not
SELECT pg_temp.is_same($$crown_layout('words', 'profits', options => '{"seed": 1}')$$);

-- no words, no profits, and profits that fit no word
SELECT count(*) FROM crown_layout('SELECT * FROM words WHERE false', 'profits');
SELECT count(*) FROM crown_layout(NULL::crown_graph);
SELECT count(*) FROM crown_layout('words');
SELECT count(*) FROM crown_layout('words', 'SELECT upper(word1) AS word1, word2 FROM profits');
SELECT crown_layout_agg(word, width, height, NULL, NULL) IS NULL FROM words WHERE false;

-- an aggregate over a growing window leaves its state alone
SELECT cardinality(crown_layout_agg(word, width, height, word2, profit) OVER (ORDER BY word))
FROM words LEFT JOIN profits ON word = word1;

-- words with no size are measured, at their font size or at one from their weight
SELECT word, font, font_size, width_of(geom) > height_of(geom)
FROM crown_layout($$SELECT * FROM (VALUES
    ('heavy', 9, NULL, NULL), ('middle', 4, NULL, 'serif:bold'), ('light', 1, NULL, NULL),
    ('fixed', 1, 33, NULL)) v(word, weight, font_size, font)$$);

-- turned boxes swap their sides
SELECT bool_or(angle = 90), bool_and((angle = 90) = (height_of(geom) > width_of(geom)))
FROM crown_layout('SELECT i AS word, 9 AS width, 1 AS height FROM generate_series(1, 20) i',
                  'SELECT 1 AS word1, i AS word2 FROM generate_series(2, 20) i',
                  options => '{"rotate": true}');
