SET client_min_messages = warning;
CREATE EXTENSION crown CASCADE;

CREATE TABLE words (word text, weight float8, width float8, height float8);
INSERT INTO words VALUES
    ('sun', 5, 3, 1), ('moon', 4, 2.4, 0.8), ('star', 3, 2, 0.7),
    ('sea', 2, 1.1, 0.6), ('wave', 1, 1.3, 0.3);
CREATE TABLE profits (word1 text, word2 text, profit float8);
INSERT INTO profits VALUES
    ('sun', 'moon', 4), ('moon', 'star', 3), ('sun', 'star', 2),
    ('sea', 'wave', 4), ('moon', 'sea', 1);

-- What a statement's error tells a user.
CREATE FUNCTION error_of(statement text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    detail text;
    hint text;
BEGIN
    EXECUTE statement;
    RETURN 'no error';
EXCEPTION WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT;
    RETURN concat_ws(' | ', SQLSTATE, SQLERRM, nullif(detail, ''), nullif(hint, ''));
END $$;

-- Counted by PostGIS, not by crown.
CREATE FUNCTION overlaps_in(boxes crown_box[]) RETURNS bigint LANGUAGE sql AS $$
    SELECT count(*) FROM unnest(boxes) a, unnest(boxes) b
    WHERE a.id < b.id AND a.geom && b.geom AND ST_Relate(a.geom, b.geom, 'T********') $$;

CREATE FUNCTION width_of(geometry) RETURNS float8 RETURN ST_XMax($1) - ST_XMin($1);
CREATE FUNCTION height_of(geometry) RETURNS float8 RETURN ST_YMax($1) - ST_YMin($1);

CREATE FUNCTION box_of(word text, x1 float8, y1 float8, x2 float8, y2 float8)
RETURNS crown_box
RETURN (NULL, word, NULL, NULL, NULL, NULL, NULL, ST_MakeEnvelope(x1, y1, x2, y2))::crown_box;

CREATE FUNCTION words_of(graph crown_graph) RETURNS text LANGUAGE sql AS $$
    SELECT coalesce(string_agg(word || ':' || round(weight::numeric, 2)::float8, ' '), '-')
    FROM unnest(graph.words) $$;

CREATE FUNCTION profits_of(graph crown_graph) RETURNS text LANGUAGE sql AS $$
    SELECT coalesce(
        string_agg(word1 || '~' || word2 || ':' || round(profit::numeric, 2)::float8, ' '), '-')
    FROM unnest(graph.profits) $$;

CREATE FUNCTION words_in(language text, body text) RETURNS text
RETURN words_of(crown_analyze(body, jsonb_build_object('language', language)));

-- Each group is the forms of one word.  Shows those that do not count as one.
CREATE FUNCTION split_in(language text, groups text) RETURNS text LANGUAGE sql AS $$
    SELECT coalesce(string_agg(found, ', '), 'all join')
    FROM regexp_split_to_table(groups, ',\s*') forms, words_in(language, forms) found
    WHERE found !~ ('^\S+:' || cardinality(string_to_array(forms, ' ')) || '$') $$;

-- Each group is different words.  Shows those of which some are joined or lost.
CREATE FUNCTION merged_in(language text, groups text) RETURNS text LANGUAGE sql AS $$
    SELECT coalesce(string_agg(found, ', '), 'all apart')
    FROM regexp_split_to_table(groups, ',\s*') forms, words_in(language, forms) found
    WHERE found !~ ('^(\S+:1 ?){' || cardinality(string_to_array(forms, ' ')) || '}$') $$;
