-- The column "cluster", the notice about "weight", and the sizes that weights give.
\pset format unaligned
\pset tuples_only on

CREATE FUNCTION pg_temp.topics(words text) RETURNS text
RETURN (SELECT string_agg(word || ':' || coalesce(cluster::text, '-'), ' ' ORDER BY word)
        FROM crown_layout(words, options => '{"effort": 0.02}'));
CREATE FUNCTION pg_temp.topics_of(list text) RETURNS text
RETURN pg_temp.topics(format(
    'SELECT chr(96 + n::int) AS word, cluster FROM unnest(%s) WITH ORDINALITY u(cluster, n)', list));

-- numbered in the order of the values, of which equal ones are one topic
CREATE TYPE pg_temp.level AS ENUM ('low', 'high');
CREATE DOMAIN pg_temp.code AS varchar(5);
SELECT list, pg_temp.topics_of(list) FROM (VALUES
    ($$'{10,9,10,-1,NULL}'::int[]$$),
    ($$'{1.00,0.5,1.0,1}'::numeric[]$$),
    ($$'{NaN,0,-0}'::float8[]$$),
    ($$'{b,a,"",B,a}'::text[]$$),
    ($$'{y,x,y}'::pg_temp.code[]$$),
    ($$'{high,low,high}'::pg_temp.level[]$$),
    ($$'{1 day,1 hour,24 hours}'::interval[]$$),
    ($$'{y,x,y}'::name[]$$),
    ($$'{2,1,2.0}'::jsonb[]$$),
    ($$'{NULL,NULL}'::int[]$$)) v(list);
SELECT pg_temp.topics('SELECT word, ARRAY[length(word)] AS cluster FROM words');
SELECT pg_temp.topics('SELECT word, ROW(length(word), weight > 3) AS "Cluster" FROM words');

-- long values, stored out of line
CREATE TEMP TABLE long AS SELECT word, repeat(left(word, 1), 1000000) AS cluster FROM words;
SELECT pg_temp.topics('long');

-- more rows than one fetch has
SELECT count(*), bool_and(cluster = 7 - word::int % 7)
FROM crown_layout('SELECT i AS word, 1 AS width, 1 AS height, (-i % 7)::numeric AS cluster
                   FROM generate_series(1, 2500) i', solver => 'list');

-- required contacts
CREATE TEMP VIEW labelled AS SELECT *, nullif(left(word, 1), 'w') AS cluster FROM words;
SELECT word, cluster FROM crown_realize('labelled', 'SELECT * FROM profits WHERE profit = 4');
SELECT word, cluster
FROM crown_hierarchy('SELECT * FROM labelled WHERE weight > 3', $$SELECT 'sun' AS parent, 'moon' AS child$$);

-- words without a topic are drawn, and boxes keep their topics when laid out again
CREATE TEMP TABLE laid AS SELECT * FROM crown_layout('labelled', 'profits');
SELECT length(crown_svg(array_agg(b))) > 0 FROM crown_layout('labelled') b;
SELECT pg_temp.topics('laid');

-- a column that cannot be read does not fail the call
SELECT pg_temp.topics($$SELECT word, '{}'::json AS cluster FROM words$$);
SELECT pg_temp.topics($$SELECT word, 1 AS cluster, 2 AS cluster FROM words$$);
CREATE ROLE regress_crown_columns;
GRANT SELECT (word, weight, width, height) ON labelled TO regress_crown_columns;
SET ROLE regress_crown_columns;
SELECT pg_temp.topics('labelled');
RESET ROLE;
DROP OWNED BY regress_crown_columns;
DROP ROLE regress_crown_columns;

-- one notice for a weight under another name
CREATE TEMP TABLE counted AS SELECT 1 AS id, 'sun' AS word, 3 AS "Times Seen";
SELECT count(*) FROM crown_layout('counted');
SELECT count(*) FROM crown_layout('counted'::regclass);
SELECT count(*) FROM crown_layout($$SELECT * FROM ts_stat('SELECT ''a:1,2 b:3''::tsvector')$$);
SELECT count(*) FROM crown_realize('TABLE counted', NULL);

-- and none for keys, for what crown reads, or where sizes are given
SELECT count(*) FROM unnest(ARRAY['1 AS id, 2 AS doc_id', '1 AS cluster', '''x'' AS count',
                                  '1 AS count, 2 AS weight', '1 AS count, 9 AS font_size',
                                  '1 AS count, 2 AS width, 1 AS height']) columns,
                     crown_layout('SELECT 5 AS word, ' || columns);

-- sizes from 10 to 100
SELECT weights, options,
       (SELECT string_agg(round(font_size::numeric, 1)::text, ' ' ORDER BY word)
        FROM crown_layout(
            format('SELECT n AS word, weight FROM unnest(%L::float8[]) WITH ORDINALITY u(weight, n)', weights),
            solver => 'list', options => options::jsonb || '{"min_font_size": 10, "max_font_size": 100}'))
FROM (VALUES
    ('{100,101,102}', '{}'),
    ('{100,101,102}', '{"scaling": "area"}'),
    ('{100,25,0,NULL}', '{"scaling": "area"}'),
    ('{100,25,5}', '{"scaling": "linear"}'),
    ('{99,9,0}', '{"scaling": "log"}'),
    ('{7,7}', '{}'),
    ('{7,7}', '{"scaling": "linear"}'),
    ('{0,NULL}', '{"scaling": "log"}'),
    ('{1e308,50,20}', '{"scaling": "linear", "max_weight": 100}'),
    ('{400,100,25,0}', '{"max_weight": 100}'),
    ('{25}', '{"max_weight": 100}')) v(weights, options);
SELECT error_of($$SELECT crown_layout('words', options => '{"max_weight": 0}')$$);
SELECT error_of($$SELECT crown_layout('words', options => '{"scaling": "sqrt"}')$$);
