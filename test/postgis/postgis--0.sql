-- A stand-in for PostGIS: a type that holds EWKB, and a few functions on points and boxes.
SET LOCAL client_min_messages = warning;

CREATE TYPE geometry;
CREATE FUNCTION geometry_in(cstring) RETURNS geometry AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_out(geometry) RETURNS cstring AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_recv(internal) RETURNS geometry AS 'bytearecv' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION geometry_send(geometry) RETURNS bytea AS 'byteasend' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
CREATE TYPE geometry (INPUT = geometry_in, OUTPUT = geometry_out, RECEIVE = geometry_recv, SEND = geometry_send,
                      STORAGE = main);

-- With this cast, values are compared, sorted and hashed as bytea.
CREATE CAST (geometry AS bytea) WITHOUT FUNCTION AS IMPLICIT;
CREATE CAST (text AS geometry) WITH INOUT AS ASSIGNMENT;

CREATE TABLE spatial_ref_sys (srid int, proj4text text, srtext text);
INSERT INTO spatial_ref_sys VALUES (4326, '+proj=longlat', 'GEOGCS'), (3857, '+proj=merc', 'PROJCS');
GRANT SELECT ON spatial_ref_sys TO PUBLIC;

-- crown calls these two on shapes and glyphs.  Here they repair and dissolve nothing.
CREATE FUNCTION ST_MakeValid(geometry) RETURNS geometry RETURN $1;
CREATE FUNCTION ST_Buffer(geometry, float8, text) RETURNS geometry RETURN $1;

CREATE FUNCTION geometry_points(geometry) RETURNS point[] AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT;
CREATE FUNCTION geometry_extent(geometry) RETURNS box AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT;

-- Between two boxes, along each axis.  It is negative where they overlap.
CREATE FUNCTION geometry_gap(geometry, geometry) RETURNS point AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT;
CREATE FUNCTION geometry_separation(geometry, geometry) RETURNS float8 IMMUTABLE
RETURN greatest((geometry_gap($1, $2))[0], (geometry_gap($1, $2))[1]);

CREATE FUNCTION geometry_point_text(point) RETURNS text IMMUTABLE RETURN $1[0] || ' ' || $1[1];

CREATE FUNCTION GeometryType(geometry) RETURNS text AS 'MODULE_PATHNAME', 'geometry_type' LANGUAGE c IMMUTABLE STRICT;
CREATE FUNCTION ST_SRID(geometry) RETURNS int AS 'MODULE_PATHNAME', 'geometry_srid' LANGUAGE c IMMUTABLE STRICT;
CREATE FUNCTION ST_AsEWKB(geometry) RETURNS bytea IMMUTABLE RETURN $1::bytea;
CREATE FUNCTION ST_XMin(geometry) RETURNS float8 IMMUTABLE RETURN ((geometry_extent($1))[1])[0];
CREATE FUNCTION ST_YMin(geometry) RETURNS float8 IMMUTABLE RETURN ((geometry_extent($1))[1])[1];
CREATE FUNCTION ST_XMax(geometry) RETURNS float8 IMMUTABLE RETURN ((geometry_extent($1))[0])[0];
CREATE FUNCTION ST_YMax(geometry) RETURNS float8 IMMUTABLE RETURN ((geometry_extent($1))[0])[1];
CREATE FUNCTION ST_X(geometry) RETURNS float8 IMMUTABLE RETURN ST_XMin($1);
CREATE FUNCTION ST_Y(geometry) RETURNS float8 IMMUTABLE RETURN ST_YMin($1);

CREATE FUNCTION ST_Point(float8, float8, int DEFAULT 0) RETURNS geometry IMMUTABLE STRICT
RETURN format('SRID=%s;POINT(%s %s)', $3, $1, $2)::geometry;
CREATE FUNCTION ST_MakeEnvelope(float8, float8, float8, float8, int DEFAULT 0) RETURNS geometry IMMUTABLE STRICT
RETURN format('SRID=%5$s;POLYGON((%1$s %2$s, %1$s %4$s, %3$s %4$s, %3$s %2$s, %1$s %2$s))', $1, $2, $3, $4, $5)::geometry;

CREATE FUNCTION box2d(geometry) RETURNS text IMMUTABLE STRICT
RETURN format('BOX(%s %s,%s %s)', ST_XMin($1), ST_YMin($1), ST_XMax($1), ST_YMax($1));

-- Of a point or a line.
CREATE FUNCTION ST_AsText(geometry) RETURNS text IMMUTABLE STRICT
RETURN (SELECT format('%s(%s)', GeometryType($1), string_agg(geometry_point_text(p), ','))
        FROM unnest(geometry_points($1)) p);

-- These raise an error for all but points and boxes.
CREATE FUNCTION geometry_overlaps(geometry, geometry) RETURNS bool IMMUTABLE RETURN geometry_separation($1, $2) <= 0;
CREATE OPERATOR && (FUNCTION = geometry_overlaps, LEFTARG = geometry, RIGHTARG = geometry);
CREATE FUNCTION ST_Intersects(geometry, geometry) RETURNS bool IMMUTABLE RETURN geometry_separation($1, $2) <= 0;
CREATE FUNCTION ST_Touches(geometry, geometry) RETURNS bool IMMUTABLE RETURN geometry_separation($1, $2) = 0;
CREATE FUNCTION ST_Distance(geometry, geometry) RETURNS float8 IMMUTABLE STRICT
RETURN point(greatest((geometry_gap($1, $2))[0], 0), greatest((geometry_gap($1, $2))[1], 0)) <-> point(0, 0);

-- A box's gap to itself is minus its size.
CREATE FUNCTION ST_Area(geometry) RETURNS float8 IMMUTABLE
RETURN (geometry_gap($1, $1))[0] * (geometry_gap($1, $1))[1];
CREATE FUNCTION ST_Centroid(geometry) RETURNS geometry IMMUTABLE
RETURN ST_Point(ST_XMin($1) - (geometry_gap($1, $1))[0] / 2, ST_YMin($1) - (geometry_gap($1, $1))[1] / 2, ST_SRID($1));

-- Only whether the interiors meet.
CREATE DOMAIN geometry_pattern AS text CHECK (VALUE = 'T********');
CREATE FUNCTION ST_Relate(geometry, geometry, geometry_pattern) RETURNS bool IMMUTABLE
RETURN geometry_separation($1, $2) < 0;
