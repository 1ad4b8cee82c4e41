\pset format unaligned
\pset tuples_only on
CREATE FUNCTION pg_temp.colors(clusters int[], options jsonb = '{}') RETURNS text
LANGUAGE sql AS $$
    SELECT string_agg(format('#%s', lpad(to_hex(
        round(part[1]::numeric * 2.55)::int * 65536 + round(part[2]::numeric * 2.55)::int * 256
        + round(part[3]::numeric * 2.55)::int), 6, '0')), ' ')
    FROM (SELECT array_agg((i, 'w', 1, cluster, NULL, NULL, 0,
                            ST_MakeEnvelope(i, 0, i + 1, 1))::crown_box) AS boxes
          FROM unnest(clusters) WITH ORDINALITY c(cluster, i)) cloud,
        regexp_matches(crown_svg(boxes, options || '{"background": "none"}'),
                       'rgb\(([\d.]+)%, ?([\d.]+)%, ?([\d.]+)%\)', 'g') part $$;

-- among topics, a word with none is grey
SELECT pg_temp.colors('{1, NULL, 2}');
SELECT pg_temp.colors('{1, NULL, 2}', '{"palette": ["red", "blue"]}');

-- but not where colours tell nothing, or the word has its own
SELECT pg_temp.colors('{NULL, NULL}');
SELECT pg_temp.colors('{1, NULL}', '{"palette": ["red"]}');
SELECT pg_temp.colors('{1, NULL}', '{"colors": {"w": "blue"}}');
