CREATE FUNCTION crown_keywords(counts crown_counts, reference crown_counts, options jsonb DEFAULT '{}')
RETURNS crown_graph AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION crown_keywords(crown_counts, crown_counts, jsonb) IS
    'Finds the words that a corpus uses more than a reference does';

CREATE FUNCTION crown_compare(texts text, options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS TABLE (label text, box crown_box) AS 'MODULE_PATHNAME'
LANGUAGE C STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION crown_compare(text, jsonb, geometry) IS
    'Lays out one cloud, with a zone for the words that mark each label';

CREATE FUNCTION crown_series(texts text, options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS TABLE (frame text, box crown_box) AS 'MODULE_PATHNAME'
LANGUAGE C STABLE COST 10000000 ROWS 1000;
COMMENT ON FUNCTION crown_series(text, jsonb, geometry) IS
    'Lays out a cloud for each frame, in which words keep their places';

CREATE FUNCTION crown_trends(texts text, options jsonb DEFAULT '{}')
RETURNS TABLE (frame text, word text, count float8, share float8, score float8)
AS 'MODULE_PATHNAME' LANGUAGE C STABLE COST 1000000 ROWS 2000;
COMMENT ON FUNCTION crown_trends(text, jsonb) IS
    'Gives the count of each word in each frame, and its rise or fall';

