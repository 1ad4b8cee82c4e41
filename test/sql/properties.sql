-- What always holds, judged by PostGIS on random instances.
SELECT setseed(0.5);
CREATE TEMP TABLE boxes AS
SELECT doc, 'w' || i AS word, floor(random() * 5) AS weight,
       (ARRAY[2, round(random() * 9 + 1) / 10, 10 ^ (random() * 9 - 3), random() + 1])[doc % 4 + 1] AS width,
       (ARRAY[1, round(random() * 3 + 1) / 10, 10 ^ (random() * 9 - 3), random() + 1])[doc % 4 + 1] AS height
FROM generate_series(0, 35) doc,
     generate_series(1, CASE WHEN doc < 4 THEN 1 ELSE 2 + doc * 7 % 30 END) i;

-- Every third instance has no profits, and every third is disconnected.
CREATE TEMP TABLE pairs AS
SELECT doc, a.word AS word1, b.word AS word2, random() AS profit
FROM boxes a JOIN boxes b USING (doc)
WHERE a.word < b.word AND doc % 3 > 0 AND (doc % 3 = 1 OR a.weight = b.weight) AND random() < 0.4;

CREATE FUNCTION pg_temp.lay_out(doc int, solver text, sorting text) RETURNS crown_box[]
RETURN ARRAY(SELECT b FROM crown_layout(
    format('SELECT * FROM boxes WHERE doc = %s ORDER BY %s', doc, sorting),
    format('SELECT * FROM pairs WHERE doc = %s ORDER BY %s', doc, sorting),
    solver, '{"effort": 0.05}') b);

CREATE TEMP TABLE clouds AS
SELECT doc, name AS solver, size, longest, pg_temp.lay_out(doc, name, '2') AS cloud
FROM (SELECT doc, count(*) AS size, max(greatest(width, height)) AS longest
      FROM boxes GROUP BY doc) d
JOIN crown_solvers() ON size <= max_words - 2;

SELECT solver, count(*) AS clouds,
       bool_and((SELECT count(DISTINCT word) = size AND count(*) = size FROM unnest(cloud)))
           AS each_word_once,
       sum(overlaps_in(cloud)) AS overlapping,
       bool_and((SELECT bool_and(abs(width_of(geom) - width) <= longest / 1e6
                             AND abs(height_of(geom) - height) <= longest / 1e6)
                 FROM unnest(cloud) JOIN boxes b USING (word) WHERE b.doc = c.doc))
           AS sizes_kept,
       bool_and((SELECT count(*) FROM crown_contacts(cloud)) =
                (SELECT count(*) FROM unnest(cloud) a, unnest(cloud) b
                 WHERE a.id < b.id AND ST_Touches(a.geom, b.geom))) AS contacts_exact,
       bool_and(cloud::text = pg_temp.lay_out(doc, solver, 'random()')::text) AS any_row_order
FROM clouds c GROUP BY solver ORDER BY solver;

-- Boxes that are all but touching would be contacts lost to rounding.
SELECT count(*) AS near_misses
FROM clouds, unnest(cloud) a, unnest(cloud) b
WHERE a.id < b.id AND ST_Distance(a.geom, b.geom) BETWEEN 1e-300 AND longest / 1e9;
