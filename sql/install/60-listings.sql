CREATE FUNCTION crown_solvers()
RETURNS TABLE (name text, guarantee text, graphs text, max_words int, help text)
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE ROWS 8;
COMMENT ON FUNCTION crown_solvers() IS 'The solvers, with their guarantees and limits';

CREATE FUNCTION crown_options()
RETURNS TABLE (name text, stage text, default_value jsonb, takes text, help text)
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE ROWS 28;
COMMENT ON FUNCTION crown_options() IS 'The options, with their defaults';

CREATE FUNCTION crown_fonts()
RETURNS TABLE (name text, family text, style text)
AS 'MODULE_PATHNAME' LANGUAGE C STABLE PARALLEL SAFE COST 100000 ROWS 100;
COMMENT ON FUNCTION crown_fonts() IS 'The fonts that the server has';

CREATE FUNCTION crown_version()
RETURNS text AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION crown_version() IS 'The version of crown''s library';

