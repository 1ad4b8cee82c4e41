CREATE FUNCTION crown_tag_map(posts text,
    options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS SETOF crown_box AS 'MODULE_PATHNAME'
LANGUAGE C STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION crown_tag_map(text, jsonb, geometry) IS
    'Lays out words at the places that they are typical of';
