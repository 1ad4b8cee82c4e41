CREATE FUNCTION pg_temp.counted(body text, options jsonb DEFAULT '{}') RETURNS text
LANGUAGE sql AS $$
    SELECT string_agg(word || ':' || weight, ', ' ORDER BY word COLLATE "C")
    FROM unnest((crown_analyze(body, '{"negation": true}' || options)).words)
$$;
\pset format unaligned
\pset tuples_only on

-- what a negator bears on
SELECT body, pg_temp.counted(body, jsonb_build_object('language', language)) FROM (VALUES
    ('en', 'Not clean. It wasn’t very clean. NOT AT ALL CLEAN. It was clean.'),
    ('en', 'It is not working. It doesn''t work, dont work, never worked and no longer works.'),
    ('en', 'No refund came, and we left without a refund.'),
    ('en', 'Not only cheap but sturdy. It isn''t just pretty. No wonder. I can''t wait.'),
    ('en', 'I did not like it. I like tea.'),
    ('en', 'It was not, sadly. It is not. Clean rooms. I could not but laugh. No I paid.'),
    ('en', 'Not particularly helpful, not pretty at all, and it doesn''t look good.'),
    ('en', 'Neither clean nor quiet. Hardly usable. Not @united.'),
    ('de', 'Der Kaffee schmeckt mir gar nicht. Nicht besonders frisch, keine Crema.'),
    ('de', 'Nicht nur billig, sondern gut. Ich kenne den Laden nicht. Passt nicht in die Mühle.'),
    ('de', 'Der Lift funktioniert nicht richtig. Das ist nicht richtig. Ich mag den Duft nicht.'),
    ('en', 'It didn t fit. I do n''t care.'),
    ('nl', 'Helaas werkt de lift niet. Het werkt niet. Maar dit past niet.'),
    ('nl', 'De kamer was niet erg schoon. Geen ontbijt. De lift werkt niet. Niet alleen duur.'),
    ('fr', 'Ce n''était pas très propre. La douche ne fonctionne plus. Je n''aime pas le lit.'),
    ('fr', 'Il ne coûte que dix euros. Plus grand. Pas seulement beau. Aucun bruit, pas de wifi.'),
    ('es', 'No estaba muy limpio ni ordenado. Sin embargo, nunca funciona. No solo barato.'),
    ('it', 'Non era affatto pulita. Non funziona mai. Non solo bella. Senza colazione.'),
    ('pt', 'Não estava muito limpo. Nunca funciona no quarto. Não só barato. Sem toalhas.'),
    ('sv', 'Rummet var inte särskilt rent. Hissen fungerar inte.'),
    ('da', 'Værelset var ikke særlig rent. Elevatoren virker ikke.'),
    ('no', 'Rommet var ikke spesielt rent. Heisen virker ikke.'),
    ('pl', 'Pokój nie był zbyt czysty. Nie tylko tani.'),
    ('ru', 'Номер не очень чистый. Не только дешёвый.')) cases (language, body);

-- with the other options
CREATE TEXT SEARCH CONFIGURATION public.negation_english (COPY = english);
CREATE TEXT SEARCH CONFIGURATION public.negation_german (COPY = german);
CREATE TEXT SEARCH CONFIGURATION public.negation_french (COPY = french);
SELECT options, pg_temp.counted('It wasn''t very clean. Not spotless. Clean beds. No hot water. '
                                'There is no hot water. Not cleaned.', options)
FROM unnest(ARRAY[
    '{"negation": false}', '{"phrases": true}', '{"stop_words": ["clean"]}',
    '{"stop_words": ["not clean"]}', '{"vocabulary": ["clean"]}', '{"vocabulary": ["not clean"]}',
    '{"vocabulary": ["no hot water"], "phrases": true}', '{"keep_words": ["hot water"]}',
    '{"synonyms": {"spotless": "clean"}}', '{"synonyms": {"not clean": "dirty"}}',
    '{"stemming": "none"}', '{"stemming": "stems"}', '{"min_length": 4}',
    '{"language": "public.negation_english"}']::jsonb[]) options;
SELECT pg_temp.counted('Es war nicht sehr sauber. Schmeckt mir nicht. Sauber.',
                       '{"language": "public.negation_german"}');
SELECT pg_temp.counted('Ce n''était pas propre. Je n''aime pas le lit.',
                       '{"language": "public.negation_french"}');

-- a long row is read in parts, and no negator is cut from its word
SELECT pg_temp.counted(repeat('It was not very clean, sir ', 20000));

-- stored and merged summaries
CREATE TEMP TABLE stays AS
SELECT i, (ARRAY['The lift is not working.', 'The lift doesn''t work.', 'The pool works.'])[1 + i % 3] AS body
FROM generate_series(1, 30) i;
SELECT options, string_agg(word || ':' || weight, ', ' ORDER BY word)
FROM unnest(ARRAY['{}', '{"pairs": false}', '{"language": "public.negation_english"}']::jsonb[]) options,
     LATERAL (SELECT crown_merge_agg(part::text::crown_counts) AS counts
              FROM (SELECT crown_counts_agg(body, options || '{"negation": true}') AS part
                    FROM stays GROUP BY i % 4) parts) merged,
     unnest((crown_analyze(counts)).words)
GROUP BY options ORDER BY options;

-- short rows are negated as their corpus would, whichever language each is taken for
CREATE TEMP TABLE short_rows (language, body) AS VALUES
    ('es', 'El hotel es muy bonito, pero los baños y las camas son para una noche.'),
    ('es', 'No lo merece'), ('es', 'no justifica nada'), ('es', 'sin ritmo'), ('es', 'No hay'),
    ('es', 'Nunca me ha gustado'), ('es', 'No hubo progreso'),
    ('pt', 'O hotel é muito bonito, mas os quartos e as camas são para uma noite.'),
    ('pt', 'Nunca funciona'), ('pt', 'Barulho no quarto'), ('pt', 'Sem toalhas'),
    ('it', 'La camera è molto bella, ma il bagno e gli armadi sono della nonna.'),
    ('it', 'Non funziona'), ('it', 'Non lo consiglio'),
    ('de', 'Der Kaffee ist sehr gut, und die Bohnen sind auch für den Automaten.'),
    ('de', 'kein Espresso'), ('de', 'noch Crema'), ('de', 'nie geliefert');
SELECT language, string_agg(word, ', ' ORDER BY word COLLATE "C") FILTER (WHERE word ~ ' '),
       array_agg(word ORDER BY word) = ARRAY(SELECT word FROM crown_terms(named) ORDER BY word)
FROM (SELECT language, crown_counts_agg(body, '{"negation": true}') AS found,
             crown_counts_agg(body, jsonb_build_object('negation', true, 'language', language)) AS named
      FROM short_rows GROUP BY language) summaries, crown_terms(found)
GROUP BY language, named ORDER BY language;
SELECT word, substr(body, start, length)
FROM short_rows, crown_mentions(body, ARRAY['no merece', 'sin ritmo', 'non funziona', 'quarto'],
                                '{"negation": true}')
WHERE length(body) < 30 ORDER BY word;

-- a mention reaches from the negator to its word
SELECT language, word, substr(body, start, length)
FROM (VALUES ('The bed wasn''t very clean. The bath was clean. It is not working.')) rows (body),
     unnest(ARRAY['en', 'public.negation_english']) language,
     crown_mentions(body, ARRAY['not clean', 'clean', 'doesn''t work', 'work'],
                    jsonb_build_object('negation', true, 'language', language));
SELECT word, start, length
FROM crown_mentions('Der Kaffee schmeckt mir nicht.', ARRAY['nicht schmeckt', 'schmeckt nicht'],
                    '{"negation": true}');

-- themes
SELECT label
FROM (SELECT crown_themes(crown_counts_agg(body, '{"negation": true}'),
                          '{"themes": {"Broken": ["not working"], "Fine": ["works"]}}')
      FROM stays) m (model),
     crown_theme_list(model), unnest(ARRAY['It never worked.', 'It worked.']) WITH ORDINALITY rows (body, place)
WHERE theme = crown_theme_of(body, model) ORDER BY place;

-- one notice for each statement
SELECT count(pg_temp.counted('Huone ei ollut siisti ' || i, '{"language": "fi"}')) FROM generate_series(1, 3) i;
SELECT count(counts) FROM (SELECT crown_counts_agg(body, '{"negation": true, "language": "simple"}')
                           FROM stays GROUP BY i) s (counts);

DROP TEXT SEARCH CONFIGURATION negation_english, negation_german, negation_french;
