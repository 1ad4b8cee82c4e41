CREATE FUNCTION crown_contacts(boxes crown_box[])
RETURNS TABLE (word1 text, word2 text, kind text, geom geometry) AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000 ROWS 200;
COMMENT ON FUNCTION crown_contacts(crown_box[]) IS 'The pairs of boxes that touch, and where';

CREATE FUNCTION crown_topics(boxes crown_box[])
RETURNS TABLE (cluster int, label text, words int, geom geometry) AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000 ROWS 10;
COMMENT ON FUNCTION crown_topics(crown_box[]) IS 'The label, size and zone of each topic';

CREATE FUNCTION crown_metrics(boxes crown_box[], profits text,
    options jsonb DEFAULT '{}',
    OUT realized_profit float8, OUT total_profit float8, OUT realized_fraction float8,
    OUT upper_bound float8, OUT contacts int, OUT overlap_count int,
    OUT hull_fill float8, OUT box_fill float8, OUT aspect_ratio float8,
    OUT distortion float8, OUT uniformity float8)
AS 'MODULE_PATHNAME' LANGUAGE C STABLE COST 50000;
COMMENT ON FUNCTION crown_metrics(crown_box[], text, jsonb) IS
    'Measures a layout against the profits in a relation or query';

CREATE FUNCTION crown_metrics(boxes crown_box[], profits crown_profit[],
    options jsonb DEFAULT '{}',
    OUT realized_profit float8, OUT total_profit float8, OUT realized_fraction float8,
    OUT upper_bound float8, OUT contacts int, OUT overlap_count int,
    OUT hull_fill float8, OUT box_fill float8, OUT aspect_ratio float8,
    OUT distortion float8, OUT uniformity float8)
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION crown_metrics(crown_box[], crown_profit[], jsonb) IS
    'Measures a layout against the profits in an array';

