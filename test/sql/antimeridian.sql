\pset format unaligned
\pset tuples_only on

-- The picture's numbers.  They are rounded, so those of two may differ in the last digit.
CREATE FUNCTION pg_temp.svg(type text, wkts text[], options jsonb DEFAULT '{}') RETURNS float8[]
RETURN ARRAY(SELECT found[1]::float8 FROM regexp_matches(convert_from(crown_picture(
    format('SELECT (''SRID=4326;'' || wkt)::%s AS geom FROM unnest(%L::text[]) wkt', type, wkts),
    'svg', options), 'UTF8'), '-?\d+(?:\.\d+)?', 'g') found);
CREATE FUNCTION pg_temp.alike(float8[], float8[]) RETURNS bool
RETURN (SELECT bool_and((abs(a - b) < 0.02) IS TRUE) FROM unnest($1, $2) u(a, b));

-- a geography across the antimeridian is drawn as it would be at Greenwich, also in web Mercator
CREATE TEMP TABLE things (name text, wkts text[]);
INSERT INTO things VALUES
    ('a hole on each side', '{"POLYGON((-10 0, 8 0, 8 10, -10 10, -10 0), (2 2, 4 2, 4 4, 2 2), (-4 2, -2 2, -2 4, -4 2))"}'),
    ('a hole across', '{"POLYGON((10 0, 10 10, -8 10, -8 0, 10 0), (-2 2, 4 2, 4 4, -2 2))"}'),
    ('a line to and fro', '{"LINESTRING(5 0, -5 1, 6 2, -7 3)"}');
CREATE FUNCTION pg_temp.across(wkts text[]) RETURNS text[]
RETURN ARRAY(SELECT ST_AsText(ST_ShiftLongitude(ST_Translate(wkt::geometry, 180, 0))) FROM unnest(wkts) wkt);
SELECT name,
       pg_temp.alike(pg_temp.svg('geography', pg_temp.across(wkts)), pg_temp.svg('geometry', wkts)),
       pg_temp.alike(pg_temp.svg('geography', pg_temp.across(wkts), '{"srid": 3857}'),
                     pg_temp.svg('geometry', wkts, '{"srid": 3857}'))
FROM things;

-- a projection that is whole there needs nothing added
SELECT name,
       pg_temp.alike(pg_temp.svg('geography', pg_temp.across(wkts), '{"srid": 3832}'),
                     pg_temp.svg('geometry', wkts, '{"srid": 3395}'))
FROM things;

-- other marks come to lie where they belong, even on a polygon wider than half the globe
SELECT pg_temp.alike(pg_temp.svg('geography', given::text[]), pg_temp.svg('geometry', drawn::text[])) FROM (VALUES
    ('{"LINESTRING(170 0, -150 10)", "POINT(-160 5)", "POINT(175 5)"}',
     '{"LINESTRING(-10 0, 30 10)", "POINT(20 5)", "POINT(-5 5)"}'),
    ('{"POLYGON((100 0, -160 0, -60 0, -60 40, -160 40, 100 40, 100 0))", "POINT(120 5)", "POINT(-70 5)"}',
     '{"POLYGON((-100 0, 0 0, 100 0, 100 40, 0 40, -100 40, -100 0))", "POINT(-80 5)", "POINT(90 5)"}')) v(given, drawn);

-- a ring around a pole holds that pole
SELECT pg_temp.alike(pg_temp.svg('geography', ARRAY[given]), pg_temp.svg('geometry', ARRAY[drawn])) FROM (VALUES
    ('POLYGON((0 70, 120 60, -120 80, 0 70))',
     'POLYGON((-180 70, -120 80, 0 70, 120 60, 180 70, 180 90, -180 90, -180 70))'),
    ('POLYGON((0 -70, -120 -60, 120 -60, 0 -70))',
     'POLYGON((180 -60, 120 -60, 0 -70, -120 -60, -180 -60, -180 -90, 180 -90, 180 -60))')) v(given, drawn);

-- longitudes from 0 to 360 are joined at Greenwich, and a map of the world keeps its ends
SELECT pg_temp.alike(pg_temp.svg('geometry', '{"MULTIPOINT(350 0, 10 10)"}'),
                     pg_temp.svg('geometry', '{"MULTIPOINT(-10 0, 10 10)"}')),
       pg_temp.alike(pg_temp.svg('geometry', '{"MULTIPOINT(10 0, 130 5, 250 5, 350 10)"}'),
                     pg_temp.svg('geometry', '{"MULTIPOINT(-170 0, -50 5, 70 5, 170 10)"}'));

-- anchors give the same words wherever their range ends, and each stays in that range
SELECT count(*), count(DISTINCT (word, round(font_size::numeric, 6))), bool_and(abs(ST_X(ST_Centroid(geom)) - lons[word::int]) < 3)
FROM (VALUES ('{-8, -4, 4, 8}'::float8[]), ('{172, 176, -176, -172}'), ('{352, 356, 4, 8}'),
             ('{172, 176, 184, 188}'), ('{172, 176, 184, -172}')) v(lons),
     crown_layout(format('SELECT i AS word, ST_Point(lon, i %% 2, 4326) AS anchor
                          FROM unnest(%L::float8[]) WITH ORDINALITY u(lon, i)', lons), options => '{"compactness": 0}');

-- a shape that is split at 360 is one, and holds its words
CREATE TEMP TABLE split AS
SELECT ST_Collect(ST_MakeEnvelope(350, 0, 360, 10, 4326), ST_MakeEnvelope(0, 0, 10, 10, 4326)) AS shape;
SELECT count(*), bool_and(ST_Covers(shape, geom)), count(DISTINCT ST_XMin(geom) < 180)
FROM split, crown_layout('SELECT generate_series(1, 30) AS word', options => '{"effort": 0.1}', shape => shape);
