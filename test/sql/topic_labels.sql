\pset format unaligned
\pset null -
CREATE FUNCTION pg_temp.box(word text, weight float8, cluster int, x int, size float8 = NULL)
RETURNS crown_box
RETURN (NULL, word, weight, cluster, NULL, size, 0, ST_MakeEnvelope(x, 0, x + 1, 1))::crown_box;

-- a word counts once; ties go by font size, then by bytes; NULL is not 0, and comes last
SELECT cluster, label, words, ST_XMin(geom), ST_XMax(geom) FROM crown_topics(ARRAY[
    pg_temp.box('lost', 1, NULL, 0), NULL,
    pg_temp.box('star', 2, 7, 1), pg_temp.box('sun', 9, 7, 2), pg_temp.box('sun', 8, 7, 3),
    pg_temp.box('dust', NULL, 7, 4), pg_temp.box('moon', 2, 7, 5),
    pg_temp.box('ebb', NULL, 0, 6, 10), pg_temp.box('sea', NULL, 0, 7, 20)]);

SELECT count(*) FROM crown_topics(NULL);
SELECT count(*) FROM crown_topics('{}');

SET search_path = '';
SELECT label FROM public.crown_topics(ARRAY[pg_temp.box('sun', 1, 1, 0)]);
RESET search_path;
