CREATE FUNCTION crown_layout(words text, profits text DEFAULT NULL,
    solver text DEFAULT 'auto', options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS SETOF crown_box AS 'MODULE_PATHNAME', 'crown_layout_relations'
LANGUAGE C STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION crown_layout(text, text, text, jsonb, geometry) IS
    'Lays out the words of a relation or query so that related ones touch';

CREATE FUNCTION crown_layout(words regclass, profits regclass DEFAULT NULL,
    solver text DEFAULT 'auto', options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS SETOF crown_box AS 'MODULE_PATHNAME', 'crown_layout_relations'
LANGUAGE C STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION crown_layout(regclass, regclass, text, jsonb, geometry) IS
    'Lays out the words of a relation so that related ones touch';

CREATE FUNCTION crown_layout(graph crown_graph,
    solver text DEFAULT 'auto', options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS SETOF crown_box AS 'MODULE_PATHNAME', 'crown_layout_graph'
LANGUAGE C IMMUTABLE PARALLEL SAFE COST 1000000 ROWS 100;
COMMENT ON FUNCTION crown_layout(crown_graph, text, jsonb, geometry) IS
    'Lays out the words of a graph so that related ones touch';


CREATE FUNCTION crown_revise(previous crown_box[], graph crown_graph,
    options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS SETOF crown_box AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE PARALLEL SAFE COST 1000000 ROWS 100;
COMMENT ON FUNCTION crown_revise(crown_box[], crown_graph, jsonb, geometry) IS
    'Lays out a graph so that the words of a previous cloud keep their places and topics';
