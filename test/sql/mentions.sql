-- From a word back to the rows.
\pset format unaligned
\pset tuples_only on

-- each mention as its word and the characters that substr() finds
CREATE FUNCTION found(body text, words text[], options jsonb DEFAULT '{}') RETURNS text
RETURN (SELECT string_agg(word || '=' || replace(substr(body, start, length), E'\n', '\n'), ', ')
        FROM crown_mentions(body, words, options));

SELECT * FROM crown_mentions('The batteries died. I love it! 2 days later (a new Battery), it works.', '{battery}');
SELECT crown_mentions('Größe: 😀 cats', '{cat}');

-- forms and languages
SELECT found(body, words::text[]) FROM (VALUES
    ('The cat''s mice chased a mouse and two cats.', '{cats,MOUSE}'),
    ('Die Kinder spielen mit dem Kind und den Kindern im Haus.', '{Kinder}'),
    ('Sie war 84 Jahre alt.', '{Jahren}'),
    ('L''homme et les hommes sont dans la maison.', '{homme}'),
    ('Our team met the Teams of the US, who told us so.', '{Teams,US}'),
    ('In May you may see the IT staff fix it.', '{May,IT}'),
    ('AIDS patients got first aid.', '{AIDS,aids}'),
    ('I use C++ and C#, e-mail and email. #cats', '{C++,email,#cats}'),
    ('我喜欢音乐，他也喜欢音乐和电影。', '{音乐}'),
    ('Học sinh đi học ở trường và các học sinh rất vui.', '{học sinh,học}'),
    ('Học sinh đi học ở trường và các học sinh rất vui.', '{học}')) v(body, words);

-- markup
SELECT found(body, '{water,café,example,fish,音乐}') FROM (VALUES
    ('<p class="water">Cold <b>W</b>ater, <i>water</i><!-- water --></p>'),
    ('A caf&eacute;, &quot;caf&#233;&quot;, caf&amp;eacute; and 12/water&amp;fish'),
    (U&'The (cafe\0301) and the cafe\0301/water, a \FB01sh, wa\00ADter'),
    ('**W**ater, _water_, [b]fish[/b] and [water](http://water.example/fish)'),
    (E'Content-Transfer-Encoding: quoted-printable\n\nThe caf=C3=A9 has wa=\nter=2C fish'),
    (E'This is an exam-\nple of a word that is cut.'),
    (E'我们大家每天晚上都非常喜欢在家里一起听音\n乐。')) v(body);

-- options
SELECT found(body, words::text[], options::jsonb) FROM (VALUES
    ('Colours, a color and New  York''s NYC.', '{color,NYC}', '{"synonyms": {"colour": "color", "NYC": "New York"}}'),
    ('We saw <b>The</b> Who at a caf&eacute; in .NET.', '{The Who,café,.NET}', '{"keep_words": ["The Who", ".NET"]}'),
    ('Cats and dogs', '{cat,dog}', '{"stop_words": ["cats"]}'),
    ('Cats and dogs', '{cat,dog}', '{"vocabulary": ["cats"]}'),
    ('Cats and a cat', '{cat}', '{"stemming": "none"}'),
    ('Connected connections', '{connect}', '{"stemming": "stems"}'),
    ('In 1999, Windows 95 and windows', '{1999,windows 95}', '{}'),
    ('In 1999, Windows 95 and windows', '{1999,windows 95}', '{"numbers": true}')) v(body, words, options);

CREATE TEXT SEARCH DICTIONARY mention_parts (TEMPLATE = ispell, DictFile = ispell_sample, AffFile = ispell_sample);
CREATE TEXT SEARCH CONFIGURATION mention_parts (COPY = english);
ALTER TEXT SEARCH CONFIGURATION mention_parts ALTER MAPPING FOR asciiword WITH mention_parts, english_stem;
SELECT m.* FROM crown_mentions('Two <b>B</b>ooks. Footballklubber run! A caf&eacute;. 猫喜欢音乐。Yes',
    '{book,ball,running,café,音乐}', '{"language": "public.mention_parts"}') m;
SELECT found('Use 3.HEAD, not a head.', '{3.HEAD}', '{"language": "public.mention_parts"}');
DROP TEXT SEARCH CONFIGURATION mention_parts;
DROP TEXT SEARCH DICTIONARY mention_parts;

-- with phrases a word counts once: for the longest phrase, and then for the first given
SELECT found('Credit card fees. My card, credit. A credit of cards.', words::text[], options::jsonb) FROM (VALUES
    ('{card,credit cards}', '{}'),
    ('{card,credit cards}', '{"phrases": true}'),
    ('{card fee,credit card,credit}', '{"phrases": true}'),
    ('{credit card,card fee,credit}', '{"phrases": true}'),
    ('{credit card,credit card fee}', '{"phrases": true}')) v(words, options);

-- odd arguments
SELECT coalesce(found(body, words::text[], options::jsonb), 'none') FROM (VALUES
    (NULL, '{cat}', '{}'),
    ('cats', NULL, '{}'),
    ('cats', '{cat}', NULL),
    ('', '{cat}', '{}'),
    ('cats', '{}', '{}'),
    ('cats', '{NULL,""," ",...}', '{}'),
    ('cats', '{cat,cat,NULL,CATS}', '{}'),
    ('cats and dogs', '{{cat},{dog}}', '{}'),
    ('The doe does that to the cat.', '{the,does,the cat}', '{}')) v(body, words, options);
SELECT * FROM crown_mentions('cats', '{cat}', '{"language": "klingon"}');
SELECT * FROM crown_mentions('cats', '{cat}', '{"phrase": true}');

-- sentences
SELECT sentence FROM (VALUES
    (E'Dogs.\n\n1999 was the cat''s year, by 50%. "Cats, e.g. mine, nap." Dogs'),
    ('<h1>Dogs</h1><p>A <b>cat</b> naps</p><p>Dogs</p>'),
    ('I like it.Cats nap.Dogs bark')) v(body),
    (VALUES ('{}'::jsonb), ('{"keep_words": ["R"]}')) o(options), crown_mentions(body, '{cat}', options);
SELECT length(sentence) BETWEEN 300 AND 1003, sentence LIKE '%cat%'
FROM unnest('{"a ",é,音,"dog "}'::text[]) filler,
     crown_mentions(repeat(filler, 550) || ' cat ' || repeat(filler, 550), '{cat}');

-- a row of many batches, whose sentences and phrases span them
SELECT count(*), count(DISTINCT start), min(substr(body, start, length)), max(substr(body, start, length)),
       min(sentence), max(sentence)
FROM repeat('Thé old <i>r</i>ed cats nap. ', 4200) body,
     (VALUES ('{"phrases": true}'::jsonb), ('{"keep_words": ["R"]}')) o(options),
     crown_mentions(body, '{red cat}', options)
GROUP BY options;

-- words that change from row to row, in each way that a plan can pass them
CREATE TABLE sought AS SELECT * FROM (VALUES (1, '{cat}'::text[]), (2, '{dog}'), (3, '{dog}'), (4, '{cat}')) v(id, words);
SELECT string_agg(word || start, ' ' ORDER BY id) FROM sought, crown_mentions('cats, dogs', words);
SELECT string_agg(word || start, ' ' ORDER BY id)
FROM sought s, crown_mentions('cats, dogs', (SELECT words FROM sought WHERE id = s.id));
SELECT string_agg((SELECT word || start FROM crown_mentions('cats, dogs', (SELECT words FROM sought WHERE id = s.id))),
                  ' ' ORDER BY id) FROM sought s;
SELECT string_agg(word || start, ' ' ORDER BY id)
FROM sought, crown_mentions(repeat(' ', id) || 'dogs', (SELECT words FROM sought WHERE id = 2));
UPDATE sought SET words = words || ARRAY(SELECT md5(i::text) FROM generate_series(1, 2000) i);
SELECT string_agg(word || start, ' ' ORDER BY id) FROM sought, crown_mentions('cats, dogs', words);

-- the mentions of each word of a summary add up to its count
CREATE TABLE notes (body text);
INSERT INTO notes VALUES
    ('New York has red cats. The red cat''s in New York City.'), ('New York City has new <b>cat</b>s in York.'),
    ('Red cats chase mice in New York City, and a mouse is red.'), ('Die Kinder und das Kind sind nicht im Haus.'),
    ('我喜欢音乐，他也喜欢音乐和电影。'), ('Học sinh đi học ở trường và các học sinh rất vui.');
SELECT options, count(*), count(*) FILTER (WHERE count = (
           SELECT count(*) FROM notes, crown_mentions(body, words, options) m WHERE m.word = t.word))
FROM unnest('{"{}","{\"phrases\": true}","{\"synonyms\": {\"mouse\": \"cat\"}}"}'::jsonb[]) options,
     LATERAL (SELECT crown_counts_agg(body, options) AS counts FROM notes) c,
     LATERAL (SELECT ARRAY(SELECT word FROM crown_terms(counts)) AS words) w, crown_terms(counts) t
GROUP BY options ORDER BY options::text;

DROP TABLE sought, notes;
DROP FUNCTION found;
