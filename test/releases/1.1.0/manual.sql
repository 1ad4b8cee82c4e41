-- The examples of this release's manual.  Each page starts in an empty database.

-- Page: README.md

CREATE EXTENSION crown CASCADE;

CREATE TABLE words AS SELECT * FROM (VALUES ('sun', 9), ('moon', 4)) v(word, weight);
CREATE TABLE profits AS SELECT 'sun' AS word1, 'moon' AS word2, 0.8 AS profit;

SELECT word, geom FROM crown_layout('words', 'profits');

SELECT word, crown_glyphs(b)
FROM crown_layout('words', 'profits', shape => ST_MakeEnvelope(5, 58, 9, 60, 4326)) b;

-- Page: doc/groups.md

CREATE TABLE talks (party text, year int, body text);
INSERT INTO talks VALUES
    ('Farmers', 2023, 'Wheat prices fall. Farms need rain, and roads for the wheat.'),
    ('Farmers', 2024, 'Rain saved the wheat. Farms need roads.'),
    ('Sailors', 2023, 'Ships need harbours. Harbours need roads.'),
    ('Sailors', 2024, 'Storms damage harbours and ships. Prices rise.');

SELECT word, weight FROM crown_layout(crown_keywords(
    (SELECT crown_counts_agg(body) FROM talks WHERE party = 'Farmers'),
    (SELECT crown_counts_agg(body) FROM talks)));

SELECT crown_picture($$SELECT * FROM crown_compare('SELECT party AS label, body FROM talks')$$);

SELECT crown_picture($$SELECT * FROM crown_series('SELECT year AS frame, body FROM talks')$$);

-- Page: doc/maps.md

CREATE TABLE regions (name text, description text, geom geometry(Polygon, 4326));
INSERT INTO regions VALUES
    ('coast', 'Boats bring fish. Gulls follow the boats, and storms follow the gulls.',
     'SRID=4326;POLYGON((5 58, 9 58, 9 61, 6 62, 5 58))'),
    ('hills', 'Sheep graze the hills. Wool and cheese come from the sheep.',
     'SRID=4326;POLYGON((9 58, 13 59, 12 62, 9 61, 9 58))');

CREATE TABLE region_words AS
SELECT row_number() OVER () AS fid, r.name, b.word, b.cluster,
       crown_glyphs(b)::geometry(MultiPolygon, 4326) AS geom
FROM regions r, crown_cloud(r.description, shape => r.geom) b;

CREATE TABLE shapes (name text, geom geometry);
INSERT INTO shapes VALUES ('circle', ST_Buffer(ST_Point(0, 0), 100, 32));

INSERT INTO shapes
SELECT 'heart', ST_MakePolygon(ST_MakeLine(ST_Point(
    16 * sin(t) ^ 3, 13 * cos(t) - 5 * cos(2 * t) - 2 * cos(3 * t) - cos(4 * t)) ORDER BY i))
FROM generate_series(0, 360) i, radians(i % 360) t;

CREATE EXTENSION postgis_raster;
SET postgis.gdal_enabled_drivers = 'PNG';

-- In place of a logo.  Yours could come from pg_read_binary_file().
CREATE TABLE logo AS
SELECT ST_AsPNG(ST_AsRaster(crown_glyphs(b), 0.1, -0.1, '8BUI', 0, 255)) AS png
FROM crown_layout($$SELECT 'R' AS word$$) b;

INSERT INTO shapes
SELECT 'logo', ST_Union(geom) FROM logo, ST_DumpAsPolygons(ST_FromGDALRaster(png), 1) WHERE val < 128;

SELECT s.name, crown_png(array_agg(b))
FROM shapes s, regions r, crown_cloud(r.description, options => '{"repeat": true}', shape => s.geom) b
WHERE r.name = 'coast' GROUP BY s.name;

SELECT crown_picture($$SELECT b AS box, r.geom, r.name AS label
                       FROM regions r, crown_cloud(r.description, shape => r.geom) b$$);

SELECT r.name, b.word, b.font_size
FROM regions r, crown_cloud(r.description, shape => r.geom,
                            options => '{"scale": 0.008, "max_weight": 2, "repeat": true}') b;

SELECT word, geom FROM crown_layout(
    $$SELECT name AS word, ST_PointOnSurface(geom) AS anchor FROM regions$$,
    shape => (SELECT ST_Union(geom) FROM regions));

CREATE FUNCTION word_tile(z int, x int, y int) RETURNS bytea
RETURN (SELECT ST_AsMVT(tile, 'words') FROM (
    SELECT word, cluster, ST_AsMVTGeom(ST_Transform(geom, 3857), ST_TileEnvelope(z, x, y)) AS geom
    FROM region_words WHERE geom && ST_Transform(ST_TileEnvelope(z, x, y), 4326)) tile);

-- Page: doc/operations.md

CREATE MATERIALIZED VIEW tags AS SELECT unnest(ARRAY['cats', 'dogs', 'mice']) AS word;

CREATE MATERIALIZED VIEW all_tags AS
SELECT * FROM crown_layout('tags'::regclass::text);

CREATE MATERIALIZED VIEW some_tags AS
SELECT * FROM crown_layout(format($$SELECT word FROM %s WHERE word <> 'mice'$$, 'tags'::regclass));

-- Page: doc/pictures.md

CREATE TABLE cloud AS
SELECT b AS box FROM crown_cloud('Bees visit clover. Clover feeds bees and sheep.') b;

SELECT crown_svg(array_agg(box), '{"width": 800, "background": "none", "palette": "ocean",
                                   "colors": {"clover": "#2a7"}, "contacts": true}')
FROM cloud WHERE (box).id <= 3;

-- colour by a number, with a legend
SELECT crown_picture('SELECT box, (box).weight AS value FROM cloud');

-- each topic in its zone, and named in the legend
SELECT crown_picture($$SELECT box, t.geom, t.label
                       FROM cloud JOIN crown_topics(ARRAY(SELECT box FROM cloud)) t
                       ON t.cluster = (box).cluster$$, 'svg', '{"width": 800}');

SELECT word, font_size
FROM crown_cloud('Bees visit clover. Clover feeds bees and sheep.',
                 options => '{"scaling": "area", "max_weight": 8}');

SELECT name FROM crown_fonts() WHERE family LIKE 'DejaVu%';

-- Page: doc/realize.md

CREATE TABLE rooms AS SELECT * FROM (VALUES
    ('porch', 10, 0.8), ('garden', 10, 0.8), ('shed', 1.2, 5), ('patio', 1.2, 5),
    ('kitchen', 5.1, 1.8), ('study', 2.5, 3.3), ('lounge', 4.9, 1.7),
    ('bath', 2.7, 3.2), ('hall', 2.4, 1.5)) v(word, width, height);

CREATE TABLE walls AS SELECT word1, unnest(words) AS word2 FROM (VALUES
    ('porch', '{shed, patio, bath, lounge}'::text[]),
    ('garden', '{shed, patio, kitchen, study}'),
    ('shed', '{kitchen, bath}'), ('patio', '{study, lounge}'),
    ('hall', '{kitchen, study, lounge, bath}'),
    ('kitchen', '{study, bath}'), ('lounge', '{study, bath}')) v(word1, words);

CREATE TABLE floor_plan AS SELECT * FROM crown_realize('rooms', 'walls');

-- false, rectangular dual, and the room that does not fit
UPDATE rooms SET width = 2.6 WHERE word = 'hall';
SELECT * FROM crown_realizable('rooms', 'walls');

CREATE TABLE classes AS SELECT * FROM (VALUES
    ('EXPSPACE', 12, 1.3), ('EXPTIME', 10, 1.2), ('PSPACE', 11, 1.2),
    ('PH', 5, 1), ('PP', 3.5, 1), ('NP', 2.2, 1), ('co-NP', 2.8, 1), ('BQP', 3, 1),
    ('P', 5.5, 1), ('NC', 3.6, 0.9), ('NL', 2.6, 0.8), ('L', 1.6, 0.7)
    ) v(word, width, height);

CREATE TABLE inclusions AS SELECT * FROM (VALUES
    ('EXPSPACE', 'EXPTIME', 1), ('EXPTIME', 'PSPACE', 1),
    ('PSPACE', 'PH', 1), ('PSPACE', 'PP', 2),
    ('PH', 'co-NP', 1), ('PH', 'NP', 2), ('PP', 'NP', 1), ('PP', 'BQP', 2),
    ('co-NP', 'P', 1), ('NP', 'P', 1), ('BQP', 'P', 1),
    ('P', 'NC', 1), ('NC', 'NL', 1), ('NL', 'L', 1)) v(parent, child, position);

CREATE TABLE complexity AS SELECT * FROM crown_hierarchy('classes', 'inclusions');

CREATE TABLE staff AS SELECT * FROM (VALUES
    (NULL, 'CEO'), ('CEO', 'Sales'), ('CEO', 'Finance'), ('CEO', 'Engineering'),
    ('Sales', 'Europe'), ('Sales', 'Americas'), ('Engineering', 'Apps')) v(parent, child);

SELECT crown_png(array_agg(b), '{"outlines": true}')
FROM crown_hierarchy('SELECT child AS word FROM staff', 'staff') b;

CREATE TABLE months AS
SELECT to_char(make_date(2000, i, 1), 'FMMonth') AS word, 20 + i * 7 % 25 AS font_size, i
FROM generate_series(1, 12) i;

CREATE TABLE folded AS SELECT * FROM crown_realize('months',
    'SELECT word AS word1, lag(word) OVER (ORDER BY i) AS word2 FROM months',
    '{"minimize_area": true}');

-- Page: doc/scale.md

CREATE TABLE speeches (author text, day date, body text);
INSERT INTO speeches VALUES
    ('north', '2026-01-05', 'Snow covers the forests. Wolves cross the frozen lakes.'),
    ('north', '2026-01-06', 'The lakes thaw, and the wolves return to the forests.'),
    ('south', '2026-01-05', 'Olives ripen in the sun. Boats fill the harbour.');

SELECT author, crown_png(crown_cloud_agg(body)) FROM speeches GROUP BY author;

SELECT author, b.word, b.geom
FROM (SELECT author, crown_cloud_agg(body, 'auto', '{"ranking": "tfidf"}') AS boxes
      FROM speeches GROUP BY author) clouds, unnest(boxes) b;

CREATE TABLE daily AS
SELECT day, crown_counts_agg(body, '{"phrases": true}') AS counts FROM speeches GROUP BY day;

SELECT word, geom FROM crown_layout((
    SELECT crown_analyze(crown_merge_agg(counts), '{"max_words": 50}')
    FROM daily WHERE day >= '2026-01-01'));

SELECT day, t.* FROM daily, crown_terms(counts) t ORDER BY count DESC LIMIT 10;

CREATE TABLE chosen AS
SELECT jsonb_build_object('vocabulary', jsonb_agg(word)) AS options
FROM unnest((SELECT (crown_analyze(crown_counts_agg(body, '{"pairs": false}'))).words
             FROM speeches));

SELECT crown_cloud_agg(body, 'auto', (SELECT options FROM chosen)) FROM speeches;

ALTER TABLE speeches SET (parallel_workers = 4);
SET max_parallel_workers_per_gather = 4;
SET parallel_setup_cost = 0;

CREATE TABLE graphs WITH (parallel_workers = 4) AS
SELECT author, crown_analyze(crown_counts_agg(body)) AS graph FROM speeches GROUP BY author;

SELECT author, (b).word, (b).geom FROM (SELECT author, crown_layout(graph) AS b FROM graphs) s;

CREATE TABLE embeddings AS SELECT * FROM (VALUES
    ('cat', 9, '{0.8, 0.6}'::float8[]), ('dog', 7, '{0.6, 0.8}'), ('tax', 4, '{-1, 0}')
    ) v(word, weight, vector);

SELECT word, geom FROM crown_layout('embeddings', $$
    SELECT a.word AS word1, near.* FROM embeddings a, LATERAL (
        SELECT b.word AS word2, sum(x * y) AS profit
        FROM embeddings b, unnest(a.vector, b.vector) v(x, y)
        WHERE b.word <> a.word GROUP BY b.word ORDER BY profit DESC LIMIT 10) near
    WHERE profit > 0$$);

-- Page: doc/solvers.md

SELECT word, geom FROM crown_cloud('Cats chase mice. Dogs chase cats.', 'cycle_cover');
SELECT name, guarantee, graphs, max_words FROM crown_solvers();

SELECT word, geom
FROM crown_cloud('Cats chase mice. Dogs chase cats.', 'list', '{"order": "weight", "grouping": 0}');

-- Page: doc/tag_maps.md

CREATE TABLE posts AS
SELECT body, ST_Point(lon + sin(i) / 50, lat + cos(i * 7) / 50, 4326) AS geom, i AS author
FROM (VALUES ('Coffee, a ferry, and the harbour.', 9.99, 53.55),
             ('Coffee by the harbour.', 10.13, 54.32),
             ('Coffee, beer and pretzels.', 11.58, 48.14),
             ('Coffee at the cathedral.', 6.96, 50.94),
             ('Coffee and techno.', 13.40, 52.52)) v (body, lon, lat),
     generate_series(1, 50) i;

SELECT word, weight, cluster, ST_AsText(ST_Centroid(geom), 1) FROM crown_tag_map('posts');

CREATE TABLE web_posts AS SELECT body, author, ST_Transform(geom, 3857) AS geom FROM posts;
CREATE INDEX ON web_posts USING gist (geom);

CREATE TABLE tile_words AS
SELECT z, x, y, b.word, b.weight, crown_glyphs(b) AS geom
FROM (SELECT DISTINCT z, floor((0.5 + ST_X(geom) / 40075016.686) * 2 ^ z)::int AS x,
                         floor((0.5 - ST_Y(geom) / 40075016.686) * 2 ^ z)::int AS y
      FROM web_posts, generate_series(3, 6) z) tiles,
     ST_TileEnvelope(z, x, y) tile,
     crown_tag_map(format('SELECT * FROM web_posts WHERE geom && %L::geometry', tile),
                   '{"max_words": 30}', tile) b;
CREATE INDEX ON tile_words (z, x, y);

CREATE FUNCTION tag_tile(z int, x int, y int) RETURNS bytea
RETURN (SELECT ST_AsMVT(tile, 'tags') FROM (
    SELECT word, weight, ST_AsMVTGeom(geom, ST_TileEnvelope(z, x, y)) AS geom FROM tile_words
    WHERE (z, x, y) = (tag_tile.z, tag_tile.x, tag_tile.y)) tile);

SELECT length(tag_tile(4, 8, 5));

-- Page: doc/text.md

SELECT word, weight FROM unnest((crown_analyze(
    'New York never sleeps. Trains run all night in New York. New ideas run there too.',
    '{"phrases": true, "stop_words": ["night"]}')).words);

SELECT word, weight FROM unnest((crown_analyze(
    'NYC loves R and ice cream 🍦. New York sells ice cream at night.',
    '{"keep_words": ["R", "ice cream"], "synonyms": {"NYC": "New York"},
      "stop_words": ["night"], "emoji": true}')).words);

SELECT word FROM unnest((crown_analyze(
    (SELECT crown_counts_agg(body)
     FROM unnest(ARRAY['Die Suppe war nicht gut', 'Old soldiers die in the war']) body))).words);

CREATE TEXT SEARCH CONFIGURATION public.legal (COPY = english);
ALTER TEXT SEARCH CONFIGURATION public.legal DROP MAPPING FOR numword;
SELECT word, weight FROM unnest((crown_analyze(
    'Courts read form B52. The court agreed.', '{"language": "public.legal"}')).words);

-- Page: doc/topics.md

SELECT word, cluster
FROM crown_layout($$SELECT * FROM (VALUES ('pear', 3, 'fruit'), ('leek', 2, 'vegetable'),
                                          ('plum', 2, 'fruit'), ('salt', 1, NULL)) v(word, weight, cluster)$$);

SELECT word, cluster, geom
FROM crown_cloud('Cats chase mice. Cats eat mice. Stars and moons shine.', options => '{"grouping": 1}');

SELECT cluster, label, words, ST_Area(geom)
FROM crown_topics(ARRAY(SELECT b FROM crown_cloud('Cats chase mice. Stars and moons shine.') b));

-- Page: doc/tutorial.md

CREATE EXTENSION crown CASCADE;

CREATE TABLE notes (body text);
INSERT INTO notes VALUES
    ('Bees carry pollen from flower to flower. The hive turns nectar into honey.'),
    ('In winter the bees stay in the hive and eat their honey.'),
    ('Flowers make nectar to attract bees. Wind carries pollen too.');

CREATE TABLE cloud AS SELECT crown_cloud_agg(body) AS boxes FROM notes;

SELECT word, weight, cluster, ST_AsText(geom) FROM cloud, unnest(boxes) LIMIT 3;

SELECT word1, word2, kind FROM cloud, crown_contacts(boxes) WHERE 'honey' IN (word1, word2);

CREATE TABLE products AS SELECT * FROM (VALUES
    ('bread', 120), ('butter', 60), ('jam', 25), ('coffee', 90), ('milk', 80)) v(word, weight);

CREATE TABLE bought_together AS SELECT * FROM (VALUES
    ('bread', 'butter', 40), ('bread', 'jam', 15), ('butter', 'jam', 10),
    ('coffee', 'milk', 35), ('milk', 'bread', 20)) v(word1, word2, profit);

SELECT realized_fraction, hull_fill FROM crown_metrics(
    ARRAY(SELECT b FROM crown_layout('products', 'bought_together') b), 'bought_together');

SELECT crown_svg(array_agg(b), '{"background": "black", "outlines": true}')
FROM crown_layout('products', 'bought_together',
                  options => '{"font": "serif:bold", "aspect_ratio": 1, "seed": 2}') b;

SELECT name, default_value, help FROM crown_options() WHERE stage = 'layout';
