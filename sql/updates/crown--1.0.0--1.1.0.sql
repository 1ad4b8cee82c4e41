\echo Use "ALTER EXTENSION crown UPDATE" to load this file. \quit

-- crown's schema comes first in the search path here, and others may be able to write to it.
DO $$
BEGIN
    IF NOT EXISTS (
        SELECT FROM pg_catalog.pg_depend d, pg_catalog.pg_extension e
        WHERE d.objid OPERATOR(pg_catalog.=) 'geometry'::pg_catalog.regtype::pg_catalog.oid
          AND d.refobjid OPERATOR(pg_catalog.=) e.oid
          AND e.extname OPERATOR(pg_catalog.=) 'postgis')
    THEN
        RAISE 'type "geometry" is not that of PostGIS'
            USING HINT = 'Install crown in a schema that has no type of this name.';
    END IF;
END $$;

-- The topics are those of sql/install, in the same order.

-- Topic: counts

ALTER TYPE crown_counts SET (STORAGE = external);

CREATE FUNCTION crown_terms(counts crown_counts)
RETURNS TABLE (word text, count bigint, sentences bigint, documents bigint)
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000 ROWS 5000;
COMMENT ON FUNCTION crown_terms(crown_counts) IS
    'Lists every word of a summary, the commonest first';

-- Topic: counts-operators

CREATE FUNCTION crown_counts_eq(crown_counts, crown_counts) RETURNS boolean
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION crown_counts_eq(crown_counts, crown_counts) IS 'Part of the operator =';
CREATE OPERATOR = (
    LEFTARG = crown_counts, RIGHTARG = crown_counts, FUNCTION = crown_counts_eq,
    COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES);
COMMENT ON OPERATOR = (crown_counts, crown_counts) IS
    'Whether two summaries are the same';

CREATE FUNCTION crown_counts_ne(crown_counts, crown_counts) RETURNS boolean
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION crown_counts_ne(crown_counts, crown_counts) IS 'Part of the operator <>';
CREATE OPERATOR <> (
    LEFTARG = crown_counts, RIGHTARG = crown_counts, FUNCTION = crown_counts_ne,
    COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel);
COMMENT ON OPERATOR <> (crown_counts, crown_counts) IS
    'Whether two summaries differ';

CREATE FUNCTION crown_counts_lt(crown_counts, crown_counts) RETURNS boolean
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION crown_counts_lt(crown_counts, crown_counts) IS 'Part of the operator <';
CREATE OPERATOR < (
    LEFTARG = crown_counts, RIGHTARG = crown_counts, FUNCTION = crown_counts_lt,
    COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel);
COMMENT ON OPERATOR < (crown_counts, crown_counts) IS
    'Orders summaries, in a way that has no meaning';

CREATE FUNCTION crown_counts_le(crown_counts, crown_counts) RETURNS boolean
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION crown_counts_le(crown_counts, crown_counts) IS 'Part of the operator <=';
CREATE OPERATOR <= (
    LEFTARG = crown_counts, RIGHTARG = crown_counts, FUNCTION = crown_counts_le,
    COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel);
COMMENT ON OPERATOR <= (crown_counts, crown_counts) IS
    'Orders summaries, in a way that has no meaning';

CREATE FUNCTION crown_counts_gt(crown_counts, crown_counts) RETURNS boolean
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION crown_counts_gt(crown_counts, crown_counts) IS 'Part of the operator >';
CREATE OPERATOR > (
    LEFTARG = crown_counts, RIGHTARG = crown_counts, FUNCTION = crown_counts_gt,
    COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel);
COMMENT ON OPERATOR > (crown_counts, crown_counts) IS
    'Orders summaries, in a way that has no meaning';

CREATE FUNCTION crown_counts_ge(crown_counts, crown_counts) RETURNS boolean
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION crown_counts_ge(crown_counts, crown_counts) IS 'Part of the operator >=';
CREATE OPERATOR >= (
    LEFTARG = crown_counts, RIGHTARG = crown_counts, FUNCTION = crown_counts_ge,
    COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel);
COMMENT ON OPERATOR >= (crown_counts, crown_counts) IS
    'Orders summaries, in a way that has no meaning';

CREATE FUNCTION crown_counts_compare(crown_counts, crown_counts) RETURNS int
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION crown_counts_compare(crown_counts, crown_counts) IS
    'Part of the btree class of crown_counts';
CREATE OPERATOR CLASS crown_counts_ops DEFAULT FOR TYPE crown_counts USING btree AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 crown_counts_compare(crown_counts, crown_counts);
COMMENT ON OPERATOR CLASS crown_counts_ops USING btree IS 'Sorts summaries';
COMMENT ON OPERATOR FAMILY crown_counts_ops USING btree IS 'Sorts summaries';

CREATE FUNCTION crown_counts_hash(crown_counts) RETURNS int
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION crown_counts_hash(crown_counts) IS 'Part of the hash class of crown_counts';

CREATE FUNCTION crown_counts_hash_extended(crown_counts, bigint) RETURNS bigint
AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION crown_counts_hash_extended(crown_counts, bigint) IS
    'Part of the hash class of crown_counts';
CREATE OPERATOR CLASS crown_counts_ops DEFAULT FOR TYPE crown_counts USING hash AS
    OPERATOR 1 =,
    FUNCTION 1 crown_counts_hash(crown_counts),
    FUNCTION 2 crown_counts_hash_extended(crown_counts, bigint);
COMMENT ON OPERATOR CLASS crown_counts_ops USING hash IS 'Hashes summaries';
COMMENT ON OPERATOR FAMILY crown_counts_ops USING hash IS 'Hashes summaries';

-- Topic: inspection

CREATE FUNCTION crown_topics(boxes crown_box[])
RETURNS TABLE (cluster int, label text, words int, geom geometry) AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000 ROWS 10;
COMMENT ON FUNCTION crown_topics(crown_box[]) IS 'The label, size and zone of each topic';

-- Topic: pictures

CREATE FUNCTION crown_picture(marks text, format text DEFAULT 'png', options jsonb DEFAULT '{}')
RETURNS bytea AS 'MODULE_PATHNAME'
LANGUAGE C STABLE COST 500000;
COMMENT ON FUNCTION crown_picture(text, text, jsonb) IS
    'Draws words and geometries, styled by their rows';

-- Topic: tag maps

CREATE FUNCTION crown_tag_map(posts text,
    options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS SETOF crown_box AS 'MODULE_PATHNAME'
LANGUAGE C STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION crown_tag_map(text, jsonb, geometry) IS
    'Lays out words at the places that they are typical of';

-- Topic: groups

CREATE FUNCTION crown_keywords(counts crown_counts, reference crown_counts, options jsonb DEFAULT '{}')
RETURNS crown_graph AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION crown_keywords(crown_counts, crown_counts, jsonb) IS
    'Finds the words that a corpus uses more than a reference does';

CREATE FUNCTION crown_compare(texts text, options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS TABLE (label text, box crown_box) AS 'MODULE_PATHNAME'
LANGUAGE C STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION crown_compare(text, jsonb, geometry) IS
    'Lays out one cloud, with a zone for the words that mark each label';

CREATE FUNCTION crown_series(texts text, options jsonb DEFAULT '{}', shape geometry DEFAULT NULL)
RETURNS TABLE (frame text, box crown_box) AS 'MODULE_PATHNAME'
LANGUAGE C STABLE COST 10000000 ROWS 1000;
COMMENT ON FUNCTION crown_series(text, jsonb, geometry) IS
    'Lays out a cloud for each frame, in which words keep their places';
