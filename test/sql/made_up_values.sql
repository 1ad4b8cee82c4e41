-- Values that crown did not make.
\pset format unaligned
\pset tuples_only on

-- Each function's SQLSTATE, or "no er" for no error.
CREATE FUNCTION pg_temp.try_boxes(boxes crown_box[]) RETURNS text
RETURN (SELECT string_agg(DISTINCT left(error_of(format(call, boxes)), 5), ' ') FROM unnest(ARRAY[
    'SELECT crown_png(%L, ''{"width": 50, "height": 50, "contacts": true}'')',
    'SELECT crown_svg(%L, ''{"width": 50, "height": 50, "outlines": true}'')',
    'SELECT crown_pdf(%L, ''{"width": 50, "height": 50}'')',
    'SELECT crown_contacts(%L)',
    'SELECT crown_topics(%L)',
    'SELECT crown_metrics(%L, ''profits'')',
    'SELECT crown_glyphs(b) FROM unnest(%L::crown_box[]) b']) call);
CREATE FUNCTION pg_temp.with_geom(geom geometry) RETURNS crown_box[]
RETURN ARRAY[(1, 'sun', 1, 1, NULL, NULL, 0, geom)::crown_box];

SELECT name, pg_temp.try_boxes(boxes) FROM (VALUES
    ('NULL elements', ARRAY[NULL, box_of('sun', 0, 0, 1, 1), NULL]),
    ('NULL box', ARRAY[(NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL)::crown_box]),
    ('two dimensions', ARRAY[[box_of('a', 0, 0, 1, 1)], [box_of('b', 1, 0, 2, 1)]]),
    ('negative cluster', ARRAY[(0, '', 'NaN', -2147483648, '', 1e300, 90, ST_MakeEnvelope(0, 0, 1, 1))::crown_box]),
    ('far apart', ARRAY[box_of('a', 0, 0, 1e-140, 1e-140), box_of('b', 1e149, 1e149, 1e150, 1e150)]),
    ('piled up', ARRAY(SELECT box_of(i::text, 0, 0, 1, 1) FROM generate_series(1, 50) i)),
    ('NULL word', ARRAY[box_of(NULL, 0, 0, 1, 1)]),
    ('NULL geom', pg_temp.with_geom(NULL)),
    ('NaN font size', ARRAY[(1, 'a', 1, 1, NULL, 'NaN', 0, ST_MakeEnvelope(0, 0, 1, 1))::crown_box]),
    ('odd angle', ARRAY[(1, 'a', 1, 1, NULL, 1, 45, ST_MakeEnvelope(0, 0, 1, 1))::crown_box]),
    ('NaN corner', ARRAY[box_of('a', 0, 0, 'NaN', 1)]),
    ('infinite corner', ARRAY[box_of('a', 0, 0, 'Infinity', 1)]),
    ('no area', ARRAY[box_of('a', 0, 0, 0, 1)]),
    ('point', pg_temp.with_geom('POINT(0 0)')),
    ('empty', pg_temp.with_geom('POLYGON EMPTY')),
    ('triangle', pg_temp.with_geom('POLYGON((0 0, 1 0, 0 1, 0 0))')),
    ('with a hole', pg_temp.with_geom('POLYGON((0 0, 3 0, 3 3, 0 3, 0 0), (1 1, 2 1, 2 2, 1 1))')),
    ('curve', pg_temp.with_geom('CIRCULARSTRING(0 0, 1 1, 2 0)')),
    ('past the pole', pg_temp.with_geom(ST_MakeEnvelope(0, 100, 1, 101, 4326))),
    ('two SRIDs', pg_temp.with_geom(ST_MakeEnvelope(5, 5, 6, 6, 3857)) || box_of('b', 0, 0, 1, 1))
    ) v(name, boxes);

SELECT name, (SELECT count(*) FROM crown_layout(graph::crown_graph)) FROM (VALUES
    ('NULL arrays', '(,)'),
    ('NULL elements', '("{NULL,""(a,,,,,,)""}","{NULL,""(,,)""}")'),
    ('two dimensions', '("{{""(a,,,,,,)""},{""(b,,,,,,)""}}","{{""(a,b,1)""}}")'),
    ('extreme numbers', '("{""(a,1e308,,,,,)"",""(b,0,,,,,)"",""(c,5e-324,,,,,)""}",'
                        '"{""(a,b,1.7e308)"",""(b,c,1.7e308)"",""(a,c,5e-324)""}")')) v(name, graph);

-- profits near the ends of float8 trouble no solver
SELECT count(*)
FROM crown_solvers(), unnest('{1.7e308, 5e-324}'::text[]) profit,
     crown_layout('SELECT generate_series(1, 7) AS word, 2 AS width, 1 AS height',
                  format('SELECT a AS word1, b AS word2, %L::float8 AS profit
                          FROM generate_series(1, 7) a, generate_series(1, 7) b', profit), name);

SELECT split_part(error_of(format('SELECT crown_layout((%L, NULL)::crown_graph)', ARRAY[word])), ' | ', 2)
FROM (VALUES
    ((NULL, 1, 1, 1, NULL, NULL, NULL)::crown_word),
    (('a', 1, 'NaN', 1, NULL, NULL, NULL)::crown_word),
    (('a', 1, NULL, NULL, NULL, 1.7e308, NULL)::crown_word),
    (('a', 1, NULL, NULL, NULL, 5e-324, NULL)::crown_word),
    (('a', 1, 1, 1, NULL, NULL, ST_Point('NaN', 0))::crown_word)) v(word);
