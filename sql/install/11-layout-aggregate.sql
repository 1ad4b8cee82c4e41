-- An aggregate has no defaults, so it has an overload for each number of arguments.

CREATE FUNCTION crown_layout_final(internal)
RETURNS crown_box[] AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000000;
COMMENT ON FUNCTION crown_layout_final(internal) IS 'Part of crown_layout_agg';

CREATE FUNCTION crown_layout_step(internal, text, float8, float8, text, float8)
RETURNS internal AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION crown_layout_step(internal, text, float8, float8, text, float8) IS
    'Part of crown_layout_agg';
CREATE AGGREGATE crown_layout_agg(
    word text, width float8, height float8, related text, profit float8)
(SFUNC = crown_layout_step, STYPE = internal, SSPACE = 65536,
    FINALFUNC = crown_layout_final, PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_layout_agg(text, float8, float8, text, float8) IS
    'Lays out the rows of words LEFT JOIN profits';

CREATE FUNCTION crown_layout_step(internal, text, float8, float8, text, float8, text)
RETURNS internal AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION crown_layout_step(internal, text, float8, float8, text, float8, text) IS
    'Part of crown_layout_agg';
CREATE AGGREGATE crown_layout_agg(
    word text, width float8, height float8, related text, profit float8,
    solver text)
(SFUNC = crown_layout_step, STYPE = internal, SSPACE = 65536,
    FINALFUNC = crown_layout_final, PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_layout_agg(text, float8, float8, text, float8, text) IS
    'Lays out the rows of words LEFT JOIN profits';

CREATE FUNCTION crown_layout_step(internal, text, float8, float8, text, float8, text, jsonb)
RETURNS internal AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION crown_layout_step(internal, text, float8, float8, text, float8, text, jsonb) IS
    'Part of crown_layout_agg';
CREATE AGGREGATE crown_layout_agg(
    word text, width float8, height float8, related text, profit float8,
    solver text, options jsonb)
(SFUNC = crown_layout_step, STYPE = internal, SSPACE = 65536,
    FINALFUNC = crown_layout_final, PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_layout_agg(text, float8, float8, text, float8, text, jsonb) IS
    'Lays out the rows of words LEFT JOIN profits';

CREATE FUNCTION crown_layout_step(internal, text, float8, float8, text, float8, text, jsonb, geometry)
RETURNS internal AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION crown_layout_step(internal, text, float8, float8, text, float8, text, jsonb, geometry) IS
    'Part of crown_layout_agg';
CREATE AGGREGATE crown_layout_agg(
    word text, width float8, height float8, related text, profit float8,
    solver text, options jsonb, shape geometry)
(SFUNC = crown_layout_step, STYPE = internal, SSPACE = 65536,
    FINALFUNC = crown_layout_final, PARALLEL = SAFE);
COMMENT ON AGGREGATE crown_layout_agg(text, float8, float8, text, float8, text, jsonb, geometry) IS
    'Lays out the rows of words LEFT JOIN profits';

