\pset format unaligned
\pset tuples_only on
SELECT setseed(0.75);
CREATE TEMP TABLE items AS
SELECT i::text AS word, 3 + i % 4 AS width, 1 + i % 3 / 2.0 AS height FROM generate_series(1, 60) i;
CREATE TEMP TABLE links AS
SELECT a.word AS word1, b.word AS word2, random() AS profit FROM items a, items b WHERE random() < 0.1;

-- with the old centres as anchors, changed data moves the words far less
CREATE TEMP TABLE before AS SELECT word, ST_Centroid(geom) AS anchor FROM crown_layout('items', 'links');
UPDATE links SET profit = random() WHERE random() < 0.3;
SELECT avg(ST_Distance(ST_Centroid(held.geom), anchor)) < avg(ST_Distance(ST_Centroid(free.geom), anchor)) / 5
FROM before
JOIN crown_layout('SELECT * FROM items JOIN before USING (word)', 'links') held USING (word)
JOIN crown_layout('items', 'links', options => '{"seed": 1}') free USING (word);

-- words with room to spare lie on their anchors; one with none follows its partner
CREATE TEMP TABLE places AS SELECT * FROM (VALUES
    ('sun', 4, 2, 'POINT(1000 500)'::geometry), ('sea', 4, 2, 'POINT(1100 550)'),
    ('wave', 2, 1, 'POINT EMPTY')) v(word, width, height, anchor);
CREATE TEMP TABLE placed AS SELECT * FROM crown_layout('places', 'profits');
SELECT word, ST_AsText(ST_Centroid(geom)) FROM placed WHERE word <> 'wave' ORDER BY word;
SELECT ST_Touches(a.geom, b.geom) FROM placed a, placed b WHERE (a.word, b.word) = ('sea', 'wave');

-- in a shape, words go to the side of their anchors
SELECT avg(((word::int % 2 = 0) = (ST_X(ST_Centroid(geom)) < 15))::int) > 0.9
FROM crown_layout('SELECT *, ST_Point(12 + word::int % 2 * 6, 52) AS anchor FROM items', 'links',
                  shape => ST_MakeEnvelope(10, 50, 20, 54, 4326));

-- a longitude of -172 is one of 188
SELECT ST_X(ST_Centroid(geom)) > 184
FROM crown_layout('SELECT *, CASE word WHEN ''1'' THEN ST_Point(-172, 55) END AS anchor FROM items',
                  shape => ST_MakeEnvelope(170, 50, 190, 60, 4326)) WHERE word = '1';

SELECT error_of($$SELECT crown_layout('places', solver => 'random')$$);
SELECT error_of($$SELECT crown_realize('places', NULL)$$);
SELECT error_of($$SELECT crown_layout('SELECT 1 AS word, ST_MakeEnvelope(0, 0, 1, 1) AS anchor')$$);
SELECT error_of($$SELECT crown_layout('SELECT 1 AS word, ST_Point(1e30, 0) AS anchor')$$);
SELECT error_of($$SELECT crown_layout('SELECT 1 AS word, ''SRID=4326;POINT(0 0)''::geometry AS anchor',
                                      shape => ST_MakeEnvelope(0, 0, 1, 1, 3857))$$);
