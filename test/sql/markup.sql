-- Markup is no word, and cuts none.
\pset format unaligned
\pset tuples_only on
CREATE TEMP TABLE texts (name text, body text);
INSERT INTO texts VALUES
    ('inline tags', '<b>W</b>ater, wa<wbr>ter, <span class="a">wat</span><span>er</span>, wa<!-- x -->ter'),
    ('other tags', 'bread<br>wine<td>soup</td><td>salt</td>rice<img src="a.png">tea'),
    ('menu', '<a href="/">Shop</a><a href="/b">Garden</a>'),
    ('tag over lines', E'<font\n face="Arial"\n size=2>bread</font>'),
    ('escaped twice', '&lt;p&gt;bread&lt;br /&gt;&amp;quot;wine&amp;quot;&lt;/p&gt; salt &lt; rice, AT&amp;T'),
    ('raised', 'the 10<sup>th</sup> loaf<sup>a</sup>'),
    ('mentions', '<@U024BE7LH> bread <#C024BE7LR|general>'),
    ('BBCode', '[b]W[/b]ater [url=http://a.example]bread[/url] [img]wine.png[/img] [code of honour]'),
    ('links', '[guide](docs/setup.md "Tooltip text") ![chart](img/a_(b).png) [map](#anchor)'),
    ('badge', '[![build](img/badge.svg)](actions/runs)'),
    ('references', E'[guide][setup]\n\n[setup]: docs/setup.md "Tooltip"'),
    ('emphasis', '**W**ater _water_ __water__ *water* ~~water~~ `water` snake_case'),
    ('fence', E'```python\nbread\n```'),
    ('colours', E'\x1B[1;31mE\x1B[0mrror \x1B[38;5;208merror\x1B[m\x1B[K \x1B(Berror'),
    ('spelled colours', '\033[31merror\033[0m \x1b[1merror ^[[32merror [0;31merror[0m'),
    ('terminal link', E'\x1B]8;;file:///tmp/notes\x1B\\bread\x1B]8;;\x1B\\ \x1B]0;window title\x07wine'),
    ('SRT', E'1\n00:00:01,000 --> 00:00:02,500 X1:40 X2:600\n{\\an8}<i>bread</i>\n\n2\n00:00:03,000 --> 00:00:04,000\nwine\n'),
    ('WebVTT', E'WEBVTT - Film\nKind: captions\nLanguage: en\n\nSTYLE\n::cue { color: red }\n\nNOTE check timing\n\n'
               'intro\n00:01.000 --> 00:02.000 line:0 align:start\n<v Roger>bread<00:01.500><c.yellow> wine</c>\n'),
    ('WhatsApp', E'1/3/24, 9:15 PM - Eve: bread\n1/3/24, 9:16 p.m. - Eve: <Media omitted>\n'
                 '[01.03.24, 21:17:03] Eve: wine <This message was edited>'),
    ('narrow space', U&'[3/1/24, 9:15:02\202FPM] Eve: bread\000A\200E[3/1/24, 9:15:09\202FPM] Eve: \200Eimage omitted'),
    ('other chats', E'Eve — Today at 9:15 PM\nbread\nBob [10:02 AM]\nwine\n[Mon Mar 4 09:15:02 UTC 2024] soup'),
    ('logs', E'2024-03-01T09:15:02Z bread\nMar  1 09:15:02 wine\n2024-03-01 09:15:02,123 soup'),
    ('no time', 'The PM left at 9:15PM. In 2019 PM Jones won.'),
    ('emoji codes', 'bread :tada::+1: <a:dance:1234567890> wine:thumbs_up: :woman-running::skin-tone-2: std::vector::size'),
    ('keys', 'bread 3f786850e387550fdab836ed7e6dc881de23001b dGhlIHF1aWNrIGJyb3duIGZveA== internationalization'),
    ('long names', 'getNameOfTheFooBarBaz getNameOfTheFooBarBaz. (getNameOfTheFooBarBaz) setUtf8ToBase64AsInt32Array'),
    ('keys of letters', 'bread dGhlIHNvdXAgaXMgaGVyZSBh dGhlIHNvdXAgaXMgaGVyZSBh, dGhlIHNvdXAgaXMgaGVyZSBh.'),
    ('MIME', E'MIME-Version: 1.0\nContent-Type: multipart/mixed;\n\tboundary="frontier"\n\n'
             'This is a multi-part message in MIME format.\n--frontier\nContent-Type: text/plain\n\nbread\n'
             '--frontier\nContent-Transfer-Encoding: base64\n\n'
             'PGh0bWw+CiAgPGhlYWQ+CiAgPC9oZWFkPgogIDxib2R5PgogICAgPHA+VGhpcyBpcyB0aGUg\nYm9keQ==\n--frontier--'),
    ('headers', E'From: Eve <eve@a.example>\nTo: Bob\nSubject: wine =?UTF-8?B?Y2Fmw6k=?=\nDate: Mon, 4 Mar 2024\n\nbread'),
    ('subject first', E'Subject: wine\nFrom: eve@a.example\n\nbread'),
    ('no headers', E'From: London\nTo: Paris'),
    ('signature', E'-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA1\n\nbread\n-----BEGIN PGP SIGNATURE-----\n'
                  'Version: GnuPG\n\niD8DBQE9\n-----END PGP SIGNATURE-----'),
    ('uuencoded', E'bread\nbegin 644 cat.txt\n#0V%T\n`\nend\nwine'),
    ('quoted-printable', E'caf=C3=A9 caf=E9 deliv=\nery=20\nbread=2C didn=E2=80=99t <font size=3D2>wine</fo=\nnt>'),
    ('encoded tags', E'=3CP=3E=3CFONT face=3D=22Ari=\nal=22=3EW=3C=2FFONT=3Eater=2E 1 =3C 2 bread'),
    ('POD', E'=head1 Bread\n\n=over 4\n\n=item B<wine>\n\n=back\n\n=cut'),
    ('reST', E'.. _label:\n\n.. note:: bread :py:func:`wine` :ref:`soup`\n\n.. code-block:: python'),
    ('not encoded', 'width=20 lang=DE'),
    ('Weibo', '#天气#音乐 电影#北京#历史'),
    ('hashtags', '#cats#dogs'),
    ('codes after words', 'party:tada: launch:rocket::fire: ERROR:root: stop'),
    ('inclusive', 'Les étudiant·e·s et un étudiant, les acteur·rice·s et un acteur'),
    ('very', '天气很好，城市很大'),
    ('suspended', E'de land-\nen tuinbouw is niet van ons'),
    ('not suspended', E'a gold-\nen ring was stol-\nen there'),
    ('gender', 'Die Lehrer*innen und Lehrer:innen, Lehrer_innen und Lehrer/-innen oder Lehrer(innen)'),
    ('no emoji', 'bread😂wine');
SELECT name, words_of(crown_analyze(body)) FROM texts;

-- the kind of line end does not matter
SELECT count(*) FROM texts
WHERE crown_analyze(body)::text <> crown_analyze(replace(body, E'\n', E'\r\n'))::text;

SELECT words_of(crown_analyze('bread😂😂wine 👩‍👩‍👧 👍🏽 🇫🇷🇩🇪 ❤️ ❤ 1️⃣ 音乐😂', '{"emoji": true}'));

-- nor does a configuration, or a named word
SELECT words_of(crown_analyze('<b>W</b>ater [bread](wine.md) :tada:', options::jsonb))
FROM unnest(ARRAY['{"language": "simple"}', '{"keep_words": ["water"]}']) options;
