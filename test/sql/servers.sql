-- Every version of PostgreSQL gives the same summaries and layouts, and has to match this
-- one expected file.  So the digests change with the format, the word lists or a solver.
\pset format unaligned
\pset tuples_only on

-- The stemmers of all versions agree on these words.
CREATE TEMP TABLE texts (language, body) AS VALUES
    ('english', 'Cats chase mice. Dogs chase cats. The farmer feeds dogs and cats. Mice eat the farmer''s grain.'),
    ('german', 'Katzen jagen Ratten. Hunde jagen Katzen. Der Bauer sieht den Hund und die Katze im Garten.'),
    ('french', 'Les chats chassent les souris. Le chien chasse le chat. La souris mange du fromage.'),
    ('russian', 'Кошки ловят мышей. Собаки гоняют кошек. Собака видит кошку и мышь.'),
    ('simple', 'red green blue. green blue yellow. blue yellow red. red green.');
CREATE TEMP TABLE summaries AS
SELECT language, crown_counts_agg(body, jsonb_build_object('language', language)) AS counts
FROM texts GROUP BY language;
SELECT language, md5(crown_counts_send(counts)), words_of(crown_analyze(counts)) FROM summaries ORDER BY 1;

-- The sizes are given, so that no font matters.
CREATE TEMP VIEW sized AS
SELECT word, weight, length(word) * weight AS width, weight AS height
FROM summaries, unnest((crown_analyze(counts)).words) WHERE language = 'english';
CREATE TEMP VIEW related AS
SELECT p.* FROM summaries, unnest((crown_analyze(counts)).profits) p WHERE language = 'english';
SELECT name, count(*), left(md5(string_agg(word || geom::text, ' ' ORDER BY word)), 12)
FROM crown_solvers(), crown_layout('TABLE sized ORDER BY weight DESC, word LIMIT 6', 'related', name)
GROUP BY name ORDER BY name;

-- 1.0.0 on PostgreSQL 15 made this of the same text, and stemmed "added" as "ad".  18 stems it as "add".
SELECT words_of(crown_analyze(crown_merge_agg(counts)))
FROM (SELECT 'Y3Jvd24BB2VuZ2xpc2gCAAABAAAAAQIDAmFkAgEBBWFkZGVkAgZwZXBwZXIBAQEGcGVwcGVyAQRzYWx0AQEBBHNhbHQBAgEBAQEAAPAtxME='::crown_counts
      UNION ALL SELECT crown_counts_agg('They added salt. We added pepper.')) s(counts);
