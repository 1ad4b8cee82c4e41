\echo Use "CREATE EXTENSION crown CASCADE" to load this file. \quit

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

-- Users store these types, so their fields are final.

CREATE TYPE crown_word AS (
    word text, weight float8, width float8, height float8,
    font text, font_size float8, anchor geometry);
COMMENT ON TYPE crown_word IS 'A word to lay out; one with no size is measured in its font';

CREATE TYPE crown_profit AS (word1 text, word2 text, profit float8);
COMMENT ON TYPE crown_profit IS 'What is gained if two words touch';

CREATE TYPE crown_graph AS (words crown_word[], profits crown_profit[]);
COMMENT ON TYPE crown_graph IS 'Words and the profits between them';

CREATE TYPE crown_box AS (
    id int, word text, weight float8, cluster int,
    font text, font_size float8, angle float8, geom geometry);
COMMENT ON TYPE crown_box IS 'A word in its place';

