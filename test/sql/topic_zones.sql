\pset format unaligned
\pset tuples_only on
CREATE FUNCTION pg_temp.box(cluster int, x float8, y float8, width float8 = 1,
                            height float8 = 1, srid int = 0) RETURNS crown_box
RETURN (NULL, 'w', 1, cluster, NULL, NULL, 0,
        ST_MakeEnvelope(x, y, x + width, y + height, srid))::crown_box;
CREATE TEMP VIEW ring AS SELECT array_agg(pg_temp.box(1, x, y)) AS boxes
FROM generate_series(0, 2) x, generate_series(0, 2) y WHERE (x, y) <> (1, 1);

SELECT name, cluster, ST_AsEWKT(geom, 2), ST_IsValid(geom) FROM (VALUES
    ('gap', ARRAY[pg_temp.box(1, 0, 0), pg_temp.box(1, 3, 0)]),
    ('apart', ARRAY[pg_temp.box(1, 0, 0), pg_temp.box(1, 9, 0)]),
    ('hole', (TABLE ring)),
    ('enclave', (TABLE ring) || pg_temp.box(2, 1, 1)),
    ('chessboard', ARRAY[pg_temp.box(1, 0, 0), pg_temp.box(1, 1, 1), pg_temp.box(2, 1, 0)]),
    ('diagonal', ARRAY[pg_temp.box(1, 0, 0), pg_temp.box(1, 2, 2)]),
    ('antimeridian', ARRAY[pg_temp.box(1, 179, 60, srid => 4326),
                           pg_temp.box(1, -180, 60, srid => 4326)])
) v(name, boxes), crown_topics(boxes);

-- Scattered boxes: on a grid, where many corners meet, and anywhere, so that they overlap.
SELECT setseed(0.5);
CREATE TEMP TABLE scattered AS
SELECT trial, CASE WHEN trial % 2 = 0 THEN pg_temp.box(cluster, i % 12, i / 12)
    ELSE pg_temp.box(cluster, random() * 20, random() * 20, 0.1 + random() * 4, 0.1 + random())
    END AS box
FROM (SELECT trial, i, floor(random() * (1 + trial % 5))::int AS cluster
      FROM generate_series(1, 60) trial, generate_series(0, 143) i
      WHERE abs(hashint4(trial * 144 + i)) % 70 < 7 + trial) drawn;
CREATE TEMP TABLE zones AS
SELECT trial, t.* FROM (SELECT trial, array_agg(box) AS boxes FROM scattered GROUP BY 1) s,
    crown_topics(boxes) t;

SELECT bool_and(ST_IsValid(geom)), bool_and(ST_IsPolygonCCW(geom)) FROM zones;
SELECT bool_and(ST_Covers(geom, (box).geom))
FROM scattered s LEFT JOIN zones z ON z.trial = s.trial AND cluster = (box).cluster;

-- on the grid, zones share only their joints
SELECT max(ST_Area(part.geom)) < 0.001
FROM zones a JOIN zones b USING (trial), ST_Dump(ST_Intersection(a.geom, b.geom)) part
WHERE trial % 2 = 0 AND a.cluster < b.cluster;

-- the order of the boxes does not matter
SELECT count(*) FROM (
    SELECT trial, cluster, ST_AsEWKB(geom)
    FROM (SELECT trial, array_agg(box ORDER BY random()) AS boxes FROM scattered GROUP BY 1) s,
        crown_topics(boxes)
    EXCEPT SELECT trial, cluster, ST_AsEWKB(geom) FROM zones) changed;

SELECT error_of($$SELECT crown_topics(array_agg(box)) FROM generate_series(1, 800) i,
    unnest(ARRAY[pg_temp.box(i, 0, i * 9, 9000), pg_temp.box(0, i * 2, 0, 1, 9000)]) box$$);
