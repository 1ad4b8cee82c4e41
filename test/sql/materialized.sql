-- Since PostgreSQL 17, a materialized view is filled with a search_path of its own.
\pset format unaligned
\pset tuples_only on

-- An older server is given that path by hand.
CREATE FUNCTION pg_temp.error_in_view(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    outcome text;
BEGIN
    EXECUTE 'CREATE MATERIALIZED VIEW filled AS ' || query || ' WITH NO DATA';
    IF current_setting('server_version_num')::int < 170000 THEN
        PERFORM set_config('search_path', 'pg_catalog, pg_temp', true);
    END IF;
    outcome := public.error_of('REFRESH MATERIALIZED VIEW public.filled');
    RESET search_path;
    DROP MATERIALIZED VIEW filled;
    RETURN outcome;
END $$;

SELECT call, pg_temp.error_in_view('SELECT count(*) FROM ' || call) FROM (VALUES
    ($$crown_layout('words')$$),
    ($$crown_layout('SELECT * FROM words')$$),
    ($$crown_realizable('public.words', 'profits')$$),
    ($$crown_layout('public.words', 'TABLE public.profits')$$),
    ($$crown_layout('words'::regclass, 'profits'::regclass)$$),
    ($$crown_cloud('Cats chase mice.')$$)) v(call);

-- the same hint in a restore, and none for a relation that is simply missing
SET search_path = '';
SELECT public.error_of($$SELECT public.crown_layout('words')$$);
-- nor for a name that has its schema
SELECT source, public.error_of(format('SELECT public.crown_layout(%L)', source)) LIKE '%Write the schema%' FROM (VALUES
    ('public.wrods'), (' "public" . wrods'), ('"a.b"'), ('TABLE public.wrods'), ('SELECT x.word FROM public.words'),
    ('SELECT ''public.wrods''::regclass'), ('SELECT w.word FROM public.words w,profits,public.words')) v(source);
RESET search_path;
SELECT error_of($$SELECT crown_layout('wrods')$$);
