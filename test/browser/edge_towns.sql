-- More posts for the manual's table: towns of three words each, in a chain along the edge at
-- Greenwich, and one on the corner of four tiles at every level from 5.
CREATE TABLE towns AS
SELECT 'town' || i || 'word' AS stem, ST_Point(9000 * sin(i), 5100000 + 75000 * i, 3857) AS place, 20 + 3 * i AS size
FROM generate_series(1, 12) i
UNION ALL
SELECT 'corner', ST_Point(0, ST_YMin(ST_TileEnvelope(5, 16, 11)), 3857), 40;

INSERT INTO posts
SELECT stem || word, ST_Translate(place, 1500 * sin(i + word), 1500 * cos(7 * i))
FROM towns, generate_series(1, 3) word, generate_series(1, size) i;
