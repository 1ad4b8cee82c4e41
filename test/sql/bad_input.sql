\pset format unaligned
\pset tuples_only on
SELECT error_of(format('SELECT crown_layout(%L)', words)) FROM (VALUES
    ('nowhere'),
    (NULL),
    (''),
    ('DELETE FROM words'),
    ('SELECT 1 AS term'),
    ('SELECT 1 AS word, 2 AS "WORD"'),
    ('SELECT NULL AS word'),
    ('SELECT 1 AS word FROM words'),
    ('SELECT 1 AS word, 1 AS width'),
    ('SELECT 1 AS word, 1 AS width, NULL AS height'),
    ('SELECT 1 AS word, 0 AS width, 1 AS height'),
    ('SELECT 1 AS word, 1 AS width, ''inf''::float8 AS height'),
    ('SELECT 1 AS word, 1e200 AS width, 1 AS height'),
    ('SELECT 1 AS word, -1 AS font_size'),
    ('SELECT 1 AS word, -1 AS weight'),
    ('SELECT 1 AS word, ''NaN''::numeric AS weight'),
    ('SELECT 1 AS word, now() AS weight'),
    ('SELECT 1 AS word, ''/etc/passwd'' AS font'),
    ('SELECT 1 AS word, ''serif:file=x'' AS font'),
    ('SELECT repeat(''é'', 1001) AS word'),
    ('SELECT generate_series(1, 1e12) AS word')) v(words);

SELECT error_of(format('SELECT crown_layout(''words'', %L)', profits)) FROM (VALUES
    ('SELECT ''sun'' AS word1'),
    ('SELECT word1, word2, -profit AS profit FROM profits'),
    ('SELECT word1, word2, ''inf''::real AS profit FROM profits')) v(profits);

SELECT error_of(format('SELECT crown_cloud(''some text'', options => %L)', options))
FROM (VALUES
    ('[]'),
    ('{"aspectratio": 2}'),
    ('{"seed": 0.5}'),
    ('{"effort": "high"}'),
    ('{"compactness": 2}'),
    ('{"rotate": 1}'),
    ('{"ranking": "idf"}'),
    ('{"stop_words": [1]}'),
    ('{"max_words": 10001}'),
    ('{"min_font_size": 100}'),
    ('{"language": "klingon"}')) v(options);

SELECT error_of($$SELECT crown_layout('words', solver => 'Auot')$$);
SELECT error_of($$SELECT crown_layout_agg('a', width, 1, NULL, NULL) FROM words$$);
SELECT error_of($$SELECT crown_layout_agg(word, 1, 1, NULL, NULL, 'auto',
                                          jsonb_build_object('seed', weight)) FROM words$$);
SELECT error_of($$SELECT crown_layout('SELECT generate_series(1, 9) AS word', NULL, 'exact')$$);
