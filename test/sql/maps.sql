\pset format unaligned
\pset tuples_only on
SELECT setseed(0.25);

-- Located anchors with no shape: the result has their SRID, and words stay near their points.
CREATE TEMP TABLE towns AS SELECT word, weight, ST_SetSRID(ST_Point(x, y), 4326) AS anchor
FROM (VALUES ('Oslo', 7, 10.7, 59.9), ('Bergen', 3, 5.3, 60.4), ('Trondheim', 2, 10.4, 63.4),
             ('Drammen', 1, 10.2, 59.7), ('Bodø', 1, 14.4, 67.3)) v(word, weight, x, y);
SELECT srid, bool_and(ST_SRID(geom) = srid), overlaps_in(array_agg(b)),
       avg(ST_Distance(ST_Transform(ST_Centroid(geom), 4326)::geography, anchor::geography)) < 50000,
       bool_and(width_of(ST_Transform(geom, 3857)) > 20000)
FROM unnest('{4326, 3857, 25832}'::int[]) srid,
     crown_layout(format('SELECT word, weight, ST_Transform(anchor, %s) AS anchor FROM towns', srid)) b
     JOIN towns USING (word)
GROUP BY srid ORDER BY srid;

-- Given sizes stay, in Mercator's proportions; scale multiplies them.
SELECT DISTINCT round(width_of(geom)::numeric, 6),
       round((width_of(ST_Transform(geom, 3857)) / height_of(ST_Transform(geom, 3857)))::numeric, 3)
FROM unnest('{"{}", "{\"scale\": 0.5}"}'::jsonb[]) o,
     crown_layout('SELECT word, anchor, 0.4 AS width, 0.1 AS height FROM towns', options => o) ORDER BY 1;
SELECT DISTINCT font_size FROM crown_layout('SELECT word, anchor, 0.2 AS font_size FROM towns');
SELECT max(font_size) FROM crown_layout('towns', options => '{"min_font_size": 0.2, "max_font_size": 0.9}');
SELECT max(font_size) < 5 FROM crown_layout('towns', options => '{"max_font_size": 40}');

-- Tiny boxes far apart are not drawn in.
SELECT max(ST_Distance(ST_Centroid(geom), anchor)) < 1e-3
FROM crown_layout('SELECT word, anchor, 0.004 AS width, 0.001 AS height FROM towns') JOIN towns USING (word);

-- One remote anchor does not enlarge the words of all others.
CREATE TEMP TABLE mainland AS
SELECT i AS word, ST_Point(i % 8 * 100, i / 8 * 100, 3857) AS anchor FROM generate_series(0, 63) i;
SELECT (SELECT max(font_size) FROM crown_layout('TABLE mainland UNION ALL SELECT 64, ST_Point(2500, 2500, 3857)'))
       < 1.4 * max(font_size) FROM crown_layout('mainland');

-- One point, and the antimeridian.
SELECT ST_DWithin(geom, 'SRID=4326;POINT(10.7 59.9)', 0), width_of(geom) < 0.01
FROM crown_layout('SELECT * FROM towns WHERE word = ''Oslo''');
SELECT word, ST_Distance(ST_Centroid(geom)::geography, ST_Point(word::int, -17)::geography) < 1e5, width_of(geom) < 5
FROM crown_layout('SELECT x AS word, ST_Point(x, -17, 4326) AS anchor FROM unnest(ARRAY[177, -178]) x') ORDER BY 1;

SELECT error_of($$SELECT crown_layout('SELECT word, CASE word WHEN ''Oslo'' THEN ST_Transform(anchor, 3857) ELSE anchor END AS anchor FROM towns')$$);
SELECT error_of($$SELECT crown_layout('SELECT word, anchor, 5000 AS width, 2000 AS height FROM towns WHERE word = ''Oslo''')$$);
SELECT error_of($$SELECT crown_layout('SELECT 1 AS word, ST_Point(59.9, 100.7, 4326) AS anchor')$$);
SELECT error_of($$SELECT crown_layout('SELECT word, anchor, 1e-9 AS width, 1e-9 AS height FROM towns')$$);

-- In a shape, anchors that crowd in a corner limit the scale.
CREATE TEMP TABLE names AS
SELECT i::text AS word, 3 + i % 3 AS width, 1 AS height,
       CASE WHEN i <= 15 THEN ST_Point(70 + 28 * random(), 40 + 18 * random())
            ELSE ST_Point(5 + 90 * random(), 5 + 50 * random()) END AS anchor
FROM generate_series(1, 40) i;
SELECT compactness, count(*), bool_and(ST_Covers(ST_MakeEnvelope(0, 0, 100, 60), geom)),
       avg(ST_Distance(ST_Centroid(geom), anchor)) < most_miss, sum(ST_Area(geom)) / 6000 > least_cover
FROM (VALUES (0, 1.2, 0.03), (0.5, 3, 0.15)) v(compactness, most_miss, least_cover),
     crown_layout('names', options => jsonb_build_object('compactness', compactness),
                  shape => ST_MakeEnvelope(0, 0, 100, 60)) JOIN names USING (word)
GROUP BY compactness, most_miss, least_cover ORDER BY 1;

-- Names with no weight are smaller where they crowd; equal weights keep one size.
SELECT avg(font_size) FILTER (WHERE word::int <= 15) < 0.8 * avg(font_size) FILTER (WHERE word::int > 15)
FROM crown_layout('SELECT word, anchor FROM names', shape => ST_MakeEnvelope(0, 0, 100, 60));
SELECT count(DISTINCT font_size)
FROM crown_layout('SELECT word, anchor, 1 AS weight FROM names', shape => ST_MakeEnvelope(0, 0, 100, 60));

-- Islands get words by their true area.  The northern one has a tenth of the ground, and half of the picture.
CREATE TEMP TABLE sized AS
SELECT i::text AS word, 100 - i AS weight, (3 + i % 3) * (1 + 4.0 / i) AS width, 1 + 4.0 / i AS height,
       1 AS font_size FROM generate_series(1, 80) i;
SELECT count(*), count(*) FILTER (WHERE ST_YMin(geom) > 70) BETWEEN 4 AND 16,
       bool_and(ST_YMin(geom) < 70) FILTER (WHERE id <= 8)
FROM crown_layout('sized', shape => ST_Collect(ST_MakeEnvelope(0, 50, 20, 60, 4326), ST_MakeEnvelope(0, 78, 20, 81.5, 4326)));
SELECT floor(ST_XMin(geom) / 100), round(sum(ST_Area(geom)) / sum(sum(ST_Area(geom))) OVER () * 6), min(id) = 1
FROM crown_layout('sized', options => '{"compactness": 0}', shape => ST_Collect(ARRAY[
    ST_MakeEnvelope(0, 0, 20, 20), ST_MakeEnvelope(100, 0, 160, 20), ST_MakeEnvelope(200, 0, 240, 20)]))
GROUP BY 1 ORDER BY 1;

-- In a narrow shape the font sizes draw together, unless the user has set them.
CREATE TEMP TABLE counted AS
SELECT CASE i WHEN 1 THEN 'incomprehensibilities' ELSE 'w' || i END AS word, 1000 / i AS weight FROM generate_series(1, 60) i;
CREATE TEMP TABLE narrow AS
SELECT o, sum(ST_Area(geom)) AS area, max(font_size) / min(font_size) AS ratio, count(DISTINCT font_size) AS sizes
FROM unnest('{"{}", "{\"max_font_size\": 72}"}'::jsonb[]) o,
     crown_layout('counted', options => o, shape => ST_MakeEnvelope(0, 0, 2, 15)) GROUP BY o;
SELECT o, area > 2 * min(area) OVER (), ratio < 4, sizes > 20 FROM narrow ORDER BY o;

-- With scale, sizes compare between shapes, and the lightest words are left out.
SET client_min_messages = warning;
SELECT solver, side, count(*) = 80, count(*) = max(word::int), bool_and(ST_Covers(ST_MakeEnvelope(0, 0, side, side), geom)),
       bool_and(font_size = 2 AND abs(width_of(geom) - 2 * width) < 1e-4)
FROM unnest('{auto, cycle_cover}'::text[]) solver, unnest('{50, 200}'::int[]) side,
     crown_layout('SELECT word, weight, width, height, font_size FROM sized', NULL, solver, '{"scale": 2, "effort": 0.1}',
                  ST_MakeEnvelope(0, 0, side, side)) JOIN (SELECT word, width FROM sized) s USING (word)
GROUP BY 1, 2 ORDER BY 1, 2;
RESET client_min_messages;
SELECT word FROM crown_layout('SELECT i AS word, i AS weight, 3 AS width, 2 AS height FROM generate_series(1, 3) i',
                              options => '{"scale": 1}', shape => ST_MakeEnvelope(0, 0, 4, 3));
SELECT count(*) FROM crown_layout('words', options => '{"scale": 100}', shape => ST_MakeEnvelope(0, 0, 4, 3));
SELECT count(*) FROM crown_layout('words', options => '{"scale": 2}');

-- Repeats are smaller than any word, have no weight, and fill the rest without moving a word.
CREATE TEMP TABLE triangle AS SELECT 'POLYGON((0 0, 30 0, 0 20, 0 0))'::geometry AS shape;
CREATE TEMP TABLE repeated AS
SELECT b FROM triangle, crown_layout('words', 'profits', options => '{"repeat": true, "scale": 1.5}', shape => shape) b;
SELECT overlaps_in(array_agg(b)), bool_and(ST_Covers(shape, (b).geom)), sum(ST_Area((b).geom)) / 300 > 0.75,
       count((b).weight), count(DISTINCT (b).word),
       max(height_of((b).geom)) FILTER (WHERE (b).weight IS NULL) < min(height_of((b).geom)) FILTER (WHERE (b).weight > 0)
FROM repeated, triangle;
SELECT count(*) FROM triangle, crown_layout('words', 'profits', options => '{"scale": 1.5}', shape => shape) plain
WHERE plain::text IN (SELECT b::text FROM repeated);

-- Too few boxes for the shape are spaced out, and still reach its far end.
SELECT count(*) BETWEEN 5000 AND 10000, max(ST_YMax(geom)) > 950
FROM crown_layout('words', options => '{"repeat": true, "scale": 1}', shape => ST_MakeEnvelope(0, 0, 1000, 1000));

-- Repeats must reach the whole shape, which words this small cannot.
SELECT error_of($$SELECT crown_layout('words', options => '{"repeat": true, "scale": 1e-15}', shape => ST_MakeEnvelope(0, 0, 1, 1))$$);
