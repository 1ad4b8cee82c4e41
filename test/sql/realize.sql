\pset format unaligned
\pset tuples_only on
CREATE FUNCTION pg_temp.sized(list text) RETURNS text
RETURN format('SELECT * FROM (VALUES %s) v(word, width, height)', list);
CREATE FUNCTION pg_temp.pairs(list text) RETURNS text
RETURN format($$SELECT left(p, 1) AS word1, right(p, 1) AS word2
                FROM string_to_table(%L, ' ') p$$, list);
CREATE FUNCTION pg_temp.links(list text) RETURNS text
RETURN format($$SELECT left(p, 1) AS parent, right(p, 1) AS child, position
                FROM string_to_table(%L, ' ') WITH ORDINALITY t(p, position)$$, list);
CREATE FUNCTION pg_temp.squares(letters text) RETURNS text
RETURN format('SELECT string_to_table(%L, NULL) AS word, 1 AS width, 1 AS height', letters);

-- each method
SELECT r.* FROM (VALUES
    ('', ''), ('ab', ''), ('abc', 'ab bc'), ('abcdef', 'ab bc ca de aa'),
    ('abcdefghi', 'ab ac ad ae af ag ah ai'), ('abcdefghij', 'ab ac ad ae af ag ah ai aj'),
    ('abcd', 'ab ac ad bc bd cd'), ('abcdef', 'ab ac ad ae bc bd be cd ce de ef')) v(w, e),
    crown_realizable(pg_temp.squares(w), pg_temp.pairs(e)) r;
SELECT * FROM crown_realizable(pg_temp.squares('abcd'), pg_temp.pairs('ab ac ad bc bd cd'),
                               '{"min_contact": 0.1}');

-- a and b lie on c: 0.1 + 0.2 = 0.3, and a third and two thirds add up too
SELECT r.* FROM (VALUES (0.1, 0.2, 0.3), (1 / 3.0, 2 / 3.0, 1), (0.1, 0.2, 0.301)) v(a, b, c),
    crown_realizable(
        pg_temp.sized(format($$('a', %s, 1), ('b', %s, 2), ('d', %1$s, 1), ('c', %3$s, 1),
            ('N', 3, 0.1), ('S', 3, 0.1), ('W', 0.1, 3), ('E', 0.1, 3)$$, a, b, c)),
        pg_temp.pairs('ab ac ad db bc cS cW cE aW dW dN bN bE NE ES SW WN')) r;

-- contacts of just min_contact survive rounding too
SELECT bool_and(realizable) FROM unnest(ARRAY[1, 2 / 3.0, 1 / 7.0, pi()]) scale, crown_realizable(
    format('SELECT word, width * %s AS width, height * %1$s AS height FROM (%s) s', scale,
           pg_temp.sized($$('a', 6, 1), ('b', 5, 5), ('c', 1, 5),
                           ('W', 1, 6), ('E', 1, 6), ('S', 8, 1), ('N', 8, 1)$$)),
    pg_temp.pairs('ab ac aW aE aS bc bW bN cE cN WS WN ES EN'), '{"min_contact": 1}');

SELECT count(*) FROM profits, crown_realize('words', 'profits') a, crown_realize('words', 'profits') b
WHERE (a.word, b.word) = (word1, word2) AND ST_Touches(a.geom, b.geom);

-- six squares fill a rectangle; and crown_layout keeps its profit as it shrinks
SELECT box_fill FROM crown_metrics(ARRAY(
    SELECT b FROM crown_realize(pg_temp.squares('abcdef'), NULL, '{"minimize_area": true}') b), NULL);
SELECT min(realized_fraction), max(box_fill) FILTER (WHERE small) > max(box_fill) FILTER (WHERE NOT small)
FROM unnest('{f,t}'::bool[]) small, crown_metrics(ARRAY(SELECT b FROM crown_layout(
    'TABLE words UNION ALL SELECT i::text, 0, i, 1 FROM generate_series(1, 9) i',
    'profits', options => jsonb_build_object('minimize_area', small)) b), 'profits');

-- children in their order, centred; d hangs from both b and c
SELECT word, box2d(geom) FROM crown_hierarchy(
    pg_temp.sized($$('a', 6, 1), ('b', 2, 1), ('c', 2, 1), ('d', 1, 1)$$),
    pg_temp.links('ac ab bd cd ab')) ORDER BY word;

-- each fault has its own message
SELECT r.* FROM (VALUES
    ('abc', 'ab bc cb'),
    ('abc', 'ab'),
    ('abc', 'ab bc ac'),
    ('abcde', 'ab ac ad be de'),
    ('abcdef', 'ab ac bd be bf cf ce')) v(w, e),
    crown_realizable(pg_temp.squares(w), pg_temp.links(e)) r;
SELECT r.* FROM (VALUES ('*'), ('parent, child')) v(columns), crown_realizable(
    pg_temp.sized($$('a', 3, 1), ('b', 1, 1), ('c', 5, 1), ('d', 1, 1)$$),
    format('SELECT %s FROM (%s) l', columns, pg_temp.links('ab ac ad'))) r;

-- measured words get one height for each level, and parents as wide as their children
CREATE TEMP TABLE staff AS SELECT * FROM (VALUES
    (NULL, 'CEO'), ('CEO', 'Sales'), ('CEO', 'Finance'), ('CEO', 'Engineering'), ('CEO', 'Logistics'),
    ('Sales', 'Europe'), ('Sales', 'overseas'), ('Sales', 'Marketing')) v(parent, child);
CREATE TEMP VIEW titles AS SELECT child AS word, 20 AS font_size FROM staff;
CREATE TEMP TABLE chart AS
SELECT *, ST_XMax(geom) - ST_XMin(geom) AS width FROM crown_hierarchy('titles', 'staff');
SELECT parent, string_agg(child, ' ' ORDER BY ST_XMin(c.geom)), count(DISTINCT ST_YMin(c.geom)),
       sum(c.width) = p.width, p.font_size
FROM staff, chart p, chart c WHERE (p.word, c.word) = (parent, child) GROUP BY 1, p.width, p.font_size ORDER BY 1;

-- the lettering keeps its size, in the middle of its box
SELECT bool_and(abs(width_of(crown_glyphs(a)) / width_of(crown_glyphs(b)) - 1) < 1e-6),
       bool_and(abs(ST_XMin(crown_glyphs(a)) + ST_XMax(crown_glyphs(a)) - ST_XMin(a.geom) - ST_XMax(a.geom))
                + abs(ST_YMin(crown_glyphs(a)) + ST_YMax(crown_glyphs(a)) - ST_YMin(a.geom) - ST_YMax(a.geom)) < 0.2)
FROM crown_hierarchy('titles', 'staff') a JOIN crown_layout('titles') b USING (word);

-- with rotate, leaves stand upright if that suits the aspect ratio
SELECT ratio, string_agg(word, ' ' ORDER BY word) FILTER (WHERE angle <> 0)
FROM unnest('{1, 20}'::int[]) ratio,
     crown_hierarchy('titles', 'staff', jsonb_build_object('rotate', true, 'aspect_ratio', ratio))
GROUP BY 1 ORDER BY 1;

-- a given size stays, even if it is then too small
CREATE FUNCTION pg_temp.sales_of(width int) RETURNS text
RETURN format($$SELECT *, CASE word WHEN 'Sales' THEN %s END AS width, CASE word WHEN 'Sales' THEN 7 END AS height
                FROM titles$$, width);
SELECT round(ST_Area(geom)::numeric, 6) FROM crown_hierarchy(pg_temp.sales_of(500), 'staff') WHERE word = 'Sales';
SELECT * FROM crown_realizable(pg_temp.sales_of(1), 'staff');

-- shared children, a path that skips a level, parents that cannot end level, and a crossing in any order
SELECT e, realizable, method, left(reason, 26) FROM (VALUES
    ('abcg', 'ab ag bc gc'), ('abcde', 'ab bc ce ad de'), ('abc', 'ab bc ac'),
    ('abcdefg', 'ab ac ad be ce cf df dg bg')) v(w, e),
    crown_realizable(format('SELECT string_to_table(%L, NULL) AS word', w),
                     format('SELECT parent, child FROM (%s) l', pg_temp.links(e)));

-- a root may have a row with no parent
SELECT count(*) FROM crown_hierarchy(pg_temp.squares('ab'),
    $$SELECT * FROM (VALUES (NULL, 'a'), ('a', 'b')) v(parent, child)$$);

SELECT error_of($$SELECT crown_hierarchy(pg_temp.squares('abc'), pg_temp.links('ab'))$$);
SELECT error_of($$SELECT crown_hierarchy(pg_temp.squares('ab'), pg_temp.links('ax'))$$);
SELECT error_of($$SELECT crown_realize(pg_temp.squares('ab'), pg_temp.pairs('ax'))$$);
SELECT error_of($$SELECT crown_hierarchy('words', 'profits')$$);
SELECT error_of($$SELECT crown_realizable('words', 'words')$$);

-- with no effort, a large tree stays undecided
CREATE TEMP VIEW tree AS SELECT i AS word1, i / 3 AS word2 FROM generate_series(1, 200) i;
CREATE TEMP VIEW nodes AS SELECT generate_series(0, 200) AS word, 1 AS width, 1 AS height;
SELECT realizable IS NULL, method FROM crown_realizable('nodes', 'tree', '{"effort": 0}');
SELECT left(error_of($$SELECT crown_realize('nodes', 'tree', '{"effort": 0}')$$), 58);
