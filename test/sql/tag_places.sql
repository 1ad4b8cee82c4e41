\pset format unaligned
\pset tuples_only on
SET client_min_messages = warning;

-- A map of 1000 by 600, with a peninsula of 30 by 200.  Each town has its posts at one point.
CREATE TABLE land AS SELECT ST_GeomFromText(
    'POLYGON((0 200, 900 200, 900 0, 930 0, 930 200, 1000 200, 1000 600, 0 600, 0 200))', 3857) AS shape;
CREATE TABLE towns (name text, x float8, y float8, words int, posts int);
INSERT INTO towns VALUES ('coast', 1, 400, 1, 40), ('inland', 300, 400, 1, 40), ('peninsula', 915, 20, 1, 40),
    ('corner', 999, 599, 1, 40), ('twins', 500, 250, 2, 40), ('city', 700, 450, 1, 40),
    ('capital', 150, 300, 1, 40);
CREATE VIEW town_words AS
SELECT name, name || i AS word, ST_Point(x, y, 3857) AS place, posts FROM towns, generate_series(1, words) i;
CREATE VIEW town_posts AS SELECT word AS body, place AS geom FROM town_words, generate_series(1, posts);
CREATE FUNCTION placed(options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS TABLE (name text, box crown_box, miss float8) LANGUAGE sql AS $$
    SELECT name, b, ST_Distance(geom, place)
    FROM crown_tag_map('town_posts', options, shape) b JOIN town_words USING (word) $$;

-- every word is there, within 0.4% of the map; only the peninsula makes one much smaller
SELECT shape IS NOT NULL, count(*), max(miss) <= 4, overlaps_in(array_agg(box)),
       bool_and(ST_Covers(shape, (box).geom)),
       min((box).font_size) FILTER (WHERE name = 'peninsula') < 0.7 * max((box).font_size)
FROM (SELECT shape FROM land UNION ALL SELECT NULL) s, placed(shape => shape) GROUP BY shape ORDER BY 1;

-- a word with room is centred on its place
SELECT ST_AsText(ST_Centroid((box).geom), 1) FROM placed() WHERE name = 'inland';

-- Two places have most of the posts, and one has more words than the map may have.  The others
-- keep their words, and their size.
CREATE TABLE quiet AS SELECT p.* FROM land, placed(shape => shape) p;
UPDATE towns SET words = 60, posts = 100 WHERE name = 'city';
UPDATE towns SET posts = 6000 WHERE name = 'capital';
SELECT count(*) FILTER (WHERE name = 'city') BETWEEN 3 AND 12, count(*) FILTER (WHERE name <> 'city'),
       max(miss) <= 4, overlaps_in(array_agg(box))
FROM land, placed('{"max_words": 15}', shape);
SELECT (p.box).font_size / (q.box).font_size BETWEEN 0.95 AND 1.05
FROM land, placed(shape => shape) p JOIN quiet q USING (name) WHERE name = 'inland';

-- max_shift is the limit, however the words are set
SELECT options, count(*) > 15, max(miss) BETWEEN 20 AND 40, overlaps_in(array_agg(box)),
       bool_and(ST_Covers(shape, (box).geom))
FROM land, unnest('{"{}", "{\"rotate\": true}", "{\"min_contact\": 0.5}"}'::jsonb[]) options,
     placed(options || '{"max_shift": 40}', shape) GROUP BY options ORDER BY options::text;

-- a word that would be smaller than min_font_size is left out, and that is said
UPDATE towns SET words = 1, posts = 40;
RESET client_min_messages;
SELECT string_agg(name, ' ' ORDER BY name), min((box).font_size) >= 20, max((box).cluster)
FROM land, placed('{"scale": 1, "min_font_size": 20, "max_font_size": 30}', shape);
SELECT count(*) FROM land, placed('{"scale": 1000}', shape);
SELECT count(*) FROM land, placed('{"repeat": true}', shape);
SET client_min_messages = warning;

-- a word of two neighbouring towns is at the larger, and not between them
SELECT ST_AsText(ST_Centroid(geom), 1) FROM crown_tag_map($$
    SELECT * FROM town_posts UNION ALL
    SELECT 'shared', ST_Point(CASE WHEN i <= 40 THEN 400 ELSE 409 END, 500, 3857) FROM generate_series(1, 70) i$$)
WHERE word = 'shared';

-- On the globe the limit holds on the ground, north and south: 0.1 degrees are 11.2 km at most.
SELECT lat, max(ST_Distance(geom::geography, ST_Point(10, lat, 4326)::geography)) BETWEEN 8000 AND 11200
FROM unnest('{-50, 0, 70}'::float8[]) lat, crown_tag_map(format($$
    SELECT 'near' || i %% 30 AS body, ST_Point(10, %s, 4326) AS geom FROM generate_series(1, 900) i UNION ALL
    SELECT 'far', ST_Point(15, %1$s, 4326) FROM generate_series(1, 9000)$$, lat), '{"max_shift": 0.1}')
WHERE word <> 'far' GROUP BY lat ORDER BY lat;

SELECT error_of($$SELECT placed('{"scale": 1e-50}')$$);

DROP TABLE land, towns, quiet CASCADE;
DROP FUNCTION placed;
