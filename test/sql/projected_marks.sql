\pset format unaligned
\pset tuples_only on
CREATE FUNCTION pg_temp.height(marks text, options jsonb DEFAULT '{}') RETURNS int
RETURN ('x' || encode(substr(crown_picture(marks, 'png', options), 21, 4), 'hex'))::bit(32)::int;
CREATE TEMP TABLE land AS SELECT ST_MakeEnvelope(10, 59, 14, 61, 4326) AS geom;
CREATE TEMP TABLE land_words AS
SELECT (1, 'land', 1, 1, NULL, NULL, 0, geom)::crown_box AS box FROM land;

-- at 60 degrees north, Mercator makes this a square, for a border as for a word
SELECT pg_temp.height(marks), pg_temp.height(marks, '{"srid": 3857}')
FROM unnest('{land, land_words}'::text[]) marks;

-- an option and ST_Transform() agree
SELECT crown_picture('land', options => '{"srid": 3035}')
     = crown_picture('SELECT ST_Transform(geom, 3035) AS geom FROM land');

-- a border is brought to the words, and a transformed word stays within it
SELECT pg_temp.height('SELECT box, ST_Transform(geom, 3035) AS geom FROM land, land_words'),
       pg_temp.height('SELECT box, geom FROM land, land_words', '{"srid": 3857}');

-- a region across the antimeridian is whole
SELECT pg_temp.height(format('SELECT %L::geometry AS geom', 'SRID=4326;' || geom)) FROM (VALUES
    ('MULTIPOLYGON(((178 -1, 180 -1, 180 1, 178 -1)), ((-180 -1, -178 -1, -180 1, -180 -1)))'),
    ('GEOMETRYCOLLECTION(POINT(178 -1), POINT EMPTY, MULTILINESTRING((-179 0, -178 1)))'),
    ('MULTIPOINT(178 -1, 182 1)'),
    ('MULTIPOINT(-2 -1, 2 1)')) v(geom);

-- a geography is drawn as a geometry, but its edges take the short way
SELECT crown_picture('SELECT geom::geography FROM land') = crown_picture('land');
SELECT crown_picture(format('SELECT %L::geography AS geom', given))
     = crown_picture(format('SELECT %L::geometry AS geom', 'SRID=4326;' || coalesce(drawn, given))) FROM (VALUES
    ('LINESTRING(170 0, -170 5)', 'LINESTRING(170 0, 190 5)'),
    ('POLYGON((-178 0, -178 2, 178 2, -178 0))', 'POLYGON((182 0, 182 2, 178 2, 182 0))'),
    ('POLYGON((-180 -70, -60 -65, 60 -65, 180 -70, 180 -90, -180 -90, -180 -70))', NULL)) v(given, drawn);
