\pset format unaligned
\pset tuples_only on
CREATE FUNCTION pg_temp.laid_out(word text, font text = 'sans-serif') RETURNS crown_box
RETURN (SELECT b FROM crown_layout(format('SELECT %L AS word, %L AS font, 100 AS font_size', word, font)) b);
CREATE FUNCTION pg_temp.count_in(word text, path text, font text = 'sans-serif') RETURNS int
RETURN cardinality(xpath(path, crown_svg(ARRAY[pg_temp.laid_out(word, font)])::xml,
                         '{{s,http://www.w3.org/2000/svg}}'));

-- a line break makes a box higher, and no wider than its longest line
SELECT ST_XMax(two.geom) - ST_XMin(two.geom) = ST_XMax(one.geom) - ST_XMin(one.geom),
       ST_YMax(two.geom) - ST_YMin(two.geom) > 1.8 * (ST_YMax(one.geom) - ST_YMin(one.geom))
FROM pg_temp.laid_out('HHH') one, pg_temp.laid_out(E'I\nHHH') two;

-- the lines are centred, with the first on top
SELECT abs(ST_X(ST_Centroid(ST_Envelope(part.geom))) - ST_X(ST_Centroid(b.geom))) < 0.01,
       ST_XMax(part.geom) - ST_XMin(part.geom) < 45
FROM pg_temp.laid_out(E'I\nW\nI') b, ST_Dump(crown_glyphs(b)) part ORDER BY ST_YMin(part.geom) DESC;

-- all kinds of break are alike, and those at the ends count for nothing
SELECT count(DISTINCT crown_png(ARRAY[box_of(word, 0, 0, 2, 2)], '{"width": 50}'))
FROM unnest(ARRAY[E'a\nb', E'a\r\nb', E'a\rb', U&'a\2028b', E'a\nb\n']) word;

-- pictures in colour, and glyphs in all: a joined sequence is one picture
SELECT name, pg_temp.count_in(given, '//s:image'), pg_temp.count_in(given, '//s:use'),
       ST_IsValid(glyphs) AND ST_Within(glyphs, b.geom)
FROM (VALUES ('family', '👩‍👩‍👧'), ('skin tone', '👍🏽'), ('flags', '🇫🇷🇩🇪'), ('keycap', '1️⃣'),
             ('runner', '🏃‍♀️'), ('heart', '❤️'), ('twice', '😂😂'), ('digits after', '🐝 12'),
             ('sign', '©'), ('as text', U&'\+01F602\FE0E')) v(name, given),
     pg_temp.laid_out(given) b, crown_glyphs(b) glyphs;

-- a font that has emoji of its own keeps them
SELECT pg_temp.count_in('😂', '//s:image', 'Symbola'), pg_temp.count_in('😂', '//s:image', 'Noto Color Emoji');

-- in a PNG, an emoji does not take the word's colour
SELECT word, count(DISTINCT crown_png(ARRAY[box_of(word, 0, 0, 1, 1)], jsonb_build_object('width', 40, 'palette', color)))
FROM unnest('{😂, a}'::text[]) word, unnest('{red, blue}'::text[]) color GROUP BY 1 ORDER BY 1;
SELECT crown_png(ARRAY[box_of('😂', 0, 0, 1, 1)], '{"width": 40}') <> crown_png(ARRAY[box_of(' ', 0, 0, 1, 1)], '{"width": 40}');

-- a glyph is defined once
SELECT pg_temp.count_in('banana', '//s:defs/s:path'), pg_temp.count_in('banana', '//s:use');
SELECT substring(crown_svg(ARRAY[(1, 'a"b''<', 2.5, 3, NULL, NULL, 0, ST_MakeEnvelope(0, 0, 4, 1))::crown_box])
                 FROM 'class="crown-word.*data-weight="[^"]*"');
