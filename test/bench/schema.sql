CREATE TABLE words (
    size text, doc text, word text, weight float8, width float8, height float8);
CREATE TABLE profits (size text, doc text, word1 text, word2 text, profit float8);
CREATE INDEX ON words (size, doc);
CREATE INDEX ON profits (size, doc);
CREATE TABLE graphs (size text, doc text, graph crown_graph);
CREATE TABLE articles (doc text, body text);
CREATE TABLE states (name text, wkt text);
CREATE UNLOGGED TABLE layouts (size text, doc text, word text, geom geometry, cluster int);

CREATE VIEW graphs_of_rows AS
SELECT size, doc,
       (array_agg((word, weight, width, height, NULL, NULL, NULL)::crown_word),
        ARRAY(SELECT (word1, word2, profit)::crown_profit FROM profits p
              WHERE (p.size, p.doc) = (w.size, w.doc)))::crown_graph
FROM words w GROUP BY size, doc;

-- Means over the clouds in layouts.  No function of crown has a part in them.
CREATE VIEW scores AS
WITH pairs AS MATERIALIZED (
    SELECT size, doc, a.word AS word1, b.word AS word2,
           ST_Touches(a.geom, b.geom) AS touch,
           ST_Relate(a.geom, b.geom, 'T********') AS overlap
    FROM layouts a JOIN layouts b USING (size, doc)
    WHERE a.word <> b.word AND a.geom && b.geom),
clouds AS MATERIALIZED (
    SELECT size, doc, sum(ST_Area(geom)) AS area, ST_Extent(geom) AS extent,
           ST_Area(ST_ConvexHull(ST_Collect(geom))) AS hull
    FROM layouts GROUP BY size, doc),
realized AS MATERIALIZED (
    SELECT size, doc, coalesce(sum(profit) FILTER (WHERE touch), 0) / sum(profit) AS share
    FROM clouds JOIN profits USING (size, doc)
    LEFT JOIN pairs USING (size, doc, word1, word2)
    GROUP BY size, doc)
SELECT count(*) AS clouds,
       100 * avg(share) AS percent,
       avg(area / hull) AS hull_fill,
       avg(area / ST_Area(extent)) AS box_fill,
       avg((ST_XMax(extent) - ST_XMin(extent)) / (ST_YMax(extent) - ST_YMin(extent)))
           AS aspect_ratio,
       (SELECT count(*) / 2 FROM pairs WHERE overlap) AS overlaps
FROM clouds LEFT JOIN realized USING (size, doc);

-- The mean share of a cloud's words that lie in the largest connected piece of their topic.
CREATE VIEW cohesion AS
WITH topics AS (
    SELECT count(*) AS words, size, doc,
           (SELECT max(ST_NumGeometries(piece))
            FROM unnest(ST_ClusterIntersecting(array_agg(l.geom))) piece) AS largest
    FROM layouts l GROUP BY size, doc, cluster)
SELECT avg(share) FROM (SELECT sum(largest) / sum(words) AS share FROM topics GROUP BY size, doc) s;
