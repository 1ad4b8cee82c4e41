-- Citus counts on the shards only if an aggregate's state has a real type.
CREATE TYPE crown_agg_state;

CREATE FUNCTION crown_agg_state_in(cstring) RETURNS crown_agg_state
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION crown_agg_state_in(cstring) IS 'Part of the type crown_agg_state';

CREATE FUNCTION crown_agg_state_out(crown_agg_state) RETURNS cstring
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION crown_agg_state_out(crown_agg_state) IS 'Part of the type crown_agg_state';

CREATE TYPE crown_agg_state (
    INPUT = crown_agg_state_in, OUTPUT = crown_agg_state_out,
    INTERNALLENGTH = VARIABLE, STORAGE = external);
COMMENT ON TYPE crown_agg_state IS 'Part of the aggregates over text, and not to be stored';

CREATE FUNCTION crown_corpus_combine(crown_agg_state, crown_agg_state) RETURNS crown_agg_state
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION crown_corpus_combine(crown_agg_state, crown_agg_state) IS
    'Part of the aggregates over text';

CREATE FUNCTION crown_cloud_final(crown_agg_state) RETURNS crown_box[]
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000000;
COMMENT ON FUNCTION crown_cloud_final(crown_agg_state) IS
    'Part of crown_cloud_agg';

CREATE FUNCTION crown_counts_final(crown_agg_state) RETURNS crown_counts
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION crown_counts_final(crown_agg_state) IS
    'Part of crown_counts_agg and crown_merge_agg';

-- SSPACE is 1 MB less the 16 bytes that the planner adds.  PostgreSQL 18 rounds their sum up to a
-- power of two, and would hash only half as many groups at a time.
CREATE FUNCTION crown_cloud_step(crown_agg_state, text) RETURNS crown_agg_state
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_cloud_step(crown_agg_state, text) IS
    'Part of crown_cloud_agg';
CREATE AGGREGATE crown_cloud_agg(body text) (
    SFUNC = crown_cloud_step, STYPE = crown_agg_state, SSPACE = 1048560,
    FINALFUNC = crown_cloud_final, COMBINEFUNC = crown_corpus_combine, PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_cloud_agg(text) IS
    'Lays out the main words of many texts';

CREATE FUNCTION crown_cloud_step(crown_agg_state, text, text) RETURNS crown_agg_state
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_cloud_step(crown_agg_state, text, text) IS
    'Part of crown_cloud_agg';
CREATE AGGREGATE crown_cloud_agg(body text, solver text) (
    SFUNC = crown_cloud_step, STYPE = crown_agg_state, SSPACE = 1048560,
    FINALFUNC = crown_cloud_final, COMBINEFUNC = crown_corpus_combine, PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_cloud_agg(text, text) IS
    'Lays out the main words of many texts';

CREATE FUNCTION crown_cloud_step(crown_agg_state, text, text, jsonb) RETURNS crown_agg_state
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_cloud_step(crown_agg_state, text, text, jsonb) IS
    'Part of crown_cloud_agg';
CREATE AGGREGATE crown_cloud_agg(body text, solver text, options jsonb) (
    SFUNC = crown_cloud_step, STYPE = crown_agg_state, SSPACE = 1048560,
    FINALFUNC = crown_cloud_final, COMBINEFUNC = crown_corpus_combine, PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_cloud_agg(text, text, jsonb) IS
    'Lays out the main words of many texts';

CREATE FUNCTION crown_cloud_step(crown_agg_state, text, text, jsonb, geometry) RETURNS crown_agg_state
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_cloud_step(crown_agg_state, text, text, jsonb, geometry) IS
    'Part of crown_cloud_agg';
CREATE AGGREGATE crown_cloud_agg(body text, solver text, options jsonb, shape geometry) (
    SFUNC = crown_cloud_step, STYPE = crown_agg_state, SSPACE = 1048560,
    FINALFUNC = crown_cloud_final, COMBINEFUNC = crown_corpus_combine, PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_cloud_agg(text, text, jsonb, geometry) IS
    'Lays out the main words of many texts';

CREATE FUNCTION crown_counts_step(crown_agg_state, text) RETURNS crown_agg_state
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_counts_step(crown_agg_state, text) IS
    'Part of crown_counts_agg';
CREATE AGGREGATE crown_counts_agg(body text) (
    SFUNC = crown_counts_step, STYPE = crown_agg_state, SSPACE = 1048560,
    FINALFUNC = crown_counts_final, COMBINEFUNC = crown_corpus_combine, PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_counts_agg(text) IS
    'Summarizes many texts';

CREATE FUNCTION crown_counts_step(crown_agg_state, text, jsonb) RETURNS crown_agg_state
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_counts_step(crown_agg_state, text, jsonb) IS
    'Part of crown_counts_agg';
CREATE AGGREGATE crown_counts_agg(body text, options jsonb) (
    SFUNC = crown_counts_step, STYPE = crown_agg_state, SSPACE = 1048560,
    FINALFUNC = crown_counts_final, COMBINEFUNC = crown_corpus_combine, PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_counts_agg(text, jsonb) IS
    'Summarizes many texts';

CREATE FUNCTION crown_counts_step(crown_agg_state, text, jsonb, float8) RETURNS crown_agg_state
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_counts_step(crown_agg_state, text, jsonb, float8) IS
    'Part of crown_counts_agg';
CREATE AGGREGATE crown_counts_agg(body text, options jsonb, row_weight float8) (
    SFUNC = crown_counts_step, STYPE = crown_agg_state, SSPACE = 1048560,
    FINALFUNC = crown_counts_final, COMBINEFUNC = crown_corpus_combine, PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_counts_agg(text, jsonb, float8) IS
    'Summarizes many texts, each of which counts as often as its weight says';

CREATE FUNCTION crown_merge_step(crown_agg_state, crown_counts) RETURNS crown_agg_state
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_merge_step(crown_agg_state, crown_counts) IS
    'Part of crown_merge_agg';
CREATE AGGREGATE crown_merge_agg(counts crown_counts) (
    SFUNC = crown_merge_step, STYPE = crown_agg_state, SSPACE = 1048560,
    FINALFUNC = crown_counts_final, COMBINEFUNC = crown_corpus_combine, PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_merge_agg(crown_counts) IS
    'Merges summaries';

