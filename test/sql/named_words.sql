-- Words that the user names, acronyms, phrases and rankings.
\pset format unaligned
\pset tuples_only on
SELECT name, words_of(crown_analyze(body, options::jsonb)) FROM (VALUES
    ('short', 'Go and R beat C. We go to r&d, R&D and C++ in C''s wake.', '{"keep_words": ["Go", "R", "C"]}'),
    ('breaks', 'ASP.NET, .NET, A/B tests and 401(k) plans', '{"keep_words": ["ASP.NET", ".NET", "A/B", "401(k)"]}'),
    ('phrase', E'The Who play. the who\nrests. Neural networks, a neural  network.',
     '{"keep_words": ["The Who", "neural network"]}'),
    ('longest', 'New York City, New York, York', '{"keep_words": ["New York", "New York City"]}'),
    ('no sentence spanned', E'ice.\n\nCream', '{"keep_words": ["ice cream"]}'),
    ('in an address', 'Rust at https://a.example/Rust/x', '{"keep_words": ["Rust"]}'),
    ('over stop words', 'cats dogs', '{"keep_words": ["cats"], "stop_words": ["cat", "dog"], "min_length": 9}'),
    ('unspaced', '云原生应用。我们学习云原生。', '{"keep_words": ["云原生"]}'),
    ('accents', U&'cr\00E8me br\00FBl\00E9e, CRE\0300ME BR\00DBL\00C9E', '{"keep_words": ["crème brûlée"]}'),
    ('synonyms', 'NYC, nyc, the Big Apple and new york; an apple',
     '{"synonyms": {"NYC": "New York", "Big Apple": "NYC"}}'),
    ('inflected synonym', 'cars, a car and automobiles', '{"synonyms": {"car": "automobile"}}'),
    ('circle', 'cat dog', '{"synonyms": {"cat": "dog", "dog": "cat"}}'),
    ('stopped synonym', 'NYC rain', '{"synonyms": {"NYC": "Gotham"}, "stop_words": ["gotham"]}'),
    ('in a vocabulary', 'R and machine learning, cats', '{"keep_words": ["R", "machine learning"], "vocabulary": ["machine learning", "R"]}'),
    ('acronyms', 'The WHO told US staff that IT is down. Who broke it? Do NOT call.', NULL),
    ('shouting', 'Fine print. IT IS PROVIDED AS IS, WHO CARES. Read: IT IS WHAT IT IS, friend.', NULL),
    ('names', 'It may rain in May. May I stay? May 2020 was dry. Ask Will, who will know.', NULL),
    ('opening names', 'Will Smith acts. May was wet. Will Smith. May 2020 ended.', NULL),
    ('opening verbs', 'May I come in? Will you? Will They stay? May contain nuts.', NULL),
    ('opening acronyms', 'AM radio. CAN bus. Check the CAN bus.', NULL),
    ('stressed verbs', 'I AM happy. CAN you swim? Dogs CAN swim.', NULL),
    ('hyphenated', 'machine learning, Machine-Learning, big-apple',
     '{"keep_words": ["machine learning"], "synonyms": {"Big Apple": "NYC"}}'),
    ('light verbs', 'Land use. They said she used to make and take tea, and got it.', NULL),
    ('stems', 'experience experiments experiment', '{"stemming": "stems"}'),
    ('inflections', 'experience experiments experiment', NULL),
    ('no stemming', 'Cats cats cat', '{"stemming": "none"}'),
    ('label', 'Cats CATS cats, cat cat', NULL),
    ('four words', repeat('Royal Albert Hall concerts. ', 3), '{"phrases": true}'),
    ('six words', repeat('red green blue cyan pink teal. ', 3), '{"phrases": true}'),
    ('two scripts', '猫和狗, le chat et le chien', '{"language": "fr"}')
    ) v(name, body, options);

SELECT error_of($$SELECT crown_analyze('a', '{"keep_words": [" "]}')$$);
SELECT error_of($$SELECT crown_analyze('a', jsonb_build_object('synonyms',
                                            jsonb_build_object('b', repeat('c', 1001))))$$);

-- LexRank, against the power method on the whole matrix of sentences
CREATE TEMP TABLE occurrences AS
SELECT s, 'w' || (s * s * i + i * i) % 17 % (3 + s % 11) AS word
FROM generate_series(1, 30) s, generate_series(1, 5) i;
WITH RECURSIVE
tf AS (SELECT s, word, count(*) AS n FROM occurrences GROUP BY 1, 2),
tfidf AS (SELECT s, word, n * ln(31.0::float8 / count(*) OVER (PARTITION BY word)) AS x FROM tf),
unit AS (SELECT s, word, x / sqrt(sum(x * x) OVER (PARTITION BY s)) AS x FROM tfidf),
cosines AS (SELECT a.s AS a, b.s AS b, sum(a.x * b.x) AS c FROM unit a JOIN unit b USING (word) GROUP BY 1, 2),
moves AS (SELECT a, b, c / sum(c) OVER (PARTITION BY a) AS p FROM cosines),
steps (step, centrality) AS (
    SELECT 0, array_fill(1::float8, '{30}')
    UNION ALL
    SELECT step + 1, ARRAY(SELECT 0.15 + 0.85 * sum(centrality[a] * p) FROM moves GROUP BY b ORDER BY b)
    FROM steps WHERE step < 80),
expected AS (SELECT word, sum(n * centrality[s]) AS weight, sum(n) AS n FROM tf, steps WHERE step = 80 GROUP BY 1)
SELECT count(*), max(abs(found.weight / expected.weight - 1)) < 0.002,
       max(abs(found.weight / n - 1)) > 0.1 AS differs_from_tf
FROM expected JOIN unnest((SELECT (crown_analyze(crown_counts_agg(body), '{"ranking": "lexrank"}')).words
                           FROM (SELECT string_agg(word, ' ') AS body FROM occurrences GROUP BY s) s)) found
USING (word);

-- it does not depend on the order of the rows, and says when sentences are missing
CREATE TEMP VIEW bodies AS SELECT s, string_agg(word, ' ') AS body FROM occurrences GROUP BY s;
\set options '''{"ranking": "lexrank", "vocabulary": ["w0", "w1", "w2"]}'''
SELECT crown_cloud_agg(body, 'random', :options ORDER BY s)::text
     = crown_cloud_agg(body, 'random', :options ORDER BY s DESC)::text FROM bodies;
SELECT words_of(crown_analyze(crown_counts_agg('cats cats dogs', '{"pairs": false}'), '{"ranking": "lexrank"}'));

-- every word of a summary
SELECT t FROM crown_terms((SELECT crown_counts_agg(body) FROM unnest(
    '{Cats chase cats. A cat naps., Cats purr., Cats purr.}'::text[]) body)) t;
