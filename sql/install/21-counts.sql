CREATE TYPE crown_counts;

CREATE FUNCTION crown_counts_in(cstring) RETURNS crown_counts
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION crown_counts_in(cstring) IS 'Part of the type crown_counts';

CREATE FUNCTION crown_counts_out(crown_counts) RETURNS cstring
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION crown_counts_out(crown_counts) IS 'Part of the type crown_counts';

CREATE FUNCTION crown_counts_receive(internal) RETURNS crown_counts
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION crown_counts_receive(internal) IS 'Part of the type crown_counts';

CREATE FUNCTION crown_counts_send(crown_counts) RETURNS bytea
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION crown_counts_send(crown_counts) IS 'Part of the type crown_counts';

-- A summary is dense, so compressing it would only cost time.
CREATE TYPE crown_counts (
    INPUT = crown_counts_in, OUTPUT = crown_counts_out,
    RECEIVE = crown_counts_receive, SEND = crown_counts_send,
    INTERNALLENGTH = VARIABLE, STORAGE = external);
COMMENT ON TYPE crown_counts IS 'A summary of a corpus, which can be stored and merged';

CREATE FUNCTION crown_analyze(counts crown_counts, options jsonb DEFAULT '{}')
RETURNS crown_graph AS 'MODULE_PATHNAME', 'crown_analyze_counts'
LANGUAGE C IMMUTABLE PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION crown_analyze(crown_counts, jsonb) IS
    'Finds the main words of a summary, and how related they are';

CREATE FUNCTION crown_terms(counts crown_counts)
RETURNS TABLE (word text, count bigint, sentences bigint, documents bigint)
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000 ROWS 5000;
COMMENT ON FUNCTION crown_terms(crown_counts) IS
    'Lists every word of a summary, the commonest first';

