CREATE FUNCTION crown_realize(words text, edges text, options jsonb DEFAULT '{}')
RETURNS SETOF crown_box AS 'MODULE_PATHNAME' LANGUAGE C STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION crown_realize(text, text, jsonb) IS
    'Lays words out so that every edge is a contact';

CREATE FUNCTION crown_hierarchy(words text, edges text, options jsonb DEFAULT '{}')
RETURNS SETOF crown_box AS 'MODULE_PATHNAME' LANGUAGE C STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION crown_hierarchy(text, text, jsonb) IS
    'Lays words out so that every child hangs from the bottom of its parents';

CREATE FUNCTION crown_realizable(words text, edges text, options jsonb DEFAULT '{}',
    OUT realizable bool, OUT method text, OUT reason text)
AS 'MODULE_PATHNAME' LANGUAGE C STABLE COST 1000000;
COMMENT ON FUNCTION crown_realizable(text, text, jsonb) IS
    'Whether a graph or a hierarchy can be realized; NULL if that stays undecided';

