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

CREATE FUNCTION crown_mentions(body text, words text[], options jsonb DEFAULT '{}')
RETURNS TABLE (word text, start int, length int, sentence text) AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE PARALLEL SAFE COST 1000 ROWS 3;
COMMENT ON FUNCTION crown_mentions IS
    'Finds where a text has some words, in any form that a cloud counts as them';
