-- The aggregates over text were made of these until 1.1.0, when their state was internal.  They
-- stay for aggregates that users have made of them.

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

CREATE FUNCTION crown_cloud_step(internal, text, text) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_cloud_step(internal, text, text) IS
    'Part of crown_cloud_agg';

CREATE FUNCTION crown_cloud_step(internal, text, text, jsonb) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_cloud_step(internal, text, text, jsonb) IS
    'Part of crown_cloud_agg';

CREATE FUNCTION crown_cloud_step(internal, text, text, jsonb, geometry) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_cloud_step(internal, text, text, jsonb, geometry) IS
    'Part of crown_cloud_agg';

CREATE FUNCTION crown_counts_step(internal, text) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_counts_step(internal, text) IS
    'Part of crown_counts_agg';

CREATE FUNCTION crown_counts_step(internal, text, jsonb) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_counts_step(internal, text, jsonb) IS
    'Part of crown_counts_agg';

CREATE FUNCTION crown_merge_step(internal, crown_counts) RETURNS internal
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION crown_merge_step(internal, crown_counts) IS
    'Part of crown_merge_agg';

