-- A view on each function that came with this release.
CREATE TABLE notes AS
SELECT i % 2 AS label, i % 2 AS frame, CASE i % 2 WHEN 0 THEN 'Cats chase mice.' ELSE 'Dogs chase cats.' END AS body,
       ST_Point(i % 2, 0) AS geom
FROM generate_series(1, 40) i;

CREATE VIEW on_1_1_0 AS
WITH counts AS (SELECT crown_counts_agg(body) FILTER (WHERE label = 0) AS part, crown_counts_agg(body) AS whole FROM notes)
SELECT crown_terms(whole)::text AS result FROM counts
UNION ALL SELECT concat(crown_keywords(part, whole), part = whole, part <> whole, part < whole, part <= whole,
                        part > whole, part >= whole) FROM counts
UNION ALL SELECT crown_compare('public.notes')::text
UNION ALL SELECT crown_series('public.notes')::text
UNION ALL SELECT crown_tag_map('public.notes')::text
UNION ALL SELECT crown_topics(crown_cloud_agg(body))::text FROM notes
UNION ALL SELECT md5(crown_picture('SELECT geom, label FROM public.notes'));
