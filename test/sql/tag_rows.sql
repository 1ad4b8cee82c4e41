-- Tag maps of posts with weights, and of posts that repeat others.
\pset format unaligned
\pset tuples_only on

CREATE FUNCTION chance(i int, salt int) RETURNS float8 IMMUTABLE
RETURN ('x' || left(md5(i || ' ' || salt), 7))::bit(28)::int / 2 ^ 28;

-- Each word with its weight and its place.
CREATE FUNCTION tags_of(posts text, options jsonb DEFAULT '{}') RETURNS text
RETURN (SELECT coalesce(string_agg(format('%s %s at %s', word, round(weight::numeric, 4),
                                          round(ST_X(ST_Centroid(geom)) / 10)::int * 10),
                                   ', ' ORDER BY word, weight), 'none')
        FROM crown_tag_map(posts, '{"scale": 0.001}' || options));
CREATE FUNCTION weighted(posts text, weight text) RETURNS text
RETURN format('SELECT *, %s AS row_weight FROM %s', weight, posts);

-- Two towns use two words equally often.
CREATE VIEW towns AS
SELECT i, (ARRAY['ferry', 'tram'])[i / 2 % 2 + 1] AS body, ST_Point(i % 2 * 100, 0) AS geom
FROM generate_series(0, 399) i;
SELECT tags_of('towns');

-- By weight they do not: 4 to 1.  A heavy word's town counts as 125 heavy posts, and the other as
-- 125 / 0.85, by Kish's formula.  Half the G statistic of 100, 25, 25 / 0.85, 100 / 0.85 is 52.1158.
-- The unit of the weights does not matter.
SELECT tags_of(weighted('towns', unit || ' * CASE i % 2 WHEN i / 2 % 2 THEN 4 ELSE 1 END'))
FROM unnest('{1, 1000, 0.001, 0.7}'::text[]) unit;

-- Words are drawn from 40, and half of the posts near (20, 50) also have "harbour".
CREATE TABLE chatter AS
SELECT i, format('w%s, w%s', floor(40 * chance(i, 3)), floor(40 * chance(i, 4))) AS body,
       ST_Point(100 * chance(i, 1), 100 * chance(i, 2)) AS geom
FROM generate_series(1, 3000) i;
CREATE TABLE posts AS
SELECT i, geom, body || CASE WHEN geom <-> ST_Point(20, 50) < 12 AND chance(i, 5) < 0.5
                             THEN ', harbour' ELSE '' END AS body
FROM chatter;
CREATE VIEW signed_posts AS SELECT *, i % 1000 AS author FROM posts;

-- equal weights are none
SELECT tags_of('posts') LIKE 'harbour % at 20', tags_of(weighted('posts', weight)) = tags_of('posts')
FROM unnest('{1, 1000, 0.25}'::text[]) weight;

-- Very unequal weights make no place of noise, and leave the true one.
SELECT tags_of(weighted('chatter', weight)),
       tags_of(weighted('(SELECT *, i % 1000 AS author FROM chatter) s', weight)),
       tags_of(weighted('posts', weight)) ~ '^harbour [0-9.]+ at 20$'
FROM unnest(ARRAY['1 / chance(i, 6)', '1e4 ^ chance(i, 6)', 'CASE i % 10 WHEN 0 THEN 30 ELSE 1 END',
                  'CASE WHEN ST_X(geom) > 70 THEN 100 ELSE 1 END']) weight;

-- one heavy post is no place, nor is one heavy person, and neither costs the others evidence
SELECT tags_of($$SELECT body, geom, 1 AS row_weight FROM posts UNION ALL
                 SELECT 'spam', ST_Point(70, 70), 1e9$$) =
       tags_of($$SELECT body, geom FROM posts UNION ALL SELECT 'spam', ST_Point(70, 70)$$);
SELECT tags_of($$SELECT body, geom, i AS author, 1 AS row_weight FROM posts UNION ALL
                 SELECT 'spam', ST_Point(70, 70), 0, 1e9 FROM generate_series(1, 500)$$)
       ~ '^harbour [0-9.]+ at 20$';

-- nor is one among light posts that agree, where its weight is not trimmed
SELECT tags_of($$SELECT body, geom, CASE i % 10 WHEN 0 THEN 50 ELSE 1 END AS row_weight FROM chatter UNION ALL
                 SELECT 'spam', ST_Point(70, 70), unnest('{50, 1, 1, 1}'::int[])$$);

-- rows of 0 and NULL are left out, wherever they are
SELECT tags_of($$SELECT body, geom, 1 AS row_weight FROM posts UNION ALL
                 SELECT 'spam', ST_Point(1e4, 0), nullif(i % 2, 1) FROM generate_series(1, 4000) i$$) =
       tags_of('posts'),
       tags_of(weighted('posts', '0'));
SELECT error_of(format('SELECT tags_of(%L)', weighted('posts', weight)))
FROM unnest(ARRAY['-1', $$'NaN'::float8$$]) weight;

-- the order of the rows does not matter
CREATE FUNCTION in_any_order(posts text, options jsonb DEFAULT '{}') RETURNS boolean
RETURN (SELECT count(DISTINCT boxes) = 1 AND min(boxes) IS NOT NULL
        FROM unnest(ARRAY['i', '-i', 'md5(i::text)']) key,
             LATERAL (SELECT array_agg(b)::text AS boxes
                      FROM crown_tag_map(format('SELECT * FROM (%s) s ORDER BY %s', posts, key), options) b) m);
SELECT in_any_order(weighted(posts, '0.1 + chance(i, 6)')) FROM unnest('{posts, signed_posts}'::text[]) posts;

-- Copies of a post make a place, unless they count once.  The posts after them keep their places.
CREATE VIEW echoed AS
SELECT -i AS i, 'Win a giant teddy at our raffle.' AS body, ST_Point(80 + chance(i, 1), 80) AS geom
FROM generate_series(1, 200) i UNION ALL SELECT i, body, geom FROM posts;
SELECT tags_of('echoed') ~ 'teddy', tags_of('echoed', '{"deduplicate": true}') ~ '^harbour [0-9.]+ at 20$';

-- a post keeps what it adds to a copy, and short sentences are no copies
SELECT tags_of($$SELECT CASE WHEN i < 0 THEN body || ' Castle!' ELSE body END AS body, geom FROM echoed$$,
               '{"deduplicate": true}') ~ '^Castle [0-9.]+ at 80, harbour [0-9.]+ at 20$',
       tags_of('posts', '{"deduplicate": true}') = tags_of('posts');

-- Each of 40 sentences is in both towns.  It stays in the heavier post, and else a lot decides.
CREATE VIEW shared_posts AS
SELECT 2 * n + town AS i, format('Gulls, a%s, b%s, c%s, d%s.', n, n, n, n) AS body, ST_Point(100 * town, 0) AS geom
FROM generate_series(1, 40) n, generate_series(0, 1) town
UNION ALL SELECT i + 100, body, geom FROM towns;
SELECT regexp_replace(tags_of(weighted('shared_posts', weight), '{"deduplicate": true}'), ' [0-9.]+ at', ' at')
FROM unnest(ARRAY['1', '1 + 0.1 * (i % 2)', '1 - 0.1 * (i % 2)']) weight;
SELECT in_any_order($$SELECT i, body, geom FROM shared_posts UNION ALL
                      SELECT i + 1000, 'harbour', ST_Point(0, 0) FROM generate_series(1, 50) i$$,
                    '{"deduplicate": true}');

-- min_rows counts posts, whatever they weigh
SELECT more, tags_of(weighted('posts', '10'), jsonb_build_object('min_rows', n + more)) ~ 'harbour'
FROM (SELECT count(*) AS n FROM posts WHERE body ~ 'harbour') s, generate_series(0, 1) more;

SET client_min_messages = warning;
DROP TABLE chatter, posts CASCADE;
DROP VIEW towns CASCADE;
DROP FUNCTION chance, tags_of, weighted, in_any_order;
