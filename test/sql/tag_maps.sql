\pset format unaligned
\pset tuples_only on

-- In a square of 100 by 100: a third of the posts are spread evenly, and the others lie in
-- four towns.  All use common words.  Half of those near a plant also have its text.
CREATE FUNCTION chance(i int, salt int) RETURNS float8 IMMUTABLE
RETURN ('x' || left(md5(i || ' ' || salt), 7))::bit(28)::int / 2 ^ 28;
CREATE TABLE plants (text text, x float8, y float8, radius float8);
INSERT INTO plants VALUES
    ('harbour, ferry', 20, 20, 2), ('harbour', 80, 75, 2), ('harbour', 50, 90, 5),
    ('castle', 80, 75, 2), ('castle', 25, 70, 2), ('vineyard', 75, 25, 12);
CREATE TABLE chatter AS
SELECT i, format('common%s, common%s, rare%s', floor(20 ^ chance(i, 1)), floor(20 ^ chance(i, 2)),
                 floor(500 * chance(i, 3))) AS body,
       coalesce(town[0] + 5 * (chance(i, 4) - chance(i, 5)), 100 * chance(i, 4)) AS x,
       coalesce(town[1] + 5 * (chance(i, 6) - chance(i, 7)), 100 * chance(i, 6)) AS y
FROM generate_series(1, 12000) i,
     LATERAL (SELECT ('{"(20,20)", "(80,75)", "(25,70)", "(50,50)"}'::point[])[i % 6] AS town) t;
CREATE TABLE planted AS
SELECT i, concat_ws('. ', body, (SELECT string_agg(text, '. ' ORDER BY text) FROM plants p
                                 WHERE point(c.x, c.y) <-> point(p.x, p.y) < radius
                                   AND chance(i, 8) < 0.5)) AS body, x, y
FROM chatter c;
CREATE VIEW posts AS SELECT i, body, ST_Point(x, y, 3857) AS geom FROM planted;

-- Small words show the places themselves, whatever the font.
CREATE FUNCTION tags_of(posts text, options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS crown_box[]
RETURN ARRAY(SELECT b FROM crown_tag_map(posts, '{"scale": 0.003}' || options, shape) b);

-- Each box with the plant that it is near.  The other arguments put the square on the map.
CREATE FUNCTION found_in(boxes crown_box[], x0 float8 DEFAULT 0, y0 float8 DEFAULT 0,
                         x_unit float8 DEFAULT 1, y_unit float8 DEFAULT 1)
RETURNS text LANGUAGE sql AS $$
    SELECT string_agg(word || coalesce(point(x, y)::text, '(astray)'), ' ' ORDER BY word, x)
    FROM unnest(boxes)
    LEFT JOIN plants ON strpos(text, word) > 0
     AND ST_DWithin(ST_TransScale(geom, -x0, -y0, 1 / x_unit, 1 / y_unit), ST_Point(x, y, ST_SRID(geom)), 3) $$;

-- each planted word at each of its places, and no other
CREATE TABLE tags AS SELECT tags_of('posts') AS boxes;
SELECT found_in(boxes), overlaps_in(boxes), ST_SRID(boxes[1].geom) FROM tags;
SELECT word1, word2 FROM tags, crown_contacts(boxes) WHERE 'ferry' IN (word1, word2);
SELECT bool_and(weight >= next) FROM (
    SELECT weight, lead(weight) OVER (ORDER BY id) AS next FROM tags, unnest(boxes)) s;
SELECT array_agg(word ORDER BY id) = (SELECT array_agg(word) FROM tags, unnest(boxes[1:3])), count(*)
FROM crown_tag_map('posts', '{"max_words": 3}');

-- unasked, the words are scaled to the map, with or without an SRID
SELECT cardinality(boxes), overlaps_in(boxes), width_of(boxes[1].geom) BETWEEN 5 AND 60
FROM unnest(ARRAY['posts', 'SELECT body, ST_Point(x, y) AS geom FROM planted']) posts,
     tags_of(posts, '{"scale": null}') boxes;

-- noise alone
SELECT cardinality(tags_of('SELECT body, ST_Point(x, y) AS geom FROM chatter'));

-- Noise again, where people in the east write more.  The words are drawn from 200.
CREATE TABLE people AS
SELECT author, ST_Point(100 * chance(author, 1), 100 * chance(author, 2), 3857) AS geom,
       chance(author, 1) > 0.7 AS is_east
FROM generate_series(1, 1500) author;
CREATE TABLE habits AS
SELECT kind, author, geom, is_east, i,
       (SELECT string_agg(word, ', ') FROM (
            SELECT 'w' || floor(200 * chance(author, CASE WHEN chance(author, -50 * i - j) < loyalty
                                                          THEN 3 ELSE 50 * i + j END)) AS word
            FROM generate_series(1, CASE WHEN is_east THEN words ELSE 3 END) j) s) AS body
FROM (VALUES ('more posts', 10, 3, 0), ('longer posts', 1, 30, 0), ('favourites', 10, 3, 0.5))
         v (kind, posts, words, loyalty),
     people, generate_series(1, CASE WHEN is_east THEN posts ELSE 1 END) i;
CREATE FUNCTION words_on_map(posts text) RETURNS text
RETURN (SELECT string_agg(word, ' ' ORDER BY word) FROM unnest(tags_of(posts)));

-- It has no box.  A word is found on either side if one is planted, but not one of all posts.
SELECT kind, words_on_map(format('SELECT * FROM habits WHERE kind = %L', kind)),
       words_on_map(format($$SELECT author, geom, concat_ws(', ', body, 'coffee', CASE
           WHEN chance(author, i + 3) < 0.5 THEN NULL
           WHEN geom <-> ST_Point(20, 50, 3857) < 10 THEN 'western'
           WHEN geom <-> ST_Point(85, 50, 3857) < 10 THEN 'eastern' END) AS body
           FROM habits WHERE kind = %L$$, kind))
FROM (SELECT DISTINCT kind FROM habits) kinds ORDER BY kind;

-- a word that all of the east use, and only they, is not put down to their writing more
SELECT words_on_map($$SELECT author, geom, body || CASE WHEN is_east THEN ', dialect' ELSE '' END AS body
                  FROM habits WHERE kind = 'more posts'$$);

-- people who go everywhere, and name the place where they are
SELECT words_on_map($$SELECT 'town' || i % 3 || ', coffee' AS body, ST_Point(i % 3 * 100, 0) AS geom,
                         i % 20 AS author FROM generate_series(1, 600) i$$);

-- a post of more than 65,535 words
SELECT words_on_map($$SELECT repeat('town' || i % 2 || '. ', CASE i WHEN 1 THEN 70000 ELSE 1 END) AS body,
                         ST_Point(i % 2, 0) AS geom FROM generate_series(1, 200) i$$);

-- The weight is half the G statistic: here of the table 20, 0, 0, 20, which is 40 ln 2.
CREATE VIEW two_towns AS
SELECT i, (ARRAY['east', 'west'])[i % 2 + 1] || ', town' AS body,
       ST_Point(1000 - i % 2 * 1000, 0, 3857) AS geom
FROM generate_series(1, 40) i;
SELECT word, round(weight::numeric, 6), round(40 * ln(2.0), 6) FROM crown_tag_map('two_towns');

-- a topic is a place
SELECT string_agg(words, '; ' ORDER BY words) FROM (
    SELECT string_agg(word, ' ' ORDER BY word) AS words FROM tags, unnest(boxes) GROUP BY cluster) s;

-- the functions on boxes take a word more than once
SELECT realized_profit, total_profit, upper_bound, contacts, distortion IS NOT NULL
FROM crown_metrics(ARRAY[box_of('a', 0, 0, 1, 1), box_of('b', 1, 0, 2, 1), box_of('c', 9, 9, 10, 10),
                         box_of('a', 5, 0, 6, 1), box_of('b', 6, 0, 7, 1), box_of('b', 7, 0, 8, 1)],
                   ARRAY[('a', 'b', 2), ('b', 'c', 1)]::crown_profit[]);
SELECT realized_fraction, overlap_count
FROM tags, crown_metrics(boxes, ARRAY[('harbour', 'ferry', 1)]::crown_profit[]);
SELECT count(*), sum(words) FROM tags, crown_topics(boxes);
SELECT length(crown_png(boxes)) > 0, length(crown_pdf(boxes)) > 0,
       (SELECT bool_and(NOT ST_IsEmpty(crown_glyphs(b))) FROM unnest(boxes) b),
       regexp_count(crown_svg(boxes, '{"colors": {"harbour": "#ff00ff"}}'), 'fill.{1,2}rgb\(100%, ?0%, ?100%')
FROM tags;

-- neither the order of the rows nor the memory matters
SELECT tags_of('SELECT * FROM posts ORDER BY md5(body), i DESC')::text = boxes::text FROM tags;
CREATE VIEW many_posts AS
SELECT i, body, geom, (i + copy) % 5000 AS author FROM posts, generate_series(1, 5) copy;
SET work_mem = '64MB';
CREATE TABLE in_memory AS SELECT tags_of('many_posts') AS boxes;
SET work_mem = '64kB';
SELECT tags_of('SELECT * FROM many_posts ORDER BY i DESC')::text = boxes::text, boxes <> '{}'
FROM in_memory;
RESET work_mem;

-- one person counts once in a place, even if they move about in it
CREATE VIEW spammed AS
SELECT body, geom, i::text AS author FROM posts UNION ALL
SELECT 'spam', ST_Point(45 + 10 * chance(i, 1), 45 + 10 * chance(i, 2), 3857), 'robot'
FROM generate_series(1, 3000) i;
SELECT count(*) > 0 FROM crown_tag_map('SELECT body, geom FROM spammed') WHERE word = 'spam';
SELECT found_in(tags_of('spammed'));
SELECT tags_of('SELECT *, NULL::int AS author FROM posts')::text = boxes::text,
       tags_of('SELECT *, i AS author FROM posts')::text = boxes::text
FROM tags;
SELECT word, round(weight::numeric, 6)
FROM crown_tag_map('SELECT t.*, i AS author FROM two_towns t, generate_series(1, 3) copy');

-- what is skipped, and what is taken at a point on its surface
SELECT tags_of($$SELECT body, geom FROM posts UNION ALL VALUES
    ('castle', NULL), ('castle', 'POINT EMPTY'::geometry), ('castle', 'POLYGON EMPTY'),
    (NULL, 'SRID=3857;POINT(1 1)')$$)::text = boxes::text FROM tags;
SELECT found_in(tags_of($$SELECT body, CASE i % 5
    WHEN 0 THEN ST_Expand(geom, 0.1) WHEN 1 THEN ST_Multi(geom) WHEN 2 THEN ST_Force3D(geom)
    WHEN 3 THEN ST_MakeLine(geom, ST_Translate(geom, 0.1, 0)) ELSE geom END AS geom FROM posts$$));
SELECT cardinality(tags_of('SELECT * FROM posts WHERE false')),
       cardinality(tags_of('SELECT * FROM posts LIMIT 1')),
       cardinality(tags_of($$SELECT 'the' AS body, geom FROM posts$$)),
       cardinality(tags_of('SELECT body, ST_Point(1, 1) AS geom FROM posts'));

-- posts with no counted word keep the others in step
SELECT found_in(tags_of($$SELECT CASE WHEN i % 7 = 0 THEN 'the' ELSE body END AS body, geom FROM posts$$));

-- far outliers, no SRID, and a projected system
SELECT found_in(tags_of($$SELECT body, geom FROM posts UNION ALL
    SELECT body, ST_Point(1e7 * chance(i, 1), -1e100 * (i % 2), 3857) FROM posts WHERE i <= 50$$));
SELECT found_in(boxes), ST_SRID(boxes[1].geom)
FROM tags_of('SELECT body, ST_Point(x, y) AS geom FROM planted') boxes;
SELECT found_in(boxes, 5e5, 5e6, 100, 100), ST_SRID(boxes[1].geom)
FROM tags_of('SELECT body, ST_Point(5e5 + 100 * x, 5e6 + 100 * y, 25832) AS geom FROM planted',
             '{"scale": 0.3}') boxes;

-- across the antimeridian, which runs through the vineyard
CREATE VIEW pacific AS
SELECT body, ST_Point(172.5 + x / 10 - CASE WHEN x > 75 THEN 360 ELSE 0 END, 55 + y / 20, 4326) AS geom
FROM planted;
CREATE FUNCTION found_in_pacific(boxes crown_box[]) RETURNS text
RETURN found_in(ARRAY(SELECT (id, word, weight, cluster, font, font_size, angle,
                              ST_ShiftLongitude(geom))::crown_box FROM unnest(boxes)),
                172.5, 55, 0.1, 0.05);
SELECT found_in_pacific(boxes), overlaps_in(boxes), ST_SRID(boxes[1].geom),
       tags_of('SELECT body, geom::geography FROM pacific', '{"scale": 3e-4}')::text = boxes::text
FROM tags_of('pacific', '{"scale": 3e-4}') boxes;
SELECT found_in_pacific(tags_of($$SELECT body, ST_MakeLine(geom, ST_Translate(geom, 0, 0.01))::geography AS geom
                                  FROM pacific$$, '{"scale": 3e-4}'));

-- longitudes from 0 to 360 have their seam at Greenwich
CREATE VIEW london AS
SELECT body, ST_Point(lon + sin(i) / 500, 51.5 + cos(i * 7) / 500, 4326) AS geom
FROM (VALUES ('coffee harbour', 359.9), ('coffee market', 0.1), ('coffee castle', 0.3)) v (body, lon),
     generate_series(1, 50) i;
SELECT word, ST_AsText(ST_Centroid(geom), 1) FROM crown_tag_map('london') ORDER BY word;
SELECT word, ST_AsText(ST_Centroid(geom), 1)
FROM crown_tag_map('SELECT body, ST_Point((ST_X(geom) + 310)::numeric % 360, ST_Y(geom), 4326) AS geom FROM london')
ORDER BY word;

-- a shape limits the posts and the words
SELECT found_in(boxes), overlaps_in(boxes), (SELECT bool_and(ST_Covers(shape, geom)) FROM unnest(boxes))
FROM ST_GeomFromText('POLYGON((0 0, 100 0, 100 45, 45 45, 45 100, 0 100, 0 0))', 3857) shape,
     tags_of('posts', shape => shape) boxes;
SELECT cardinality(tags_of('posts', shape => ST_MakeEnvelope(200, 200, 300, 300, 3857)));

-- The posts that a shape keeps are those that PostGIS says it covers: here with holes, parts
-- that touch, and posts on level edges and corners.  One more or less would change the weights.
CREATE VIEW lattice AS
SELECT CASE WHEN x < 20 THEN 'west' ELSE 'east' END AS body, ST_Point(x, y, 3857) AS geom
FROM generate_series(-1, 41) x, generate_series(-1, 41) y;
CREATE FUNCTION weights_of(posts text, shape geometry) RETURNS text
RETURN (SELECT string_agg(word || weight, ' ' ORDER BY word) FROM unnest(tags_of(posts, shape => shape)));
SELECT weights_of('lattice', shape) =
       weights_of(format('SELECT * FROM lattice WHERE ST_Intersects(geom, %L::geometry)', shape), NULL)
FROM (VALUES ('POLYGON((0 0, 40 0, 40 40, 30 40, 30 20, 20 40, 10 20, 5 20, 0 40, 0 0), (5 5, 15 5, 10 15, 5 5))'),
             ('MULTIPOLYGON(((0 0, 20 20, 0 40, 0 0)), ((40 0, 40 40, 20 20, 40 0)), ((15 0, 25 0, 20 9, 15 0)))'),
             ('POLYGON((0 0, 40 37, 40 3, 0 40, 0 0))')) v (outline),
     ST_GeomFromText(outline, 3857) shape;
SELECT words_on_map('lattice');

-- the shape's longitudes need not start where those of the posts do
SELECT string_agg(word, ' ' ORDER BY word)
FROM crown_tag_map('london', shape => ST_MakeEnvelope(-0.2, 51.4, 0.2, 51.6, 4326));

-- Posts off the globe are counted and skipped, unless they are the most.
CREATE FUNCTION with_strays(strays int) RETURNS text
RETURN format($$SELECT 'typo' AS body, CASE i %% 2 WHEN 1 THEN ST_Point(1234.5, 47, 4326) ELSE ST_Point(0, -91, 4326) END AS geom
                FROM generate_series(1, %s) i UNION ALL TABLE london$$, strays);
SELECT tags_of(with_strays(strays))::text = tags_of('london')::text FROM unnest('{1, 150}'::int[]) strays;
SELECT error_of('SELECT crown_tag_map(with_strays(151))');

-- text options
SELECT found_in(tags_of('posts', '{"stop_words": ["harbour"], "pairs": false}'));
SELECT found_in(tags_of('posts', '{"vocabulary": ["castle"]}'));
SELECT similarity, cardinality(tags_of('posts', jsonb_build_object('similarity', similarity)))
FROM unnest('{jaccard, npmi, lsa}'::text[]) similarity;

-- errors
SELECT error_of(format('SELECT crown_tag_map(%L)', query)) FROM (VALUES
    (NULL), ('planted'), ('SELECT body, 1 AS geom FROM posts'),
    ('SELECT body, ST_SetSRID(geom, 3857 * (i % 2)) AS geom FROM posts'),
    ($$SELECT 'a' AS body, ST_Point(40, 120, 4326) AS geom$$),
    ($$SELECT 'a' AS body, ST_Point('inf', 0) AS geom$$)) v (query);
SELECT error_of($$SELECT crown_tag_map('posts', shape => ST_MakeEnvelope(0, 0, 1, 1, 4326))$$);
SELECT error_of($$SELECT crown_tag_map('posts', shape => ST_Point(0, 0, 3857))$$);

-- rights
CREATE ROLE regress_crown_mapper;
SET ROLE regress_crown_mapper;
SELECT error_of($$SELECT crown_tag_map('two_towns')$$);
RESET ROLE;
GRANT SELECT (body, geom) ON two_towns TO regress_crown_mapper;
SET ROLE regress_crown_mapper;
SELECT count(*) FROM crown_tag_map('two_towns');
RESET ROLE;
DROP OWNED BY regress_crown_mapper;
DROP ROLE regress_crown_mapper;

SET client_min_messages = warning;
DROP TABLE plants, chatter, planted, tags, in_memory, people, habits CASCADE;
DROP VIEW two_towns, lattice, london;
DROP FUNCTION with_strays, weights_of, words_on_map, chance, tags_of, found_in_pacific, found_in;
