-- Summaries in format 1, and those of another stemmer, merge with new ones.  crown 1.0.0 made the literals.
\pset format unaligned
\pset tuples_only on
CREATE TABLE old_texts (body) AS VALUES
    ('Cats chase mice in New York. Dogs chase cats.'),
    ('New York has 9000 cats. We added a dog that sleeps all night in New York.');
CREATE TABLE new_texts (body) AS VALUES
    ('New York added 12 parks. Mice hide from cats at night.'), ('Dogs dig in parks.');
CREATE TABLE old (options jsonb, counts crown_counts);
INSERT INTO old VALUES
    ('{}',
     'Y3Jvd24BB2VuZ2xpc2gCAAABAAAAAgQJAmFkAQEBBWFkZGVkAQNjYXQDAgIEQ2F0cwEEY2F0cwIFY2hhc2UCAQEFY2hhc2UC'
     'A2RvZwICAgREb2dzAQNkb2cBBG1pY2UBAQEEbWljZQEDbmV3AwIBA05ldwMFbmlnaHQBAQEFbmlnaHQBBXNsZWVwAQEBBnNs'
     'ZWVwcwEEeW9yawMCAQRZb3JrAwUDAQIBAQEBAQEBBQECAQEBAQECAwIEAQEBAQEBAwEEAgEBAQEBAQECAQEDAQMBAQEBAQMC'
     'AQEBAQEBAQBMu4oN'),
    ('{"phrases": true}',
     'Y3Jvd24BB2VuZ2xpc2gCAAEBAAAAAgQOAmFkAQEBBWFkZGVkAQNjYXQDAgIEQ2F0cwEEY2F0cwIJY2F0CWNoYXNlAQEBCkNh'
     'dHMgY2hhc2UBBWNoYXNlAgEBBWNoYXNlAgljaGFzZQljYXQBAQEKY2hhc2UgY2F0cwEKY2hhc2UJbWljZQEBAQpjaGFzZSBt'
     'aWNlAQNkb2cCAgIERG9ncwEDZG9nAQlkb2cJY2hhc2UBAQEKRG9ncyBjaGFzZQEEbWljZQEBAQRtaWNlAQNuZXcDAgEDTmV3'
     'AwhuZXcJeW9yawMCAQhOZXcgWW9yawMFbmlnaHQBAQEFbmlnaHQBBXNsZWVwAQEBBnNsZWVwcwEEeW9yawMCAQRZb3JrAwYG'
     'AQMBAQEBAQEBAQEKAQEBAgEBAQEBAQEBAQEBAgECAwIGAQECAQMBAQEBAQMBCAEBAQEBAQEBAQEBAQEBAwECAgEBAQQDAQEB'
     'AQEDAQYBAQIBAQEBAQEBAQEAAwEBAQEDAQQBAwEBAQEBAwMBAQEBAQMCAQEBAQEBAQBjGq82'),
    ('{"pairs": false}',
     'Y3Jvd24BB2VuZ2xpc2gCAAAAAAAAAgQJAmFkAQEBBWFkZGVkAQNjYXQDAgIEQ2F0cwEEY2F0cwIFY2hhc2UCAQEFY2hhc2UC'
     'A2RvZwICAgREb2dzAQNkb2cBBG1pY2UBAQEEbWljZQEDbmV3AwIBA05ldwMFbmlnaHQBAQEFbmlnaHQBBXNsZWVwAQEBBnNs'
     'ZWVwcwEEeW9yawMCAQRZb3JrAwAAAAAAAAAAAATTTsc='),
    ('{"vocabulary": ["cats", "mice", "dog"]}',
     'Y3Jvd24BB2VuZ2xpc2gCAAABAAEDBGNhdHMDZG9nBG1pY2UDA2NhdANkb2cEbWljZQIEAwNjYXQDAgIEQ2F0cwEEY2F0cwID'
     'ZG9nAgICBERvZ3MBA2RvZwEEbWljZQEBAQRtaWNlAQIBAQEBAAC8aOSk'),
    ('{"language": "french", "numbers": true, "min_length": 3, "stop_words": ["night"]}',
     'Y3Jvd24BBmZyZW5jaAMBAAEBBW5pZ2h0AAACBAwEOTAwMAEBAQQ5MDAwAQVhZGRlZAEBAQVhZGRlZAEDYWxsAQEBA2FsbAED'
     'Y2F0AwICBENhdHMBBGNhdHMCBGNoYXMCAQEFY2hhc2UCA2RvZwICAgREb2dzAQNkb2cBA2hhcwEBAQNoYXMBA21pYwEBAQRt'
     'aWNlAQNuZXcDAgEDTmV3AwVzbGVlcAEBAQZzbGVlcHMBBHRoYXQBAQEEdGhhdAEEeW9yawMCAQRZb3JrAwQDAQMBAgEDAQYB'
     'AQMBAwEBAQEBAQEFAwEDAQEBAQEBAQYBAgEBAQEBAQECAwIEAQECAQEBAwEEAwEBAQEBAQECAgEDAQIBAQMBAwEBAQEBAwIB'
     'AQEBAQEBAPb6+yM=');
CREATE TABLE fresh AS
SELECT options,
       (SELECT crown_counts_agg(body, options) FROM old_texts) AS of_old,
       (SELECT crown_counts_agg(body, options) FROM new_texts) AS of_new,
       (SELECT crown_counts_agg(body, options) FROM (TABLE old_texts UNION ALL TABLE new_texts) t) AS of_all
FROM old;
CREATE FUNCTION merged(VARIADIC crown_counts[]) RETURNS crown_counts
RETURN (SELECT crown_merge_agg(counts) FROM unnest($1) counts);
CREATE FUNCTION contents(counts crown_counts) RETURNS text
RETURN concat(crown_analyze(counts), crown_analyze(counts, '{"ranking": "tfidf", "similarity": "npmi"}'),
              ARRAY(SELECT t::text FROM crown_terms(counts) t ORDER BY 1));

-- alone and merged, they have the words and profits of their texts
SELECT options, get_byte(crown_counts_send(counts), 5) AS old_format, get_byte(crown_counts_send(of_new), 5),
       contents(counts) = contents(of_old), contents(merged(counts, of_new)) = contents(of_all)
FROM old JOIN fresh USING (options) ORDER BY options::text;
SELECT words_of(crown_analyze(merged(counts, of_new))) FROM old JOIN fresh USING (options) WHERE options = '{}';

-- neither order nor grouping changes the bytes, and the result can be stored as text
SELECT bool_and(merged(counts, of_new)::text = merged(of_new, counts)::text),
       bool_and(merged(merged(counts, of_new), counts, of_old)::text =
                merged(of_old, merged(counts, counts), of_new)::text),
       bool_and(merged(counts, of_new)::text::crown_counts = merged(counts, of_new))
FROM old JOIN fresh USING (options);

-- a summary equals itself in the new format
SELECT bool_and(counts = merged(counts)), bool_and(crown_counts_hash(counts) = crown_counts_hash(merged(counts))),
       bool_or(counts = merged(counts, counts))
FROM old;

-- as corpus and as reference, they give the keywords of their texts, with phrases too; their clumping is an estimate
CREATE FUNCTION pg_temp.are_alike(a crown_graph, b crown_graph) RETURNS bool
RETURN (SELECT coalesce(bool_and(coalesce(x.weight / y.weight BETWEEN 0.5 AND 2, false)), true)
        FROM unnest(a.words) x FULL JOIN unnest(b.words) y USING (word));
\set apart '''{"reference_includes": false}'''
SELECT options, cardinality((crown_keywords(counts, counts, :apart)).words),
       pg_temp.are_alike(crown_keywords(counts, of_new, :apart), crown_keywords(of_old, of_new)),
       pg_temp.are_alike(crown_keywords(of_all, counts, :apart), crown_keywords(of_all, of_old)),
       pg_temp.are_alike(crown_keywords(counts, merged(counts, of_new), '{"reference_includes": true}'),
                         crown_keywords(of_old, of_all, '{"reference_includes": true}'))
FROM old JOIN fresh USING (options) ORDER BY options::text;

-- other options are still refused
SELECT error_of($$SELECT merged(counts, of_new) FROM old, fresh
                  WHERE old.options = '{}' AND fresh.options = '{"phrases": true}'$$);

-- One text, summarized while the configuration was a copy of simple, and of english.
\set text '''Cats added salt. One cat adds pepper.'''
\set changing '''{"language": "public.changing"}'''
CREATE TABLE stemmed (format int, stemmer text, counts crown_counts);
INSERT INTO stemmed VALUES
    (1, 'simple',
     'Y3Jvd24BD3B1YmxpYy5jaGFuZ2luZwIAAAEAAAABAgcFYWRkZWQBAQEFYWRkZWQBBGFkZHMBAQEEYWRkcwEDY2F0AQEBA2Nh'
     'dAEEY2F0cwEBAQRDYXRzAQNvbmUBAQEDT25lAQZwZXBwZXIBAQEGcGVwcGVyAQRzYWx0AQEBBHNhbHQBAgMBAwEDAQECAQEB'
     'AgIBAQEBAwEBAQEAAGJbU+Q='),
    (1, 'english',
     'Y3Jvd24BD3B1YmxpYy5jaGFuZ2luZwIAAAEAAAABAgUCYWQBAQEFYWRkZWQBA2FkZAEBAQRhZGRzAQNjYXQCAQIEQ2F0cwED'
     'Y2F0AQZwZXBwZXIBAQEGcGVwcGVyAQRzYWx0AQEBBHNhbHQBAgIBAgECAQEBAQIBAQEBAAAYObNC');
CREATE TEXT SEARCH CONFIGURATION changing (COPY = simple);
INSERT INTO stemmed SELECT 2, 'simple', crown_counts_agg(:text, :changing);
DROP TEXT SEARCH CONFIGURATION changing;
CREATE TEXT SEARCH CONFIGURATION changing (COPY = english);
INSERT INTO stemmed SELECT 2, 'english', crown_counts_agg(:text, :changing);

-- Today's stemmer decides: this one joins cat and cats, and the next parts them.
CREATE VIEW with_new_text AS
SELECT format, stemmer,
       (SELECT string_agg(lower(word) || ':' || weight, ' ' ORDER BY lower(word)) FROM unnest(g.words)
        WHERE word ~* 'cat|salt|pepper') AS words,
       (SELECT round(profit::numeric, 3) FROM unnest(g.profits)
        WHERE ARRAY[lower(word1), lower(word2)] <@ '{cat, cats, salt}' AND 'salt' IN (word1, word2)
        ORDER BY 1 DESC LIMIT 1) AS cats_and_salt
FROM stemmed, crown_analyze(merged(counts, (SELECT crown_counts_agg(:text, :changing)))) g ORDER BY 1, 2;
TABLE with_new_text;
DROP TEXT SEARCH CONFIGURATION changing;
CREATE TEXT SEARCH CONFIGURATION changing (COPY = simple);
TABLE with_new_text;

DROP VIEW with_new_text;
DROP TEXT SEARCH CONFIGURATION changing;
DROP FUNCTION merged, contents;
DROP TABLE old_texts, new_texts, old, fresh, stemmed;
