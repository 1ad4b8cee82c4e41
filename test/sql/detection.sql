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
