\pset format unaligned
\pset tuples_only on

-- Four topics, and profits that pull each word to one of another topic.
CREATE TEMP TABLE sorted AS
SELECT 'w' || i AS word, 2 + i % 5 * 0.5 AS width, 1 + i % 3 * 0.25 AS height, i % 4 AS cluster
FROM generate_series(1, 60) i;
CREATE TEMP TABLE pulls AS
SELECT 'w' || i AS word1, 'w' || i + 1 AS word2, 1 AS profit FROM generate_series(1, 59) i;
CREATE FUNCTION pg_temp.cloud(options jsonb, shape geometry = NULL) RETURNS crown_box[]
RETURN ARRAY(SELECT b FROM crown_layout('sorted', 'pulls', options => options, shape => shape) b);

-- The least distance between two topics, in mean heights of a box.
CREATE FUNCTION pg_temp.white_space(boxes crown_box[]) RETURNS float8 LANGUAGE sql AS $$
    SELECT min(ST_Distance(a.geom, b.geom)) / avg(height_of(a.geom))
    FROM unnest(boxes) a, unnest(boxes) b WHERE a.cluster <> b.cluster $$;
CREATE FUNCTION pg_temp.pieces(boxes crown_box[]) RETURNS bigint
RETURN (SELECT sum(ST_NumGeometries(geom)) FROM crown_topics(boxes));

SELECT name, grouping, cardinality(boxes), overlaps_in(boxes),
    CASE WHEN pg_temp.pieces(boxes) = 4 THEN 'whole' ELSE 'scattered' END,
    CASE WHEN pg_temp.white_space(boxes) = 0 THEN 'touching'
         WHEN pg_temp.white_space(boxes) > 0.75 THEN 'parted' END,
    (SELECT bool_and(ST_Covers(shape, geom)) FROM unnest(boxes))
FROM (VALUES ('free', NULL), ('triangle', 'POLYGON((0 0, 90 0, 45 60, 0 0))'::geometry)) s(name, shape),
    unnest('{0, 0.5, 1}'::float8[]) grouping,
    pg_temp.cloud(jsonb_build_object('grouping', grouping), shape) boxes
ORDER BY 1, 2;

-- the default is 0.5, and 0 where compactness is 0
SELECT options, grouping
FROM (VALUES ('{}'::jsonb), ('{"compactness": 0}')) v(options), unnest('{0, 0.5}'::float8[]) grouping
WHERE pg_temp.cloud(options)::text
    = pg_temp.cloud(options || jsonb_build_object('grouping', grouping))::text;

SELECT error_of($$SELECT pg_temp.cloud('{"grouping": 1.5}')$$);
