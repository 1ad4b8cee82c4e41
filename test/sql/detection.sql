\pset format unaligned
\pset tuples_only on

CREATE FUNCTION pg_temp.read(body text, language text DEFAULT 'auto') RETURNS text
RETURN words_of(crown_analyze(body, jsonb_build_object('language', language)));

-- Each row reads as in its language, and that differs from how its rival reads it.
CREATE TEMP TABLE samples (language text, rival text, body text);
INSERT INTO samples VALUES
    ('en', 'de', 'Die Hard'),
    ('en', 'de', 'Man bites dog, war ends'),
    ('en', 'nl', 'Ludwig van Beethoven'),
    ('en', 'es', 'Los Angeles con artist'),
    ('en', 'id', 'Ada package manager'),
    ('en', 'fr', 'La La Land'),
    ('en', 'fr', 'Tour de France winners'),
    ('en', 'fr', 'café au lait, lovely décor'),
    ('en', 'it', 'non stick pan, 2 per box'),
    ('en', 'es', 'del items[y]'),
    ('en', 'sv', 'var men = list.map(f)'),
    ('en', 'es', 'Los Angeles weather'),
    ('en', 'nl', 'Van rental'),
    ('en', 'de', 'die cast toys'),
    ('en', 'id', 'Dan likes pizza'),
    ('de', 'en', 'Die Lehrer(innen) lernen.'),
    ('de', 'en', 'Die WHO warnt. Das MIT forscht mit Geld. Die UN tagt.'),
    ('de', 'en', 'Die UN tagt.'),
    ('nl', 'en', 'Koffie met melk'),
    ('es', 'en', 'La ONU advierte.'),
    ('de', 'en', 'Das Essen war sehr gut'),
    ('de', 'nl', 'Die Ware ist nicht angekommen'),
    ('nl', 'de', 'Het pakket is niet aangekomen'),
    ('fr', 'en', 'Livraison très rapide'),
    ('fr', 'ca', 'Le colis est arrivé en retard'),
    ('es', 'pt', 'El paquete llegó muy tarde'),
    ('es', 'ca', 'La comida estaba fría y sin sal'),
    ('pt', 'es', 'O pacote não chegou ainda'),
    ('ca', 'es', 'El paquet no ha arribat amb els altres'),
    ('it', 'es', 'Il pacco non è ancora arrivato'),
    ('da', 'no', 'Jeg fik noget af pakken efter en uge'),
    ('no', 'da', 'Jeg fikk noe av pakken etter en uke'),
    ('sv', 'no', 'Jag fick inte paketet och är arg'),
    ('cs', 'sk', 'Balík ještě nepřišel, protože jsem nebyl doma'),
    ('sk', 'cs', 'Balík ešte neprišiel, pretože som nebol doma'),
    ('pl', 'en', 'paczka juz jest, ale sie spoznila'),
    ('hr', 'sr', 'Tko je uvijek ovdje prije podne'),
    ('sr', 'hr', 'Ko je uvek ovde pre podne'),
    ('tr', 'en', 'Kargo çok hızlı geldi'),
    ('id', 'en', 'Barangnya sudah sampai dengan cepat'),
    ('fi', 'et', 'Paketti ei ole vielä tullut'),
    ('ru', 'uk', 'Посылка ещё не пришла, это плохо'),
    ('uk', 'ru', 'Посилка ще не прийшла, і це погано'),
    ('bg', 'ru', 'Пратката още не е дошла, това е лошо'),
    ('sr', 'ru', 'Пакет још није стигао'),
    ('hi', 'ne', 'यह किताब बहुत अच्छी है'),
    ('ne', 'hi', 'यो किताब धेरै राम्रो छ'),
    ('ar', 'fa', 'هذا الكتاب جميل في رأيي'),
    ('fa', 'ar', 'این کتاب برای من خوب است'),
    ('ur', 'fa', 'یہ کتاب بہت اچھی ہے'),
    ('zh', 'ja', '我们都喜欢这本书'),
    ('ja', 'zh', 'この本はとても面白いです');
SELECT count(*) FROM samples;
SELECT language, body, pg_temp.read(body), pg_temp.read(body, language) FROM samples
WHERE pg_temp.read(body) IS DISTINCT FROM pg_temp.read(body, language)
   OR pg_temp.read(body) IS NOT DISTINCT FROM pg_temp.read(body, rival);

-- Each script has its own vote, in which the words of the others have no part.
SELECT pg_temp.read('Это книга, которую я читал: the name of the rose');
SELECT pg_temp.read('Це книга, яку він читав: der Name und die Rose');
SELECT pg_temp.read('我们都喜欢这本书，因为它是我们的朋友 war games');

-- A quotation does not turn a text, in either direction.
SELECT pg_temp.read('It was the war that they had to end, and for this you are in debt: c''est la vie.');
SELECT pg_temp.read('Der Film war gut, aber die Musik ist nicht von ihm, sondern aus "Lord of the Rings".');

-- A row's neighbours and their order change nothing.
SELECT words_of(crown_analyze(crown_counts_agg(body ORDER BY body))) =
       words_of(crown_analyze(crown_counts_agg(body ORDER BY body DESC))) FROM samples;
SELECT words_of(crown_analyze(crown_counts_agg(body)))
FROM unnest(ARRAY['Die Suppe war nicht gut', 'Old soldiers die in the war']) body;

-- A row with no clear sign follows its corpus.
CREATE FUNCTION pg_temp.read_all(bodies text[], options jsonb DEFAULT '{}') RETURNS text
RETURN (SELECT words_of(crown_analyze(crown_counts_agg(body, options))) FROM unnest(bodies) body);
CREATE TEMP TABLE corpora AS VALUES
    ('de', ARRAY['Das Haus ist nicht groß und sehr alt', 'Der Hund war nicht mit dem Kind im Haus',
                 'Hunde, ab', 'Kinder da', 'so Hunde, ja']),
    ('fr', ARRAY['Le colis est arrivé dans la nuit', 'Nous avons une eau qui est pure',
                 'colis, de', 'Eau du robinet', 'nuits, puis']),
    ('uk', ARRAY['Це книга, яку він читав', 'книга, треба', 'книгу читав']),
    ('en', ARRAY['The boxes of the ship were late', 'boxes', 'El Paso boxes', 'late ships']);
ALTER TABLE corpora RENAME column1 TO language;
ALTER TABLE corpora RENAME column2 TO bodies;
SELECT language, pg_temp.read_all(bodies),
       pg_temp.read_all(bodies) = pg_temp.read_all(bodies, jsonb_build_object('language', language))
FROM corpora;

-- Alone it is English.
SELECT pg_temp.read('Hunde, ab');

-- The same from sums, from a sample, and from stored rows that merge in any order.
SELECT language, pg_temp.read_all(bodies) = pg_temp.read_all(bodies, '{"pairs": false}'),
       pg_temp.read_all(bodies) = pg_temp.read_all(bodies, '{"sample": 1000}'),
       pg_temp.read_all(bodies) = (
           SELECT words_of(crown_analyze(crown_merge_agg(part::text::crown_counts ORDER BY body DESC)))
           FROM unnest(bodies) body, LATERAL (SELECT crown_counts_agg(b) FROM (SELECT body) one (b)) s (part))
FROM corpora;

-- A large tally is read only in part.  Forms that are light in the guessed language add up.
WITH rows (body) AS (
    SELECT 'Das ist nicht der ' || translate(md5(i::text), '0123456789', 'ghijklmnop') || ' und auch kein Wort'
    FROM generate_series(1, 9000) i, generate_series(1, 3)
    UNION ALL SELECT unnest(ARRAY['Hund', 'Hunde', 'Hundes', 'Hunden', 'Hund', 'Hunde, ab']))
SELECT words_of(crown_analyze(crown_counts_agg(body), '{"max_words": 2}')),
       words_of(crown_analyze(crown_counts_agg(body, '{"sample": 1000}'), '{"max_words": 2}'))
FROM rows;

-- The lists of the options hold for a row that follows.
SELECT pg_temp.read_all(bodies, '{"keep_words": ["ab"], "stop_words": ["Hund"]}')
FROM corpora WHERE language = 'de';

-- A language that has clear rows of its own keeps the unclear ones that look like it.
SELECT pg_temp.read_all(bodies || ARRAY['The old soldiers of the war', 'Die Hard'])
FROM corpora WHERE language = 'de';

-- A label is the commonest spelling of all rows, decided or not.
SELECT pg_temp.read_all(ARRAY['the Apple of the Apple', 'Apple', 'Apple', 'the apple, the apple, the apple']);

-- So is a sentence the same in both.
SELECT words_of(crown_analyze(crown_counts_agg(body), '{"deduplicate": true}'))
FROM unnest(ARRAY['Red ships carry green tea.', 'Red ships carry green tea. That is the end of it.']) body;

-- One notice for prose in a language with no file (Welsh, Georgian), and none for the rest.
CREATE FUNCTION pg_temp.count_copies(body text, options jsonb DEFAULT '{}') RETURNS boolean
RETURN (SELECT crown_counts_agg(body, options) IS NOT NULL FROM generate_series(1, 20));
SELECT pg_temp.count_copies('Roedd y bwyd yn dda iawn ond roedd y gwasanaeth yn araf iawn heddiw');
SELECT pg_temp.count_copies('საჭმელი ძალიან გემრიელი იყო'), pg_temp.count_copies('ეს წიგნი ძალიან კარგია');
SELECT pg_temp.count_copies('საჭმელი ძალიან გემრიელი იყო', '{"language": "simple"}');
SELECT bool_and(pg_temp.count_copies(body)) FROM unnest(ARRAY[
    'Storm Damage Closes Coastal Rail Line Until Early Spring',
    'Police questioning witnesses following violent city centre robbery',
    'python django orm sql json docker nginx redis',
    'Python, django, orm, sql, json, docker, nginx, redis',
    'Foo bar = ctx.get(key); bar.init(buf, len, flags); ret = bar.run(argc, argv);',
    '@united ugh flight delayed again lol smh #fail gonna miss dinner',
    'Paketti ei ole vielä tullut vaikka tilasin sen jo viime viikolla']) body;
