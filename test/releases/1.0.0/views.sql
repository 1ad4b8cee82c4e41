-- A view on each function and aggregate that came with this release.
CREATE TABLE sky AS SELECT * FROM (VALUES ('sun', 3, 1), ('moon', 2, 1)) v(word, width, height);
CREATE TABLE orbit AS SELECT 'sun' AS word1, 'moon' AS word2, 'sun' AS parent, 'moon' AS child;

CREATE VIEW on_1_0_0 AS
WITH texts (body, shape) AS (VALUES ('Cats chase mice.', ST_MakeEnvelope(0, 0, 9, 6))),
inputs AS (SELECT body, crown_analyze(body) AS graph, ARRAY(SELECT b FROM crown_cloud(body) b) AS boxes FROM texts),
counts AS (SELECT crown_counts_agg(body) AS plain, crown_counts_agg(body, '{}') AS with_options FROM texts)
SELECT ARRAY(SELECT b FROM crown_layout('public.sky', 'public.orbit') b)::text AS result
UNION ALL SELECT crown_layout('sky'::regclass)::text
UNION ALL SELECT crown_layout(graph)::text FROM inputs
UNION ALL SELECT concat(crown_layout_agg(body, 3, 1, NULL, NULL), crown_layout_agg(body, 3, 1, NULL, NULL, 'random'),
                        crown_layout_agg(body, 3, 1, NULL, NULL, 'auto', '{}'),
                        crown_layout_agg(body, 3, 1, NULL, NULL, 'auto', '{}', shape)) FROM texts
UNION ALL SELECT concat(crown_cloud_agg(body), crown_cloud_agg(body, 'random'), crown_cloud_agg(body, 'auto', '{}'),
                        crown_cloud_agg(body, 'auto', '{}', shape)) FROM texts
UNION ALL SELECT concat(crown_analyze(crown_merge_agg(plain)), crown_counts_send(crown_merge_agg(with_options))) FROM counts
UNION ALL SELECT crown_realize('public.sky', 'public.orbit')::text
UNION ALL SELECT crown_hierarchy('public.sky', 'public.orbit')::text
UNION ALL SELECT crown_realizable('public.sky', 'public.orbit')::text
UNION ALL SELECT md5(concat(crown_png(boxes), crown_svg(boxes), crown_pdf(boxes), crown_glyphs(boxes[1]))) FROM inputs
UNION ALL SELECT crown_contacts(boxes)::text FROM inputs
UNION ALL SELECT concat(crown_metrics(boxes, (graph).profits),
                        crown_metrics(boxes, 'SELECT ''Cats'' AS word1, ''mice'' AS word2')) FROM inputs
UNION ALL SELECT concat(crown_version(), EXISTS (SELECT FROM crown_solvers()), EXISTS (SELECT FROM crown_options()),
                        EXISTS (SELECT FROM crown_fonts()));
