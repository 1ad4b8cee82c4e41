CREATE FUNCTION crown_analyze(body text, options jsonb DEFAULT '{}')
RETURNS crown_graph AS 'MODULE_PATHNAME', 'crown_analyze_text'
LANGUAGE C IMMUTABLE PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION crown_analyze(text, jsonb) IS
    'Finds the main words of a text, and how related they are';

CREATE FUNCTION crown_cloud(body text,
    solver text DEFAULT 'auto', options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS SETOF crown_box AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE PARALLEL SAFE COST 1000000 ROWS 100;
COMMENT ON FUNCTION crown_cloud(text, text, jsonb, geometry) IS 'Lays out the main words of a text';

