\pset format unaligned
CREATE TEMP VIEW drawn AS SELECT ARRAY[
    box_of('sun', 0, 0, 2, 1), box_of('moon', 2, 0, 4, 1), box_of('star', 1.5, 1, 2, 2),
    box_of('sea', 5, 0, 6, 2), box_of('wave', 5, 1, 6, 2)] AS boxes;

SELECT word1, word2, kind, ST_AsText(geom) FROM drawn, crown_contacts(boxes) ORDER BY 1, 2;

-- 4 + 3 + 2 of 14; the overlap of sea and wave is no contact
\x on
SELECT m.* FROM drawn, crown_metrics(boxes, 'profits') m;
\x off
SELECT realized_profit, contacts
FROM drawn, crown_metrics(boxes, 'profits', '{"min_contact": 1}');
SELECT realized_profit, total_profit
FROM drawn, crown_metrics(boxes, '{"(moon,sun,2)", "(sun,sea,1)"}'::crown_profit[]);
SELECT total_profit, realized_fraction, contacts FROM drawn, crown_metrics(boxes, NULL);
SELECT * FROM crown_metrics('{}', 'profits');

SELECT name, max_words FROM crown_solvers();
SELECT crown_version() = extversion FROM pg_extension WHERE extname = 'crown';

-- giving every option its listed default changes nothing
SELECT (SELECT crown_svg(array_agg(b), o) FROM crown_cloud('Red fish. Blue fish.', NULL, o) b)
     = (SELECT crown_svg(array_agg(b)) FROM crown_cloud('Red fish. Blue fish.') b)
FROM (SELECT jsonb_object_agg(name, default_value) AS o FROM crown_options()) defaults;
