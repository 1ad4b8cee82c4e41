\pset format unaligned
\pset tuples_only on
CREATE FUNCTION pg_temp.film(marks text, options jsonb DEFAULT '{}') RETURNS text
RETURN convert_from(crown_picture(marks, 'svg', '{"animate": 2}' || options), 'UTF8');
CREATE FUNCTION pg_temp.find(svg text, path text) RETURNS text[]
RETURN xpath(path, svg::xml, '{{s,http://www.w3.org/2000/svg}}')::text[];

CREATE TEMP TABLE days AS
SELECT frame, box_of(word, x, 0, x + 4, 1) AS box, color
FROM (VALUES (1, 'stays', 0, 'red'), (2, 'stays', 0, 'red'), (3, 'stays', 0, 'red'),
             (1, 'leaves', 4, 'red'), (2, 'returns', 4, 'red'),
             (1, 'moves', 10, 'red'), (2, 'moves', 15, 'blue'), (3, 'moves', 15, 'blue'),
             (NULL, '</style>', 20, 'red')) v(frame, word, x, color);

-- one group for each word, with an animation for each property that changes
SELECT (pg_temp.find(g, '/*/@data-word'))[1] AS word, pg_temp.find(g, '/*/@visibility'),
       cardinality(string_to_array((pg_temp.find(g, '/*/@style'))[1], ','))
FROM unnest(pg_temp.find(pg_temp.film('days'), '//s:g[@data-word]')) g ORDER BY 1;

-- a frame rests, and then changes into the next; the last changes into the first
SELECT substring(svg FROM '--crown-loop:\w+'), substring(svg FROM '\{0%[^\n]*fill[^\n]*')
FROM pg_temp.film('days') svg;
SELECT substring(pg_temp.film('days', '{"animate": 10}') FROM '\{0%[^\n]*fill[^\n]*');

-- each frame has its title, and the last is the one that shows where nothing is played
SELECT pg_temp.find(svg, '//s:g[@class = "crown-caption"]/s:title/text()'),
       pg_temp.find(svg, '/s:svg/s:g[not(@visibility)]/s:g[@class = "crown-caption"]/s:title/text()'),
       pg_temp.find(svg, '//s:script')
FROM pg_temp.film('days') svg;

-- the legend and a geometry with no frame stand still; boxes, contacts and other geometries fade
SELECT cardinality(pg_temp.find(svg, '/s:svg/s:g[@class = "crown-figure"]')) > 1 AS still,
       cardinality(pg_temp.find(svg, '/s:svg/s:g[@style]/s:g[@class = "crown-figure"]')) AS figures,
       cardinality(pg_temp.find(svg, '/s:svg/s:g[@style]/s:g/s:rect[@stroke]')) AS boxes,
       cardinality(pg_temp.find(svg, '/s:svg/s:g[@style]/s:path')) AS contacts
FROM pg_temp.film($$SELECT frame, box, ST_Point(frame, 3) AS geom, frame AS value FROM days
                    UNION ALL SELECT NULL, NULL, ST_Point(0, 5), NULL$$,
                  '{"outlines": true, "contacts": true, "width": 1600}') svg;

-- a word that a map has twice keeps to its regions, whichever is heavier
SELECT cardinality(pg_temp.find(svg, '//s:g[@data-word]')), svg ~ '\{transform'
FROM pg_temp.film($$SELECT frame, (0, 'twin', (frame + x) % 2, 1, NULL, NULL, 0,
                                   ST_MakeEnvelope(9 * x, 0, 9 * x + 4, 1))::crown_box AS box
                    FROM generate_series(1, 2) frame, generate_series(0, 1) x$$) svg;

-- with one frame or none there is nothing to play
SELECT pg_temp.film(marks) = convert_from(crown_picture(marks, 'svg'), 'UTF8')
FROM unnest(ARRAY['SELECT * FROM days WHERE frame = 1', 'SELECT box FROM days',
                  'SELECT * FROM days WHERE false']) marks;

-- the order of the rows does not matter
SELECT pg_temp.film('days') = pg_temp.film('SELECT * FROM days ORDER BY frame DESC, color');

-- 12 frames of 100 words, which all move and change size and colour, and of which a quarter are new
SELECT count(*) AS frames, bool_and(octet_length(svg) <= 400000) AS is_small
FROM pg_temp.film($$
    SELECT frame, ('x' || left(md5(frame || word), 2))::bit(8)::int AS value,
           (0, word, 1.0 / (1 + place), 1 + i % 10, NULL, NULL, 0,
            ST_MakeEnvelope(place % 10 * 20, place / 10 * 9,
                            place % 10 * 20 + 7 + frame, place / 10 * 9 + 8))::crown_box AS box
    FROM generate_series(1, 12) frame, generate_series(25 * frame, 25 * frame + 99) i,
         CAST((i + 37 * frame) % 100 AS int) place,
         left(translate(md5(i::text), '0123456789', 'ghilmnorst'), 4 + i % 7) word$$,
    '{"legend": false}') svg, unnest(pg_temp.find(svg, '//s:g[@class = "crown-caption"]'));

SELECT crown_picture('days', 'png', '{"animate": 2}');
SELECT crown_picture('days', 'pdf', '{"animate": 2}');
SELECT crown_png(array_agg(box), '{"animate": 2}') FROM days;
SELECT crown_pdf(array_agg(box), '{"animate": 2}') FROM days;
