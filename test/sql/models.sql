-- The type crown_model, and how its functions keep a model from row to row.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

-- A model that is written out by hand, so that this fixes the format and the scores.
CREATE FUNCTION pg_temp.sealed(bytes bytea) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    crc bigint := 4294967295;
BEGIN
    FOR i IN 0 .. 8 * length(bytes) - 1 LOOP
        crc := (crc >> 1) # (((crc # get_bit(bytes, i)) & 1) * 3988292384);
    END LOOP;
    FOR i IN 0 .. 3 LOOP
        bytes := bytes || set_byte('\x00', 0, (~crc >> 8 * i & 255)::int);
    END LOOP;
    RETURN replace(encode(bytes, 'base64'), E'\n', '');
END $$;
CREATE TEMP TABLE parts (place, name, bytes) AS VALUES
    (1, 'version', 'theme\001'::bytea),
    (2, 'options', '\x02046175746f0200000100000000000000'),
    (3, 'themes', '\002'),
    (4, 'pets', '\004Pets\007\000\002\004cats\003dog'),
    (5, 'boats', '\005Boats\005\200\200\002\001\004boat'),  -- needs a score of a half
    (6, 'unknown weight', '\001'),
    (7, 'features', '\003'),
    (8, 'cat', '\003cat\001\001\004cats\001\000\003'),
    (9, 'dog', '\003dog\001\001\005hound\001\000\004'),     -- with a form that no rule gives
    (10, 'boat', '\004boat\001\000\001\001\001');
CREATE FUNCTION pg_temp.model_with(part text, other bytea) RETURNS text
RETURN (SELECT pg_temp.sealed(string_agg(CASE name WHEN part THEN other ELSE bytes END, '' ORDER BY place)) FROM parts);
CREATE TEMP TABLE written AS SELECT pg_temp.model_with(NULL, NULL)::crown_model AS model;

SELECT t.* FROM written, crown_theme_list(model) t;
SELECT body, crown_theme_of(body, model), ARRAY(SELECT round(score::numeric, 2) FROM crown_theme_scores(body, model))
FROM written, unnest(ARRAY['cat', 'Dogs', 'hound', 'cats and dogs', 'cat boat', 'boat red green',
                           'boat red green blue pink', 'zebra']) body;

-- Damage that the checksum does not show
SELECT part, split_part(error_of(format('SELECT %L::crown_model', pg_temp.model_with(part, other))), ' | ', 3)
FROM (VALUES
    ('themes', '\145'::bytea),
    ('pets', '\001\377\007\000\000'),
    ('boats', '\005Boats\005\200\200\004\000'),
    ('features', '\002'),
    ('features', '\004'),
    ('dog', '\003cat\001\000\000'),
    ('dog', '\003dog\001\001\004cats\000'),
    ('boat', '\004boat\000\000\000'),
    ('boat', '\004boat\001\000\001\002\001'),
    ('boat', '\004boat\001\000\002\001\001\001\001')) v(part, other);
SELECT error_of(format('SELECT %L::crown_model', pg_temp.model_with('version', 'theme\002')));

-- Any other damage, and values of another kind
SELECT DISTINCT left(error_of(format('SELECT %L::crown_model', replace(encode(damaged, 'base64'), E'\n', ''))), 5)
FROM written, crown_model_send(model) bytes, generate_series(6, length(bytes) - 1) i,
     unnest(ARRAY[substr(bytes, 1, i), set_byte(bytes, i, get_byte(bytes, i) # 1)]) damaged;
SELECT error_of(format('SELECT %L::crown_model', value))
FROM unnest(ARRAY['', '?', (SELECT crown_counts_agg('cats')::text)]) value;
SELECT error_of(format('SELECT %L::crown_counts', model)) FROM written;

-- Text, bytes and equality
CREATE TEMP TABLE models AS
SELECT id, pg_temp.model_with('boat', ('\004b' || chr(97 + id / 26) || chr(97 + id % 26) || 'k\001\000\001\001\001')::bytea)::crown_model AS model,
       'b' || chr(97 + id / 26) || chr(97 + id % 26) || 'k' AS word
FROM generate_series(26, 65) id;
SELECT bool_and(model::text::crown_model = model), bool_and(crown_model_send(model) = decode(model::text, 'base64'))
FROM models;
SELECT count(*) FILTER (WHERE a.model = b.model), count(*) FILTER (WHERE a.model <> b.model) FROM models a, models b;
SELECT count(*) FROM (SELECT DISTINCT model FROM models, generate_series(1, 3)) s;

-- Each row is read by its own model, though they differ in two bytes and are more than a call keeps.
SELECT count(*), bool_and((crown_theme_of(word, model) IS NOT NULL) = is_own)
FROM (SELECT a.word, b.model, a.id = b.id AS is_own FROM models a, models b ORDER BY md5(a.word || b.word)) s;

-- The same for large models, which are stored apart from their rows, compressed, or in an array.
CREATE TEMP TABLE large (name text, model crown_model, compressed crown_model, list crown_model[]);
ALTER TABLE large ALTER compressed SET STORAGE extended;
INSERT INTO large
SELECT name, model, model, ARRAY[model]
FROM (SELECT name, crown_themes(crown_counts_agg(name || i), '{"themes": 1}') AS model
      FROM unnest('{ant, bee}'::text[]) name, generate_series(1, 2000) i GROUP BY name) s;
SELECT pg_column_size(model) > 8192, pg_column_size(compressed) < pg_column_size(model) FROM large;
SELECT name, body, crown_theme_of(body, model), crown_theme_of(body, compressed), crown_theme_of(body, list[1])
FROM (SELECT * FROM large, unnest('{ant7, bee7}'::text[]) body ORDER BY body, name) s;

-- PL/pgSQL keeps a call for longer than a model.  A long row goes through a file.
CREATE FUNCTION pg_temp.theme_of(body text, model crown_model) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    RETURN crown_theme_of(body, model);
END $$;
SET work_mem = '64kB';
BEGIN;
SELECT pg_temp.theme_of(repeat('cat dog. ', 100000), model), pg_temp.theme_of('boat', model) FROM written;
SELECT pg_temp.theme_of('boat', model) FROM models WHERE id = 26;
COMMIT;
