\pset format unaligned
\pset tuples_only on
SELECT setseed(0.375);

-- Three months share 60 words.  Refunds rise in the second, where a rare word bursts, and parcels end in the third.
CREATE TEMP TABLE tickets AS
SELECT date '2026-01-01' + i % 3 * 31 AS frame, 1 + i % 4 AS votes,
       (SELECT string_agg('w' || floor(60 * random()), ' ') FROM generate_series(1, 8) WHERE i > 0)
       || CASE WHEN random() < (ARRAY[0.1, 0.4, 0.4])[1 + i % 3] THEN (ARRAY[' refund', ' refunds'])[1 + i % 5 / 4] ELSE '' END
       || CASE WHEN i % 3 < 2 AND i % 40 < 3 THEN ' parcel' ELSE '' END
       || CASE WHEN i % 150 = 1 THEN ' outage' WHEN i = 2 THEN ' typo' ELSE '' END AS body
FROM generate_series(1, 3000) i;
\set few '''{"max_words": 20}'''
CREATE TEMP TABLE trends AS SELECT * FROM crown_trends('tickets', :few);
SELECT word, frame, count, round(score::numeric) FROM trends WHERE word NOT LIKE 'w%' ORDER BY word, frame;

-- Each word is in each frame, with every word of the series among them, and few others have a score beyond 2.
SELECT count(*) = 3 * count(DISTINCT word), count(*) = count(DISTINCT (frame, word)),
       avg((abs(score) > 2)::int) FILTER (WHERE word LIKE 'w%') < 0.1 FROM trends;
SELECT count(*), count(share), bool_and(share = (box).weight)
FROM crown_series('tickets', :few) s LEFT JOIN trends t ON (t.frame, t.word) = (s.frame, (s.box).word);

-- A rise is the keyword's weight against the frame before, and a fall that of the reverse.
WITH counts AS (SELECT frame::text, crown_counts_agg(body) AS counts FROM tickets GROUP BY 1),
steps AS (SELECT frame, counts, lag(counts) OVER (ORDER BY frame::date) AS before FROM counts)
SELECT count(*) = (SELECT count(score) FROM trends WHERE count > 0 OR score < 0), max(abs(sign * weight - score)) < 1e-9
FROM steps, LATERAL (VALUES (1, crown_keywords(counts, before)), (-1, crown_keywords(before, counts))) v(sign, graph),
     unnest((graph).words) k JOIN trends t ON t.word = k.word
WHERE t.frame = steps.frame;

-- Summaries give the same, and the unit of weights changes only the counts.
SELECT ARRAY(SELECT crown_trends('SELECT frame, crown_counts_agg(body) FROM tickets GROUP BY 1, votes', :few))::text =
       ARRAY(SELECT crown_trends('SELECT * FROM tickets ORDER BY body', :few))::text;
SELECT bool_and(b.count = 1000 * a.count), max(abs(a.score - b.score)) < 1e-9
FROM crown_trends('SELECT frame, body, votes AS row_weight FROM tickets') a
FULL JOIN crown_trends('SELECT frame, body, 1000 * votes AS row_weight FROM tickets') b USING (frame, word);

-- With rows dealt at random, no rare word is added and no score is high.
SELECT count(*) FILTER (WHERE word IN ('outage', 'typo')), max(abs(score)) < 3.5
FROM crown_trends('SELECT ascii(md5(body)) % 3 AS frame, body FROM tickets', :few);
SELECT count(*) FROM crown_trends('tickets', '{"max_words": 20, "min_rows": 50}') WHERE word = 'outage';

-- A frame with no word has no scores, nor has the next.
SELECT * FROM crown_trends($$SELECT * FROM (VALUES (1, 'cats'), (2, 'the'), (3, 'cats'), (4, 'cats'), (NULL, 'dogs')) v(frame, body)$$);
SELECT count(*) FROM crown_trends('SELECT * FROM tickets WHERE false');
SELECT error_of($$SELECT crown_trends('SELECT body FROM tickets')$$);
SELECT error_of($$SELECT crown_trends('SELECT i AS frame, ''cats'' AS body FROM generate_series(1, 1001) i')$$);
SELECT error_of($$SELECT crown_trends('SELECT i % 1000 AS frame, ''w'' || i AS body FROM generate_series(1, 10001) i')$$);
