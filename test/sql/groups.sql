\pset format unaligned
\pset tuples_only on
SELECT setseed(0.5);

-- Three parties of very unequal size share 150 common words, and each has five planted ones.
CREATE TEMP TABLE parties (party int, rows int, planted text[]);
INSERT INTO parties VALUES
    (10, 2000, '{wheat, barley, tractor, harvest, cattle}'),
    (9, 400, '{harbour, vessel, anchor, tide, sailor}'),
    (100, 60, '{violin, opera, chorus, tenor, piano}');
CREATE TEMP TABLE speeches AS
SELECT party, (SELECT string_agg('w' || floor(150 * random() ^ 3), ' ') FROM generate_series(1, 8) WHERE i > 0)
       || CASE WHEN random() < 0.5 THEN ' ' || planted[1 + i % 5] || ' ' || planted[1 + (i + 1) % 5] ELSE '' END
       || CASE WHEN i = 1 THEN ' accident' || party ELSE '' END AS body
FROM parties, generate_series(1, rows) i;
CREATE TEMP TABLE counts AS
SELECT party, (SELECT crown_counts_agg(body) FROM speeches s WHERE s.party = p.party) AS own,
       (SELECT crown_counts_agg(body) FROM speeches s WHERE s.party <> p.party) AS rest,
       (SELECT crown_counts_agg(body) FROM speeches) AS whole
FROM parties p;

-- The planted words lead, and are related.  A whole that includes the corpus gives the same as the rest.
SELECT party, ARRAY(SELECT word FROM unnest(graph.words[:5]) ORDER BY word),
       (SELECT count(*) FROM unnest(graph.profits) WHERE ARRAY[word1, word2] <@ planted),
       graph::text = crown_keywords(own, whole)::text
FROM counts JOIN parties USING (party), crown_keywords(own, rest) graph ORDER BY party;

-- The weights are those of the manual's formula, for just the words that have a higher rate.
WITH uses AS (
    SELECT id, party, word, count(*)::float8 AS c
    FROM (SELECT row_number() OVER () AS id, * FROM speeches) s, string_to_table(body, ' ') word GROUP BY 1, 2, 3),
cells AS (
    SELECT word, party = 9 AS is_own, coalesce(c, 0) AS c, n
    FROM (SELECT id, party, sum(c) AS n FROM uses GROUP BY 1, 2) r
    CROSS JOIN (SELECT DISTINCT word FROM uses WHERE party = 9) w LEFT JOIN uses USING (id, party, word)),
rates AS (
    SELECT word, is_own, sum(c) AS count, sum(n) AS words, sum(c) / sum(n) AS p, sum(n) ^ 2 / sum(n ^ 2) AS rows
    FROM cells GROUP BY 1, 2),
sides AS (
    SELECT rates.*, greatest(1, spread / nullif(count * (1 - p) * (1 - 1 / rows), 0)) AS clump
    FROM rates JOIN (SELECT word, is_own, sum((c - p * n) ^ 2) AS spread
                     FROM cells JOIN rates USING (word, is_own) GROUP BY 1, 2) s USING (word, is_own)),
formula AS (
    SELECT word, 2 * (asin(sqrt(a.p)) - asin(sqrt(b.p)))
                 / sqrt(f * (1 + f / (f + a.count)) / a.words + g * (1 + g / (g + b.count)) / b.words) AS z
    FROM sides a JOIN sides b USING (word), greatest(a.clump, b.clump) g, LATERAL (SELECT a.clump + (g - a.clump) / a.rows) s(f)
    WHERE a.is_own AND NOT b.is_own AND a.p > b.p)
SELECT count(*) > 50, count(*) = count(z - weight), max(abs(z - weight)) < 1e-9
FROM formula FULL JOIN (SELECT word, weight FROM counts, unnest((crown_keywords(own, rest, '{"max_words": 1000}')).words)
                        WHERE party = 9) found USING (word);

CREATE FUNCTION pg_temp.counted(body text, options jsonb DEFAULT '{}') RETURNS crown_counts
RETURN (SELECT crown_counts_agg(b, options) FROM unnest(string_to_array(body, '|')) b);

-- Identical corpora, and one that is only longer, give no words.
SELECT cardinality((crown_keywords(own, own)).words), cardinality((crown_keywords(own, thrice)).words),
       cardinality((crown_keywords(thrice, own)).words)
FROM counts, (SELECT crown_merge_agg(own) AS thrice FROM counts, generate_series(1, 3) WHERE party = 9) s
WHERE party = 9;

-- Forms and phrases are matched, and the labels are the corpus's.
SELECT word FROM unnest((crown_keywords(pg_temp.counted('Mice and Cats. Mice and Cats.'),
                                        pg_temp.counted('A mouse, a mouse, a mouse and a dog.'))).words);
SELECT word FROM unnest((crown_keywords(
    pg_temp.counted('New York. New York. New York. Ice cream. Ice cream. Ice cream.', '{"phrases": true}'),
    pg_temp.counted('Ice cream. Ice cream. Ice cream. Ice cream. York is new.', '{"phrases": true}'))).words);
SELECT word FROM unnest((crown_keywords(pg_temp.counted('cats dogs'), pg_temp.counted('dogs', '{"pairs": false}'))).words);
SELECT crown_keywords(NULL, own) IS NULL, crown_keywords(own, NULL) IS NULL,
       cardinality((crown_keywords(own, pg_temp.counted('the'))).words) FROM counts WHERE party = 9;
SELECT error_of($$SELECT crown_keywords(pg_temp.counted('cats'), pg_temp.counted('dogs', '{"numbers": true}'))$$);

-- Each label gets a like share, with its planted words first, and as much room as the others.
CREATE TEMP TABLE compared AS
SELECT label, box FROM crown_compare($$SELECT party AS label, body FROM speeches
                                      UNION ALL VALUES (NULL, 'nobody'), (5, NULL)$$, '{"max_words": 25}');
SELECT label, (box).cluster, count(*), ARRAY(SELECT unnest((array_agg((box).word ORDER BY (box).id))[:5]) ORDER BY 1),
       round(avg((box).weight)::numeric, 6)
FROM compared GROUP BY 1, 2 ORDER BY 2;
SELECT count(*) = count(DISTINCT (box).word), overlaps_in(array_agg(box)) FROM compared;
SELECT count(*) FROM compared a, parties
WHERE label = party::text AND (a.box).word = ANY(planted)
  AND EXISTS (SELECT FROM compared b WHERE (b.box).word = ANY(planted) AND (b.box).word <> (a.box).word
                                       AND ST_Touches((a.box).geom, (b.box).geom));

-- The order of the rows does not matter, nor does spilling.
SET work_mem = '64kB';
SELECT array_agg(box::text ORDER BY (box).id) = (SELECT array_agg(box::text ORDER BY (box).id) FROM compared)
FROM crown_compare('SELECT party AS label, body FROM speeches ORDER BY md5(body)', '{"max_words": 25}');
RESET work_mem;

-- A word that marks two labels goes to the one that uses it more, however small that is.
SELECT label FROM crown_compare($$
    SELECT party AS label, body || CASE WHEN party = 100 OR (party = 9 AND hashtext(body) % 2 = 0) THEN ' shared' ELSE '' END AS body
    FROM speeches$$) WHERE (box).word = 'shared';
SELECT label, (box).word FROM crown_compare($$SELECT * FROM (VALUES (true, 'Cats and dogs'), (false, 'Rats and dogs')) v(label, body)$$,
                                            '{"synonyms": {"rats": "rodents"}}') ORDER BY 1;
SELECT label, (box).word
FROM crown_compare($$SELECT * FROM (VALUES ('a', 'the'), ('b', 'cats dogs'), ('c', 'dogs rats')) v(label, body)$$) ORDER BY 1;
SELECT label FROM crown_compare('SELECT party AS label, body FROM speeches', '{"max_words": 2}') ORDER BY 1;
SELECT count(*) FROM crown_compare('SELECT party AS label, body FROM speeches WHERE false');

-- A hundred labels get five words each, unless fewer are asked for.  Labels dealt at random get a notice.
SELECT count(DISTINCT label), count(*), bool_and((box).word LIKE 'w' || label || 'x%')
FROM crown_compare($$SELECT i % 100 AS label, 'common w' || i % 100 || 'x' || i / 100 % 7 AS body
                     FROM generate_series(1, 10000) i$$, '{"effort": 0}');
SELECT count(DISTINCT label) FROM crown_compare('SELECT ascii(md5(body)) % 3 AS label, body FROM speeches');
SELECT error_of($$SELECT crown_compare('SELECT 1 AS label, body FROM speeches')$$);
SELECT error_of($$SELECT crown_compare('SELECT i AS label, ''cats'' AS body FROM generate_series(1, 101) i')$$);
SELECT error_of($$SELECT crown_compare('SELECT ''{}''::json AS label, ''cats'' AS body')$$);
SELECT error_of($$SELECT crown_compare('speeches')$$);

-- Frames share their common words, but the middle one lacks two, and has two of its own.
CREATE TEMP TABLE years AS
SELECT 8 + i % 3 AS frame,
       CASE WHEN i % 3 <> 1 THEN body WHEN i % 2 = 0 THEN 'comet telescope'
            ELSE regexp_replace(body, '\m(w0|wheat)\M', '', 'g') END
       || CASE WHEN i % 5 > 0 THEN '' WHEN i % 3 = 0 THEN ' year' ELSE ' years' END AS body
FROM (SELECT body, row_number() OVER (ORDER BY body) AS i FROM speeches WHERE party = 10) s;
CREATE TEMP TABLE series AS
SELECT frame, (box).*, n FROM crown_series('years', '{"max_words": 40}') WITH ORDINALITY s(frame, box, n);
SELECT frame, count(*), overlaps_in(array_agg((id, word, weight, cluster, font, font_size, angle, geom)::crown_box))
FROM series GROUP BY frame ORDER BY min(n);

-- A word has one spelling and one topic, its weight is its share, and that alone gives its size.
SELECT string_agg(word, ' ' ORDER BY n) FROM series WHERE word LIKE 'year%';
SELECT count(*) FROM (SELECT FROM series GROUP BY word HAVING count(DISTINCT cluster) > 1) s;
SELECT max(abs(weight - share)) < 1e-12, count(*) FROM series JOIN (
    SELECT frame::text, word, count / sum(count) OVER (PARTITION BY frame) AS share
    FROM (SELECT frame, crown_counts_agg(body) AS counts FROM years GROUP BY frame) c, crown_terms(counts)) t
    USING (frame, word) WHERE word = 'w1';
SELECT max(abs(font_size - 14 - 58 * sqrt(weight / (SELECT max(weight) FROM series)))) < 1e-9 FROM series;

-- Words stay near their places, also after missing a frame, and new ones touch their partners.
SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY move) < 0.05, count(*) > 60, bool_and(move < 0.1) FILTER (WHERE word = 'w0')
FROM (SELECT word, ST_Distance(ST_Centroid(geom), lag(ST_Centroid(geom)) OVER (PARTITION BY word ORDER BY n))
                   / (max(ST_XMax(geom)) OVER () - min(ST_XMin(geom)) OVER ()) AS move FROM series) s
WHERE move IS NOT NULL;
SELECT ST_Touches(a.geom, b.geom) FROM series a, series b WHERE (a.word, b.word) = ('comet', 'telescope');

-- In a shape, all frames have one scale.
SELECT count(DISTINCT frame), count(*), min(ST_XMin(geom)) >= 0 AND max(ST_XMax(geom)) <= 16 AND max(ST_YMax(geom)) <= 10,
       max(font_size / unscaled) / min(font_size / unscaled) < 1 + 1e-9
FROM (SELECT frame, (box).* FROM crown_series('years', '{"max_words": 40}', ST_MakeEnvelope(0, 0, 16, 10))) s
JOIN (SELECT frame, word, font_size AS unscaled FROM series) plain USING (frame, word);

-- A frame with few words has no large ones, and leaves the sizes of the others as they were.
SELECT max((box).font_size) FILTER (WHERE s.frame = 'few') < 36 AS small,
       max((box).weight) FILTER (WHERE s.frame = 'few') AS share,
       bool_and((box).font_size = plain.font_size) AS same
FROM crown_series($$SELECT frame::text, body FROM years UNION ALL SELECT 'few', 'cats mice'$$,
                  '{"max_words": 40, "effort": 0}') s
LEFT JOIN series plain ON (plain.frame, plain.word) = (s.frame, (box).word);

-- One frame is enough, and one with no word has no rows.
SELECT frame, (box).word
FROM crown_series($$SELECT * FROM (VALUES (1.0, 'the'), (2.0, 'cats'), (2.00, 'cats'), (NULL, 'dogs')) v(frame, body)$$);
SELECT error_of($$SELECT crown_series('SELECT i AS frame, ''cats'' AS body FROM generate_series(1, 1001) i')$$);
SELECT error_of($$SELECT crown_series('years', '{"minimize_area": true}')$$);
