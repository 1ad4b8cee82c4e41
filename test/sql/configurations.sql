-- A user's own text search configuration.
\pset format unaligned
\pset tuples_only on
CREATE TEXT SEARCH DICTIONARY compounds (TEMPLATE = ispell, DictFile = ispell_sample, AffFile = ispell_sample);
CREATE TEXT SEARCH DICTIONARY phrases (TEMPLATE = thesaurus, DictFile = thesaurus_sample, Dictionary = english_stem);
CREATE TEXT SEARCH CONFIGURATION with_compounds (COPY = english);
ALTER TEXT SEARCH CONFIGURATION with_compounds ALTER MAPPING FOR asciiword WITH compounds, english_stem;
CREATE TEXT SEARCH CONFIGURATION with_phrases (COPY = english);
ALTER TEXT SEARCH CONFIGURATION with_phrases ALTER MAPPING FOR asciiword WITH phrases, english_stem;
CREATE TEXT SEARCH CONFIGURATION fewer_types (COPY = english);
ALTER TEXT SEARCH CONFIGURATION fewer_types DROP MAPPING FOR numword, asciihword, url, host, url_path;

SELECT name, words_of(graph), profits_of(graph) FROM (VALUES
    ('with_compounds', 'Footballklubber. Ball. Books and a book.', '{}'),
    ('with_phrases', 'Supernovae stars shine. Supernovae fade. Stars.', '{}'),
    ('with_phrases', 'Booking tickets. Booking hotels. One two three. One two.', '{}'),
    ('with_phrases', 'A well-known cat. Écoles, école! 猫喜欢音乐。音乐', '{}'),
    ('fewer_types', 'B52. Well-known. ann@mail.example. See www.example.org/path', '{}'),
    ('with_phrases', 'R and stars. Running cats.', '{"keep_words": ["R"], "stop_words": ["runs"]}')
    ) v(name, body, options),
    crown_analyze(body, options::jsonb || jsonb_build_object('language', 'public.' || name)) graph;

-- a summary outlives its configuration
CREATE TABLE kept AS
SELECT crown_counts_agg('Supernovae stars, supernovae', '{"language": "public.with_phrases"}') AS counts;
DROP TEXT SEARCH CONFIGURATION with_compounds, with_phrases, fewer_types;
DROP TEXT SEARCH DICTIONARY compounds, phrases;
SELECT words_of(crown_analyze(counts)) FROM kept;
DROP TABLE kept;
