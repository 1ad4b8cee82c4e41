CREATE FUNCTION crown_corpus_combine(internal, internal) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION crown_corpus_combine(internal, internal) IS
    'Part of the aggregates over text';

CREATE FUNCTION crown_corpus_serialize(internal) RETURNS bytea
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION crown_corpus_serialize(internal) IS
    'Part of the aggregates over text';

CREATE FUNCTION crown_corpus_deserialize(bytea, internal) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION crown_corpus_deserialize(bytea, internal) IS
    'Part of the aggregates over text';

CREATE FUNCTION crown_cloud_final(internal) RETURNS crown_box[]
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000000;
COMMENT ON FUNCTION crown_cloud_final(internal) IS
    'Part of crown_cloud_agg';

CREATE FUNCTION crown_counts_final(internal) RETURNS crown_counts
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION crown_counts_final(internal) IS
    'Part of crown_counts_agg and crown_merge_agg';

CREATE FUNCTION crown_cloud_step(internal, text) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_cloud_step(internal, text) IS
    'Part of crown_cloud_agg';
CREATE AGGREGATE crown_cloud_agg(body text) (
    SFUNC = crown_cloud_step, STYPE = internal, SSPACE = 1048576,
    FINALFUNC = crown_cloud_final, COMBINEFUNC = crown_corpus_combine,
    SERIALFUNC = crown_corpus_serialize, DESERIALFUNC = crown_corpus_deserialize,
    PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_cloud_agg(text) IS
    'Lays out the main words of many texts';

CREATE FUNCTION crown_cloud_step(internal, text, text) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_cloud_step(internal, text, text) IS
    'Part of crown_cloud_agg';
CREATE AGGREGATE crown_cloud_agg(body text, solver text) (
    SFUNC = crown_cloud_step, STYPE = internal, SSPACE = 1048576,
    FINALFUNC = crown_cloud_final, COMBINEFUNC = crown_corpus_combine,
    SERIALFUNC = crown_corpus_serialize, DESERIALFUNC = crown_corpus_deserialize,
    PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_cloud_agg(text, text) IS
    'Lays out the main words of many texts';

CREATE FUNCTION crown_cloud_step(internal, text, text, jsonb) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_cloud_step(internal, text, text, jsonb) IS
    'Part of crown_cloud_agg';
CREATE AGGREGATE crown_cloud_agg(body text, solver text, options jsonb) (
    SFUNC = crown_cloud_step, STYPE = internal, SSPACE = 1048576,
    FINALFUNC = crown_cloud_final, COMBINEFUNC = crown_corpus_combine,
    SERIALFUNC = crown_corpus_serialize, DESERIALFUNC = crown_corpus_deserialize,
    PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_cloud_agg(text, text, jsonb) IS
    'Lays out the main words of many texts';

CREATE FUNCTION crown_cloud_step(internal, text, text, jsonb, geometry) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_cloud_step(internal, text, text, jsonb, geometry) IS
    'Part of crown_cloud_agg';
CREATE AGGREGATE crown_cloud_agg(body text, solver text, options jsonb, shape geometry) (
    SFUNC = crown_cloud_step, STYPE = internal, SSPACE = 1048576,
    FINALFUNC = crown_cloud_final, COMBINEFUNC = crown_corpus_combine,
    SERIALFUNC = crown_corpus_serialize, DESERIALFUNC = crown_corpus_deserialize,
    PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_cloud_agg(text, text, jsonb, geometry) IS
    'Lays out the main words of many texts';

CREATE FUNCTION crown_counts_step(internal, text) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_counts_step(internal, text) IS
    'Part of crown_counts_agg';
CREATE AGGREGATE crown_counts_agg(body text) (
    SFUNC = crown_counts_step, STYPE = internal, SSPACE = 1048576,
    FINALFUNC = crown_counts_final, COMBINEFUNC = crown_corpus_combine,
    SERIALFUNC = crown_corpus_serialize, DESERIALFUNC = crown_corpus_deserialize,
    PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_counts_agg(text) IS
    'Summarizes many texts';

CREATE FUNCTION crown_counts_step(internal, text, jsonb) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_counts_step(internal, text, jsonb) IS
    'Part of crown_counts_agg';
CREATE AGGREGATE crown_counts_agg(body text, options jsonb) (
    SFUNC = crown_counts_step, STYPE = internal, SSPACE = 1048576,
    FINALFUNC = crown_counts_final, COMBINEFUNC = crown_corpus_combine,
    SERIALFUNC = crown_corpus_serialize, DESERIALFUNC = crown_corpus_deserialize,
    PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_counts_agg(text, jsonb) IS
    'Summarizes many texts';

CREATE FUNCTION crown_counts_step(internal, text, jsonb, float8) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_counts_step(internal, text, jsonb, float8) IS
    'Part of crown_counts_agg';
CREATE AGGREGATE crown_counts_agg(body text, options jsonb, row_weight float8) (
    SFUNC = crown_counts_step, STYPE = internal, SSPACE = 1048576,
    FINALFUNC = crown_counts_final, COMBINEFUNC = crown_corpus_combine,
    SERIALFUNC = crown_corpus_serialize, DESERIALFUNC = crown_corpus_deserialize,
    PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_counts_agg(text, jsonb, float8) IS
    'Summarizes many texts, each of which counts as often as its weight says';

CREATE FUNCTION crown_merge_step(internal, crown_counts) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_merge_step(internal, crown_counts) IS
    'Part of crown_merge_agg';
CREATE AGGREGATE crown_merge_agg(counts crown_counts) (
    SFUNC = crown_merge_step, STYPE = internal, SSPACE = 1048576,
    FINALFUNC = crown_counts_final, COMBINEFUNC = crown_corpus_combine,
    SERIALFUNC = crown_corpus_serialize, DESERIALFUNC = crown_corpus_deserialize,
    PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_merge_agg(crown_counts) IS
    'Merges summaries';

