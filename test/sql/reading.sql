-- Text as people store it.
\pset format unaligned
\pset tuples_only on
SELECT name, words_of(crown_analyze(body, options::jsonb)) FROM (VALUES
    ('stop list', 'One would also say that cats would also purr.', NULL),
    ('own stop words', 'Running runners RUN; Cats nap.', '{"stop_words": ["runs", "CAT"]}'),
    ('possessives', U&'The cat''s, the cat\2019s and the cats'' bowl.', NULL),
    ('contractions', U&'We''ll, don\2019t, can''t, I''m, they\2019ve, Jane''ll; O''Brien', NULL),
    ('French', U&'L''homme, l\2019homme qu''il voit aujourd''hui, dit-il.', '{"language": "french"}'),
    ('Italian', 'L''amore dell''arte, un''arte.', '{"language": "italian"}'),
    ('Turkish', 'IŞIK ışık ışık', '{"language": "turkish"}'),
    ('hyphens', U&'A well-known, well\2011known e-mail -- email, email. COVID-19', NULL),
    ('accents', U&'caf\00E9 cafe\0301 caf&eacute; caf&#233;', NULL),
    ('invisible', U&'\FEFFhy\00ADphen hyphen\00A0\FB01sh fish&nbsp;fish', NULL),
    ('line ends', E'exam-\r\nple example exam-\n  ple', NULL),
    ('addresses', 'Read https://a.example/b-c?d=ee, (www.example.org) ann@mail.example example.com', NULL),
    ('markup', '<p class="big lead">Tom &amp; <b>Jerry</b>&hellip;</p><script>var a;</script>'
               '<!-- hidden --><style>body {}</style> cheese < milk', NULL),
    ('hashtags', '#MachineLearning #machinelearning, #big_data #the #1 learning', NULL),
    ('no numbers', 'In 1999, 3.14 and B52', NULL),
    ('numbers', 'In 1999, 3.14 and B52', '{"numbers": true}'),
    ('short forms', 'The U.S. and the US told us, e.g. today.', NULL),
    ('Chinese', '我们的猫喜欢音乐。音乐和猫。', NULL),
    ('Japanese', '東京の猫は音楽が好きです。', NULL),
    ('Thai', 'แมวและสุนัขของเมือง', NULL),
    ('stopped twice', 'US troops, uses seconds', '{"stop_words": ["us", "use", "second"]}'),
    ('entities', 'Erdo&#287;an c&oelig;ur &#1052;&#x438;&#1088; didn&#146;t &#99999999999;', NULL),
    ('short URLs', 'Read bbc.co.uk/news/world t.co/abc ![x](data:image/png;base64,AAAA) cats/dogs', NULL),
    ('attributes', '<img alt="1 > 0" src="a.png"><script>a</script ><p>dogs</p><script>b</script>', NULL),
    ('no tag', 'price<limit then buy apples, count>zero', NULL),
    ('real hyphens', E'mother-in-\nlaw при-\nмер', NULL),
    ('names', 'AT&T, C++ and C#, the U.S. and the U.S.''s cats&dogs love it.Great', NULL),
    ('Turkish suffixes', 'Türkiye Türkiye''nin Türkiye''de', '{"language": "turkish"}'),
    ('no elision', 'D''Angelo', '{"language": "german"}'),
    ('verb endings', 'ファイルがありません。指定してください。', NULL),
    ('data', repeat('x', 8500) || ' short', NULL),
    ('too long', repeat('x', 1001) || ' short', NULL),
    ('phrases', 'New York grows. I love New York. New York sleeps. New ideas.', '{"phrases": true}'),
    ('no phrase', 'Ha ha ha ha. Salt, pepper. Salt, pepper. Salt and pepper.', '{"phrases": true}'),
    ('vocabulary', 'Cats chase mice. Dogs chase cats.', '{"vocabulary": ["cat", "DOG"]}')
    ) v(name, body, options);

-- where sentences end
SELECT name, profits_of(crown_analyze(body)) FROM (VALUES
    ('full stop', 'Cats purr. Dogs bark.'),
    ('quotes', '"Cats purr!" Dogs bark.'),
    ('title', 'Ask Dr. Smith. Dogs bark.'),
    ('initial', U&'Ask J.\00A0Smith.'),
    ('wrapped', E'Cats do what they have to, and\r\npurr.\r\n\r\nDogs do what they have to, and\nbark.'),
    ('blocks', '<li>Cats <i>purr</i></li><li>Dogs bark</li>'),
    ('Chinese', '猫音乐。狗电影。')) v(name, body);

-- a part keeps only the sentences without its phrase
SELECT profits_of(crown_analyze('New York grows. New York grows. New York. New ideas.',
                                '{"phrases": true, "vocabulary": ["New York", "new", "ideas"]}'));
SELECT profits_of(crown_analyze('New York, rain. New York. New York. New, ideas.', '{"phrases": true}'));

-- cats is in 3 of 4 sentences, dogs in 2, mice in 1
SELECT similarity, profits_of(crown_analyze('Cats, dogs. Cats, dogs. Cats, mice. Birds.',
                                            jsonb_build_object('similarity', similarity)))
FROM unnest('{jaccard, npmi}'::text[]) similarity;

-- with no punctuation, near words are related and far ones are not
SELECT count(*) > 1000, max(abs(substr(word1, 2)::int - substr(word2, 2)::int)) < 40
FROM unnest((SELECT (crown_analyze(string_agg('w' || i, ' '), '{"max_words": 500}')).profits
             FROM generate_series(1, 500) i));

-- the user's own configuration
CREATE TEXT SEARCH DICTIONARY synonyms (TEMPLATE = synonym, SYNONYMS = synonym_sample);
CREATE TEXT SEARCH CONFIGURATION own (COPY = english);
ALTER TEXT SEARCH CONFIGURATION own ALTER MAPPING FOR asciiword WITH synonyms, english_stem;
SELECT words_of(crown_analyze('Postgres, also Postgres and pgsql', '{"language": "public.own"}'));
SELECT left(error_of($$SELECT crown_analyze('text', '{"language": "own"}')$$), 30);
