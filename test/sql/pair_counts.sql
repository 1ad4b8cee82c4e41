-- The graph is that of a plain count over all pairs, which SQL does here without crown.
\pset format unaligned
\pset tuples_only on
SELECT setseed(0.5);

-- Common and rare words in two letter cases.  The last corpora repeat words, sentences and documents most.
CREATE TABLE corpora (corpus, documents, longest, words) AS
VALUES (1, 1, 30, 20), (2, 40, 40, 300), (3, 1500, 12, 2000), (4, 300, 3, 6), (5, 200, 1, 3);
CREATE TABLE tokens AS
SELECT corpus, document, sentence, place,
       'w' || floor(words * random() ^ 3) AS word, random() < 0.2 AS is_upper
FROM corpora, generate_series(1, documents) document,
     generate_series(1, 1 + (document + corpus) % 4) sentence,
     generate_series(1, 1 + abs(hashint4(document * 10 + sentence)) % longest) place;
CREATE TABLE texts AS
SELECT corpus, document, string_agg(body, E'\n\n' ORDER BY sentence) AS body
FROM (SELECT corpus, document, sentence,
             string_agg(CASE WHEN is_upper THEN upper(word) ELSE word END, ' ' ORDER BY place) AS body
      FROM tokens GROUP BY 1, 2, 3) s
GROUP BY 1, 2;

CREATE TABLE plain_totals AS
SELECT corpus, count(DISTINCT document)::float8 AS all_documents,
       count(DISTINCT (document, sentence))::float8 AS all_sentences
FROM tokens GROUP BY 1;
CREATE TABLE plain_terms AS
SELECT corpus, word, count(*), count(DISTINCT (document, sentence)) AS sentences,
       count(DISTINCT document) AS documents
FROM tokens GROUP BY 1, 2;
CREATE TABLE plain_pairs AS
WITH members AS (SELECT DISTINCT corpus, document, sentence, word FROM tokens)
SELECT corpus, a.word AS word1, b.word AS word2, count(*)::float8 AS together
FROM members a JOIN members b USING (corpus, document, sentence)
WHERE a.word < b.word GROUP BY 1, 2, 3;
ANALYZE plain_totals, plain_terms, plain_pairs;

-- Numbers are rounded for the last bit of a logarithm.
CREATE FUNCTION plain_graph(corpus int, ranking text, similarity text, max_words int)
RETURNS TABLE (word1 text, word2 text, value numeric) LANGUAGE sql AS $$
    WITH chosen AS MATERIALIZED (
        SELECT word, sentences::float8, all_sentences,
               count * CASE ranking WHEN 'tf' THEN 1 ELSE ln((all_documents + 1) / documents) END AS weight
        FROM plain_terms JOIN plain_totals USING (corpus) WHERE corpus = $1
        ORDER BY weight DESC, word COLLATE "C" LIMIT max_words)
    SELECT word, NULL, round(weight::numeric, 8) FROM chosen
    UNION ALL
    SELECT word1, word2, round(profit::numeric, 8)
    FROM plain_pairs JOIN chosen a ON a.word = word1 JOIN chosen b ON b.word = word2,
         LATERAL (SELECT CASE
             WHEN similarity = 'cosine' THEN together / sqrt(a.sentences * b.sentences)
             WHEN similarity = 'jaccard' THEN together / (a.sentences + b.sentences - together)
             WHEN together = a.all_sentences THEN 1
             ELSE ln(together * a.all_sentences / (a.sentences * b.sentences)) / ln(a.all_sentences / together)
             END) p(profit)
    WHERE corpus = $1 AND profit > 0 $$;

CREATE FUNCTION rows_of(graph crown_graph)
RETURNS TABLE (word1 text, word2 text, value numeric) LANGUAGE sql AS $$
    SELECT lower(word), NULL, round(weight::numeric, 8) FROM unnest(graph.words)
    UNION ALL
    SELECT least(lower(word1), lower(word2)), greatest(lower(word1), lower(word2)), round(profit::numeric, 8)
    FROM unnest(graph.profits) $$;

CREATE FUNCTION digest(anyelement) RETURNS bigint LANGUAGE sql AS $$ SELECT hashtextextended($1::text, 0) $$;

CREATE TABLE plain_graphs AS
SELECT corpus, jsonb_build_object('ranking', ranking, 'similarity', similarity, 'max_words', max_words) AS options,
       count(word2) AS profits, sum(digest(g)) AS digest
FROM corpora,
     (VALUES ('tf', 'cosine', 10000), ('tf', 'jaccard', 5), ('tfidf', 'npmi', 100)) v(ranking, similarity, max_words),
     plain_graph(corpus, ranking, similarity, max_words) g
GROUP BY 1, 2;
SELECT count(*), max(profits) > 20000 FROM plain_graphs;

CREATE TABLE made (way text, corpus int, counts crown_counts);
SET work_mem = '64MB';
INSERT INTO made SELECT 'in memory', corpus, crown_counts_agg(body) FROM texts GROUP BY corpus;
SET work_mem = '64kB';
INSERT INTO made SELECT 'spilled', corpus, crown_counts_agg(body) FROM texts GROUP BY corpus;
INSERT INTO made SELECT 'merged', corpus, crown_merge_agg(counts)
FROM (SELECT corpus, crown_counts_agg(body) AS counts FROM texts GROUP BY corpus, document % 7) s GROUP BY corpus;
RESET work_mem;

-- the number of graphs, and of those that are right
SELECT way, count(*),
       count(*) FILTER (WHERE digest = (SELECT sum(digest(g)) FROM rows_of(crown_analyze(counts, options)) g))
FROM made JOIN plain_graphs USING (corpus) GROUP BY 1 ORDER BY 1;

-- the same for the terms
SELECT way, count(*),
       count(*) FILTER (WHERE
           ARRAY(SELECT (lower(word), count, sentences, documents)::text FROM crown_terms(counts) ORDER BY 1) =
           ARRAY(SELECT (word, count, sentences, documents)::text FROM plain_terms t
                 WHERE t.corpus = made.corpus ORDER BY 1))
FROM made GROUP BY 1 ORDER BY 1;

-- and with a vocabulary: a small one is counted in sums, and a large one in sentences
SELECT size, (SELECT sum(digest(g)) FROM plain_graph(3, 'tf', 'cosine', size) g) =
             (SELECT sum(digest(g)) FROM rows_of(crown_analyze(counts, '{"max_words": 10000}')) g)
FROM unnest('{10, 1000, 1001}'::int[]) size,
     LATERAL (SELECT jsonb_build_object('vocabulary', jsonb_agg(word1)) AS options
              FROM plain_graph(3, 'tf', 'cosine', size) WHERE word2 IS NULL) o,
     LATERAL (SELECT crown_counts_agg(body, options) AS counts FROM texts WHERE corpus = 3) c
ORDER BY 1;

DROP FUNCTION plain_graph, rows_of, digest;
DROP TABLE corpora, tokens, texts, plain_totals, plain_terms, plain_pairs, plain_graphs, made;
