-- Where lines and full stops end a sentence.
\pset format unaligned
\pset tuples_only on

-- Words that share a sentence stand together.  No word of these texts comes twice.
CREATE FUNCTION pg_temp.sentences_of(body text) RETURNS text LANGUAGE sql AS $$
    WITH graph AS (SELECT (crown_analyze(body)).*),
    pair AS (SELECT word1, word2 FROM graph, unnest(profits)
             UNION SELECT word2, word1 FROM graph, unnest(profits)
             UNION SELECT word, word FROM graph, unnest(words))
    SELECT string_agg(sentence, ' | ' ORDER BY place) FROM (
        SELECT DISTINCT string_agg(word2, ' ' ORDER BY strpos(body, word2)) sentence,
               min(strpos(body, word2)) place
        FROM pair GROUP BY word1) sentences $$;

CREATE TEMP TABLE texts (name text, body text);
INSERT INTO texts VALUES
    ('dashes', E'- fresh bread\n- slow service\n- cheap wine'),
    ('bullets', E'Menu:\n  * fresh bread\n  • slow service\n  + cheap wine\n– cold soup'),
    ('numbers', E'1. fresh bread\n2) slow service\n(c) cheap wine\niv. cold soup'),
    ('tasks', E'- [x] bake bread\n- [ ] chill wine'),
    ('wrapped item', E'- the bread that they baked for us in the morning was still\n  warm\n- cheap wine'),
    ('one word', E'apples\noranges\npears'),
    ('short lines', E'fresh bread\nslow service\ncheap wine'),
    ('short lines, stop', E'fresh bread\nslow service\ncheap wine.'),
    ('headlines', E'Storm closes harbour as ferries stay in port\nCouncil votes on school budget after debate\nStriker signs contract with rival club'),
    ('heading', E'# Harbour report\nferries sail daily'),
    ('underlined', E'Harbour report\n======\nFerries sail daily.'),
    ('title', E'Harbour Report\nThe ferries that we have sail daily, and so do all of the other boats.'),
    ('table', E'| bread | fresh |\n|---|---|\n| wine | cheap |'),
    ('tabs', E'bread\tfresh\nwine\tcheap'),
    ('speakers', E'Ann: pizza tonight\nBob Smith: dentist tomorrow\ncarl: trains late'),
    ('long speakers', E'ann: we could have some of that pizza if you are there tonight\nbob: but I have to be at the dentist and will be there tomorrow'),
    ('IRC', E'<ann> pizza tonight\n[09:15] <@bob> dentist tomorrow'),
    ('stamps', E'[1/3/24, 09:15:02] Ann: pizza tonight\n[1/3/24, 09:16:40] Bob: dentist tomorrow'),
    ('lower case', 'great pizza. slow service! cheap wine? cold soup'),
    ('Russian', 'вкусная пицца. дешёвое вино.'),
    ('abbreviations', 'Bring fruit, e.g. pears, nuts etc. and wine. Dogs bark.'),
    ('ellipsis', 'pizza... and wine'),
    ('prose', E'In the autumn, when the river is high and the nights are cold, the\nsalmon swim up to the lake.'),
    ('narrow prose', E'When the river is high and\nthe nights are cold, salmon\nswim up to the lake.'),
    ('very narrow', E'The quick brown fox\njumps over a sleepy\ndog.'),
    ('no full stop', E'When the river is high and the nights are cold, many\nsalmon swim'),
    ('wrap, then name', E'It was in the autumn, when the river is as high as this, that\nAlice crossed it. Dogs bark.'),
    ('wrap, then year', E'There was no bridge over the river until it was built in\n1984. Dogs bark.'),
    ('quoted prose', E'> In the autumn, when the river is as high as it is now, some\n> salmon swim.\nDogs bark'),
    ('HTML', E'<p>salmon\nswim</p><p>dogs bark<br>cats purr</p>'),
    ('subtitles', E'1\n00:00:01,000 --> 00:00:02,000\nsalmon\nswim\n\n2\n00:00:03,000 --> 00:00:04,000\ndogs bark'),
    ('Chinese list', E'苹果\n香蕉\n葡萄');
SELECT name, pg_temp.sentences_of(body) FROM texts;

-- words at the end of a line
CREATE TEMP TABLE wraps (name text, body text);
INSERT INTO wraps VALUES
    ('syllables', E'an exam-\nple, a col-\n  or'),
    ('hyphenated elsewhere', E'Long-term plans are long-\nterm.'),
    ('whole elsewhere', E'a data-\nbase, a database'),
    ('always hyphenated', E'self-\nesteem, self-\nish'),
    ('capitals and digits', E'anti-\nAmerican COVID-\n19 EU-\nwide'),
    ('suspended', E'Die Vor-\nund Nachteile, der Ein-\noder Ausgang'),
    ('suspended in English', E'short-\nor long-term'),
    ('quoted', E'> an exam-\n> ple'),
    ('dash', E'bread -\nwine--\nsoup'),
    ('before an item', E'- grade-\n- wine'),
    ('soft hyphen', U&'exam\00AD\000Aple'),
    ('Chinese', E'我们研究音\n乐历史。音乐很重要。'),
    ('space at the wrap', E'我们研究音 \n乐历史。音乐很重要。'),
    ('single capital', E'E-\nMail U-\nBahn'),
    ('Japanese', E'東京の図書\n館でコンピュー\nターを使う。'),
    ('Thai', E'แมวชอบโรงเรี\nยนและตลาด'),
    ('Korean', E'학교\n음악');
SELECT name, words_of(crown_analyze(body)) FROM wraps;

-- the kind of line end does not matter
SELECT count(*) FROM (TABLE texts UNION ALL TABLE wraps) t, unnest(ARRAY[E'\r\n', E'\r']) line_end
WHERE crown_analyze(body)::text <> crown_analyze(replace(body, E'\n', line_end))::text;
