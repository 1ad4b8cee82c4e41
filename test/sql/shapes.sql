\pset format unaligned
\pset tuples_only on
CREATE TEMP TABLE graph AS SELECT (
    ARRAY(SELECT (i, 40 - i, 8 - i % 5, 2 - i / 40.0, NULL, 1, NULL)::crown_word
          FROM generate_series(1, 30) i),
    ARRAY(SELECT (i, i + 1, 1)::crown_profit FROM generate_series(1, 29) i))::crown_graph AS graph;

CREATE TEMP TABLE shapes (name text, shape geometry);
INSERT INTO shapes VALUES
    ('triangle', 'SRID=3857;POLYGON((1e7 0, 1.0001e7 0, 1e7 700, 1e7 0))'),
    ('ring', ST_Difference(ST_Buffer('POINT(0 0)'::geometry, 10), ST_Buffer('POINT(1 0)'::geometry, 5))),
    ('islands', 'MULTIPOLYGON(((0 0, 5 0, 5 3, 0 3, 0 0)), ((20 9, 25 9, 25 12, 20 12, 20 9)))'),
    ('bow tie', 'POLYGON((0 0, 9 6, 9 0, 0 6, 0 0))'),
    ('with z', 'POLYGON Z((0 0 1, 9 0 2, 9 6 3, 0 0 1))'),
    ('collection', 'GEOMETRYCOLLECTION(POINT(9 9), POLYGON((0 0, 4 0, 4 4, 0 4, 0 0)),
                                       POLYGON((1 0, 6 0, 6 3, 1 3, 1 0)))'),
    ('far north', 'SRID=4326;POLYGON((0 60, 60 60, 10 80, 0 60))'),
    ('antimeridian', 'SRID=4326;MULTIPOLYGON(((174 -20, 180 -20, 180 -15, 174 -15, 174 -20)),
                                 ((-180 -20, -175 -20, -175 -15, -180 -15, -180 -20)))'),
    ('past 180', 'SRID=4269;POLYGON((170 50, 190 50, 190 60, 170 60, 170 50))'),
    ('sliver', 'POLYGON((0 0, 1000 1000, 1000 1000.01, 0 0.01, 0 0))'),
    ('specks', 'MULTIPOLYGON(((0 0, 2 0, 2 1, 0 0)), ((1e6 1e6, 1000001 1e6, 1e6 1000001, 1e6 1e6)))');

CREATE TEMP TABLE clouds AS
SELECT name, solver, ST_UnaryUnion(ST_MakeValid(ST_Force2D(ST_CollectionExtract(shape, 3)))) AS shape,
       ARRAY(SELECT b FROM crown_layout(graph, solver, options, shape) b) AS boxes
FROM graph, shapes, unnest('{auto, cycle_cover}'::text[]) solver,
     jsonb_build_object('effort', CASE name WHEN 'ring' THEN 1 ELSE 0.2 END) options;

-- all words are inside; none overlap; related ones touch; half of a sane shape is covered
SELECT name,
       bool_and((SELECT count(*) = 30 AND bool_and(ST_Covers(shape, geom)) FROM unnest(boxes))),
       sum(overlaps_in(boxes)),
       bool_and((SELECT count(*) >= CASE WHEN solver <> 'auto' THEN 29 WHEN name = 'sliver' THEN 0 ELSE 10 END
                 FROM unnest(boxes) a, unnest(boxes) b
                 WHERE a.id + 1 = b.id AND ST_Touches(a.geom, b.geom))),
       bool_or((SELECT sum(ST_Area(geom)) > ST_Area(shape) / 2 FROM unnest(boxes)))
FROM clouds GROUP BY name ORDER BY name;

-- one factor scales all boxes and fonts, as a web map shows them
SELECT name, max(scale) / min(scale) < 1.00001
FROM graph, clouds, unnest(boxes) b JOIN LATERAL unnest((graph).words) w USING (word),
     LATERAL (SELECT CASE WHEN name = 'far north' THEN ST_Transform(geom, 3857) ELSE geom END) s(shown),
     LATERAL (VALUES (width_of(shown) / width), (height_of(shown) / height),
                     (b.font_size * width_of(shown) / width_of(geom))) v(scale)
WHERE name IN ('triangle', 'far north') AND solver = 'auto' GROUP BY name ORDER BY name;

-- both sides of the antimeridian are used, and are drawn side by side
SELECT (SELECT count(DISTINCT sign(ST_XMin(geom))) FROM unnest(boxes)),
       (crown_metrics(boxes, NULL)).aspect_ratio < 3
FROM clouds WHERE name = 'antimeridian' AND solver = 'auto';

-- the main body wins over a long spike, a far islet and a far hairline
SELECT ST_Area(geom) > 1 FROM (VALUES
    (ST_Union(ST_MakeEnvelope(0, 0, 10, 10), ST_MakeEnvelope(0, 5, 10000, 5.0001))),
    (ST_Collect(ST_MakeEnvelope(0, 0, 1, 1), ST_MakeEnvelope(1e6, 1e6, 1000100, 1000100))),
    (ST_Collect(ST_MakeEnvelope(0, 0, 10, 10), ST_MakeEnvelope(0, 1e5, 1e5, 100000.0001)))) v(shape),
    crown_layout('SELECT 1 AS word', shape => shape);

SELECT ST_SRID(((crown_cloud_agg('sun moon', 'auto', '{}', shape))[1]).geom)
FROM shapes WHERE name = 'triangle';

SELECT error_of(format('SELECT crown_layout(''words'', shape => %L)', shape)) FROM (VALUES
    ('POLYGON EMPTY'),
    ('LINESTRING(0 0, 1 1)'),
    ('POLYGON((0 0, 1 1, 2 2, 0 0))'),
    ('CURVEPOLYGON(CIRCULARSTRING(0 0, 2 0, 0 0))'),
    ('POLYGON((0 0, 1 0, 1 NaN, 0 0))'),
    ('SRID=4326;POLYGON((0 0, 1 0, 1 100, 0 0))'),
    ('SRID=4326;POLYGON((0 88, 9 88, 9 89, 0 88))')) v(shape);
