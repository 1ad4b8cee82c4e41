\pset format unaligned
\pset tuples_only on
CREATE TEMP TABLE marks AS SELECT b AS box, b.id, b.word FROM crown_layout('words', 'profits') b;
CREATE FUNCTION pg_temp.svg(marks text, options jsonb DEFAULT '{}') RETURNS text
RETURN convert_from(crown_picture(marks, 'svg', options), 'UTF8');

-- The titles of the panels, and then the legend.
CREATE FUNCTION pg_temp.captions(marks text, options jsonb DEFAULT '{}') RETURNS text
RETURN array_to_string(xpath('//s:g[not(@data-word)]/s:title/text()', pg_temp.svg(marks, options)::xml,
                             '{{s,http://www.w3.org/2000/svg}}'), ', ');

SELECT encode(substr(crown_picture('marks', format), 2, 3), 'escape') FROM unnest('{png, SVG, pdf}'::text[]) format;

-- boxes alone give the picture of crown_png, and no rows a blank one
SELECT substr(crown_picture('marks'), 1, 24) = substr(crown_png(array_agg(box)), 1, 24) FROM marks;
SELECT crown_picture('SELECT box FROM marks WHERE false') = crown_png('{}');

-- the order of the rows does not matter, and a geometry that is repeated is drawn once
SELECT count(DISTINCT pg_temp.svg('SELECT box, (box).geom, word AS label, id % 2 AS frame FROM marks ORDER BY ' || key))
FROM unnest('{id, id DESC, word}'::text[]) key;
SELECT pg_temp.svg('SELECT ST_MakeEnvelope(0, 0, 2, 1) AS geom, 1 AS label FROM marks')
     = pg_temp.svg('SELECT ST_MakeEnvelope(0, 0, 2, 1) AS geom, 1 AS label');

-- words share their geometry, in the style that they agree on, and keep their links and titles
CREATE FUNCTION pg_temp.figures(columns text) RETURNS text
RETURN xpath('//s:g[@class = "crown-figure"] | //s:a[s:g/@class = "crown-figure"]',
             pg_temp.svg(format('SELECT box, ST_MakeEnvelope(-50, -50, 50, 50) AS geom, %s FROM marks', columns),
                         '{"legend": false}')::xml, '{{s,http://www.w3.org/2000/svg}}')::text;
SELECT own, pg_temp.figures(shared || ', ' || own) = pg_temp.figures(shared), pg_temp.figures(shared) ~ 'fill-opacity'
FROM unnest(ARRAY['1 AS label', $$'#ff000040' AS fill$$]) shared,
     unnest(ARRAY['word AS href', 'word AS title', 'id AS value', 'format(''rgb(%s 0 0)'', id) AS color']) own;
SELECT count(*) FROM regexp_matches(
    pg_temp.svg('SELECT box, ST_Point(0, 0) AS geom, word AS href FROM marks'), '<a href="\w+"><g role', 'g');

-- the value of a point with a colour is not on the ramp, however far off it is
SELECT count(DISTINCT pg_temp.svg(format($$
    SELECT ST_Point(i, i) AS geom, value, color
    FROM (VALUES (1, 0, NULL), (2, 1, NULL), (3, %s, 'red')) v(i, value, color)$$, value)))
FROM unnest('{0, -1e8, 1e300}'::float8[]) value;

-- frames and labels in the order of their type, and text with numbers by value
SELECT pg_temp.captions(format('SELECT box, unnest(%s) AS %s FROM marks', list, name))
FROM unnest('{frame, label}'::text[]) name, (VALUES
    ($$'{10, 9, -1}'::int[]$$),
    ($$'{0.5, 0.25, -1, -2}'::text[]$$),
    ($$'{week 10, Week 9, week 09b, day}'::text[]$$)) v(list)
ORDER BY name, list COLLATE "C";

-- a series has made text of its frames: they keep their order, whatever their type and style
CREATE TYPE pg_temp.weekday AS ENUM ('Monday', 'Tuesday', 'Friday');
CREATE FUNCTION pg_temp.series(frames text) RETURNS text
RETURN format('SELECT * FROM crown_series(%L, ''{"effort": 0}'')',
              format('SELECT unnest(%s) AS frame, ''Cats chase mice.'' AS body', frames));
SET datestyle = 'SQL, DMY';
SET intervalstyle = 'postgres';
SET timezone = 'UTC';
SELECT pg_temp.captions(pg_temp.series(frames)) FROM (VALUES
    ($$'{2026-03-01, 2026-01-30, 2026-02-02}'::date[]$$),
    ($$'{Friday, Monday, Tuesday}'::pg_temp.weekday[]$$),
    ($$'{::10, ::a}'::inet[]$$),
    ($$'{week 10, week 9}'::text[]$$)) v(frames);
SELECT pg_temp.captions(format('SELECT box, frame AS label FROM (%s) s',
                               pg_temp.series($$'{Friday, Monday}'::pg_temp.weekday[]$$)));

-- so do dates and the like that were stored as text, but not what only resembles them
CREATE FUNCTION pg_temp.as_text(frames text) RETURNS text
RETURN pg_temp.captions(format('SELECT box, unnest(%s)::text AS frame FROM marks', frames));
SELECT pg_temp.as_text(frames) FROM (VALUES
    ($$'{2026-03-01, 2025-12-30, infinity, -infinity}'::date[]$$),
    ($$'{2026-03-01 08:00, 2026-01-30 09:00}'::timestamptz[]$$),
    ($$'{1 year, 2 mons, 20 days}'::interval[]$$),
    ($$ARRAY[daterange('2026-02-01', NULL), daterange('2026-01-30', '2026-02-01')]$$),
    ($$ARRAY[int4range(-10, 0), int4range(-20, -10)]$$),
    ($$'{1/3/2026, 30/1/2026}'::text[]$$),
    ($$'{01/03/2026, 30/01/2026, 31/02/2026, 01/01/2026 no/zone}'::text[]$$)) v(frames);
SET datestyle = 'Postgres, MDY';
SELECT pg_temp.as_text($$'{2026-04-03, 2026-01-05, 2025-12-30}'::timestamp[]$$);
RESET datestyle;
RESET intervalstyle;
RESET timezone;

-- a border is known again, however it is stored
CREATE TEMP TABLE borders AS
SELECT n, format('LINESTRING(%s)', string_agg(i || ' ' || hashint4(i + n % 2) / 1e6, ','))::geometry AS geom
FROM generate_series(1, 3) n, generate_series(1, 2000) i GROUP BY n;
SELECT pg_temp.svg('SELECT geom FROM borders, marks ORDER BY id, n')
     = pg_temp.svg('SELECT geom::text::geometry AS geom FROM borders WHERE n < 3'),
       pg_temp.svg('SELECT geom FROM borders') <> pg_temp.svg('SELECT geom FROM borders WHERE n <> 2');

-- a caption has one line, whatever breaks its text
SELECT pg_temp.captions(format('SELECT box, %L AS label FROM marks', U&'a\000D\000Ab\2028c\0009d'));

-- text labels follow their topics, where they match them one to one
SELECT pg_temp.captions(format($$
    SELECT (id, word, 1, %s, NULL, NULL, 0, (box).geom)::crown_box AS box, word AS label FROM marks$$, topic))
FROM unnest('{"array_position(''{sun, moon, star, sea, wave}'', word)", 1}'::text[]) topic;

-- a ramp shows its ends, and a diverging one its middle
SELECT pg_temp.captions(format('SELECT box, %s AS value FROM marks', value), options::jsonb) FROM (VALUES
    ('2000 + id', '{}'), ('id / 3.0', '{}'), ('id - 2', '{}'), ('id - 2', '{"ramp": "viridis"}'),
    ('id - 2', '{"ramp": ["red", "blue"]}'), ('7', '{}'), ('(id - 3) * 8e307', '{}')) v(value, options);

-- no legend: unwanted, of too many labels, too high, or of labels that no colour stands for
SELECT pg_temp.captions('SELECT box, word AS label FROM marks', '{"legend": false}') = '',
       pg_temp.captions('SELECT box, i AS label FROM marks, generate_series(1, 21) i') = '',
       pg_temp.captions('SELECT box, word AS label FROM marks', '{"height": 50}') = '',
       pg_temp.captions('SELECT box, word AS label, 7 AS value FROM marks') = '7';

-- a row with no frame is in each panel
SELECT count(*) FROM regexp_matches(
    pg_temp.svg('SELECT box, nullif(word, ''sun'') AS frame FROM marks'), 'data-word="sun"', 'g');

-- links and titles of words and of geometries
SELECT xpath('//s:a/@*[local-name() = "href"]', svg, names), xpath('//s:title[starts-with(., "a ")]/text()', svg, names)
FROM CAST(pg_temp.svg($$SELECT box, NULL AS geom, '/sun' AS href, 'a <star>' AS title FROM marks WHERE word = 'sun'
                        UNION ALL SELECT NULL, ST_Point(0, 0), '/origin', 'a point'$$) AS xml) svg,
     CAST('{{s,http://www.w3.org/2000/svg}}' AS text[]) names;

-- marks with no area, in any format
SELECT bool_and(length(crown_picture(format('SELECT %L::geometry AS geom', geom), format)) > 0)
FROM unnest(ARRAY['POINT(0 0)', 'POINT(1e150 1e150)', 'LINESTRING(0 0, 5 0)', 'LINESTRING(0 0, 0 1e-300)',
                  'SRID=4326;LINESTRING(0 -90, 0 90)', NULL]) geom, unnest('{png, svg, pdf}'::text[]) format;

SELECT error_of(format('SELECT crown_picture(%L)', format('SELECT %s FROM marks', columns))) FROM (VALUES
    ('word'),
    ('word AS box'),
    ('word AS geom'),
    ('box, point(0, 0) AS label'),
    ('box, ''{}''::json AS frame'),
    ('box, word AS value'),
    ('box, ''NaN''::float8 AS value'),
    ('box, ''rde'' AS color'),
    ('box, ''rgb(1, 2)'' AS fill'),
    ('box, ''javascript:f()'' AS href'),
    ('box, ST_Point(0, 0, 4326) AS geom'),
    ('(box).*')) v(columns);
SELECT error_of(format('SELECT crown_picture(%s)', arguments)) FROM (VALUES
    ($$NULL$$),
    ($$'marks', 'gif'$$),
    ($$'marks', '{"width": 10}'$$),
    ($$'marks', options => '{"ramp": "virdis"}'$$),
    ($$'marks', options => '{"ramp": []}'$$),
    ($$'marks', options => '{"srid": 3857}'$$),
    ($$'marks', options => '{"width": 10001, "height": 10000}'$$)) v(arguments);
SELECT error_of($$SELECT crown_picture($q$
    SELECT format('POLYGON((0 0,%s,0 0))', string_agg(i % 2 * 900 || ' ' || i, ','))::geometry AS geom, 'red' AS fill
    FROM generate_series(1, 900) i$q$)$$);
