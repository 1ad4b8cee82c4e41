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

