\pset format unaligned
\pset tuples_only on
-- stems join inflections, and the commonest spelling is shown
SELECT words_of(crown_analyze('Running runs. The runner RUNS, and runs. Economies, economy, economy.'));

-- cats is in 3 sentences, dogs in 2, mice in 1
CREATE TEMP VIEW pets AS
SELECT 'Cats and dogs. Cats and dogs and cats! Cats or mice? Birds.'::text AS body;
SELECT words_of(graph), profits_of(graph) FROM pets, crown_analyze(body) graph;
SELECT words_of(crown_analyze(body, '{"max_words": 2}')) FROM pets;
SELECT words_of(crown_analyze(body, '{"min_length": 5}')) FROM pets;
SELECT words_of(crown_analyze(body, '{"language": "simple"}')) FROM pets;
SELECT words_of(crown_analyze('Die Häuser und das Haus. Ein Haus.', '{"language": "german"}'));

SELECT (SELECT array_agg(b)::text FROM crown_cloud(body) b)
     = (SELECT array_agg(b)::text FROM crown_layout(crown_analyze(body)) b) FROM pets;

SELECT count(*) FROM crown_cloud(NULL);
SELECT count(*) FROM crown_cloud('');
SELECT count(*) FROM crown_cloud('It is what it is.');
SELECT crown_analyze(NULL::text) IS NULL, crown_analyze('');

-- LSA relates car and automobile, which share no sentence
SELECT similarity, profits_of(crown_analyze(
    'Car engine. Automobile engine. Car engine. Automobile engine. Apple pear.',
    jsonb_build_object('similarity', similarity)))
FROM unnest('{cosine, lsa}'::text[]) similarity;

-- a graph with many profits is, byte for byte, the value that PostgreSQL would form
SELECT cardinality((g).profits), record_image_eq(g, g::text::crown_graph)
FROM (SELECT crown_analyze(string_agg(repeat('x', i) || 'q', ' ')) AS g FROM generate_series(1, 35) i) s;
