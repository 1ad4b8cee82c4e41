-- A page with two clouds as SVG, and their PNGs hidden.  They share some glyphs, and
-- have others in different fonts.
BEGIN;
SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS crown CASCADE;

CREATE TEMP TABLE marks AS
SELECT 1 AS cloud, box FROM crown_layout($$
    SELECT left(translate(md5(i::text), '0123456789', 'ghilmnorst'), 4 + i % 7) AS word,
           1.0 / i AS weight
    FROM generate_series(1, 100) i$$) box
UNION ALL
SELECT 2, box FROM crown_layout($$
    SELECT word, CASE WHEN i % 2 = 0 THEN 'serif' END AS font
    FROM unnest(ARRAY['meadow', 'clover', E'two\nlines', 'o   o', '👩‍🔬', 'bee 🐝', 'مرحبا', '音乐',
                      '"><script>alert(1)</script>']) WITH ORDINALITY w(word, i)$$) box
UNION ALL
SELECT 2, (0, 'upward', 1, 1, NULL, NULL, 90, ST_MakeEnvelope(-600, 0, -540, 200))::crown_box;

SELECT '<!DOCTYPE html><meta charset="utf-8"><style>body {margin: 0} svg {display: block}</style>';

SELECT format('<div>%s<img hidden src="data:image/png;base64,%s"></div>',
              convert_from(crown_picture(query, 'svg', options), 'UTF8'),
              encode(crown_picture(query, 'png', options), 'base64'))
FROM generate_series(1, 2) cloud,
     format($$SELECT box, '#' || (box).word AS href FROM marks WHERE cloud = %s
              AND (box).word !~ '\n' UNION ALL
              SELECT box, NULL FROM marks WHERE cloud = %1$s AND (box).word ~ '\n'$$, cloud) query,
     CAST('{"width": 900, "height": 560}' AS jsonb) options
ORDER BY cloud;
ROLLBACK;
