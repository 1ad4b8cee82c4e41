-- Posts, subjects, exports, technical terms and names.
\pset format unaligned
\pset tuples_only on

-- handles
SELECT handles, words_of(crown_analyze(
    'RT @sky_air: my bags are lost.@Sky_Air where is my bag? @bags, (@ann''s) @bob@eve RT@bob sky RT-PCR',
    jsonb_build_object('handles', handles)))
FROM unnest(ARRAY[true, false]) handles;

CREATE TEXT SEARCH CONFIGURATION public.posts (COPY = english);
SELECT handles, words_of(crown_analyze('RT @sky_air: lost bags',
    jsonb_build_object('handles', handles, 'language', 'public.posts')))
FROM unnest(ARRAY[true, false]) handles;
DROP TEXT SEARCH CONFIGURATION public.posts;

-- a retweet repeats its original
SELECT words_of(crown_analyze(crown_counts_agg(body), '{"deduplicate": true}'))
FROM unnest(ARRAY['Snow closed every runway in Oslo', 'RT @ann: Snow closed every runway in Oslo',
                  'Ugh RT @bob: RT @ann: Snow closed every runway in Oslo']) body;

SELECT name, words_of(crown_analyze(body)) FROM (VALUES
    ('subjects', E'Re: Fwd: RE: budget\nAW: WG: budget\nTR : RE : budget\nRe[2]:SV:budget [Fw: plan]'),
    ('other scripts', E'回复：预算\nОтв: план'),
    ('no prefixes', 'res::open, a WG meets, re-entry'),
    ('escapes', 'said:\nRefund\r\nlate\tcold \\nsoup \"caf\u00e9\" caf\xc3\xa9 caf\xe9 wine_x000D_bread'),
    ('broken escapes', 'bread\ud83d wine\u0000soup \Uffffffff salt\'),
    ('no escapes', 'C:\new\table docs\notes\index $a \times b$ \ref{bread}'),
    ('cut contractions', 'it didn #39;t fit and wasn #39;t cheap'),
    ('entities', 'quot;slow quot; ferry #39;s we #39;re Tom amp; Eve caf&amp;amp;eacute; aliquot; an amp'),
    ('dots', '.NET and (.NET), ASP.NET, a net...net .network'),
    ('slashes', 'CI/CD, TCP/IP and I/O, the AND/OR N/A SFO/LAX/JFK HTML/CSS bread/wine'),
    ('domains', 'Booking.com''s booking. Booking.com. www.Shop.com Shop.com/cart eve@Shop.com shop.com')
) texts (name, body);

SELECT words_of(crown_analyze('\ud83d\ude02 \U0001f602 \xf0\x9f\x98\x82', '{"emoji": true}'));
SELECT word1, word2 FROM unnest((crown_analyze('cold soup\nstale bread\n cheap wine')).profits) ORDER BY 1, 2;
SELECT numbers, words_of(crown_analyze('12:30 works, 24/7. 9:15pm 1/2 gate:12',
                                       jsonb_build_object('numbers', numbers)))
FROM unnest(ARRAY[true, false]) numbers;

-- names
SELECT name, words_of(crown_analyze(body)) FROM (VALUES
    ('name', 'We meet on Teams. Teams crashed. Our team hates Teams. Both teams lost, and the team left.'),
    ('openings', 'Teams win. Teams lose. The Teams rest. Our team plays.'),
    ('headings', E'Leading Remote Teams\n\nTools for Teams\n\nOur team plays.'),
    ('longer name', 'We toured the United States. We left the United States in a bad state.'),
    ('no noun', 'We met Americans. We like Americans and American food.'),
    ('German', 'Ich frage nicht, denn wir haben viele Fragen und er hat auch neue Fragen.')
) texts (name, body);

CREATE TEMP TABLE notes (id serial, body text);
INSERT INTO notes (body) VALUES ('We meet on Teams.'), ('Our team won.'), ('Teams crashed.'),
    ('Both teams lost.'), ('I hate Teams.'), ('The team left.');
SELECT words_of(crown_analyze(crown_counts_agg(body ORDER BY id))),
       crown_analyze(crown_counts_agg(body ORDER BY id))::text =
           crown_analyze(crown_counts_agg(body ORDER BY id DESC))::text,
       crown_analyze(crown_counts_agg(body))::text =
           (SELECT crown_analyze(crown_merge_agg(counts))::text
            FROM (SELECT crown_counts_agg(body) FROM notes GROUP BY id % 2) parts (counts))
FROM notes;
SELECT words_of(crown_analyze(crown_counts_agg(body, '{"stemming": "stems"}'))) FROM notes;

-- themes and mentions agree with the cloud
SELECT body, label
FROM notes,
     (SELECT crown_themes(crown_counts_agg(body), '{"themes": {"app": ["Teams"], "sport": ["team"]}}') FROM notes) m (model),
     crown_theme_list(model)
WHERE theme = crown_theme_of(body, model) ORDER BY id;
SELECT word, array_agg(id ORDER BY id) FROM notes, crown_mentions(body, '{Teams, team}') GROUP BY 1 ORDER BY 1;
SELECT word, count(*) FROM unnest('{Teams, team}'::text[]) sought,
    crown_mentions('We meet on Teams. Our team hates Teams. Teams crashed.', ARRAY[sought]) GROUP BY 1 ORDER BY 1;
