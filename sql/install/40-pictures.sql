CREATE FUNCTION crown_png(boxes crown_box[], options jsonb DEFAULT '{}')
RETURNS bytea AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE PARALLEL SAFE COST 500000;
COMMENT ON FUNCTION crown_png(crown_box[], jsonb) IS 'Draws boxes as PNG';

CREATE FUNCTION crown_svg(boxes crown_box[], options jsonb DEFAULT '{}')
RETURNS text AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE PARALLEL SAFE COST 500000;
COMMENT ON FUNCTION crown_svg(crown_box[], jsonb) IS 'Draws boxes as SVG';

CREATE FUNCTION crown_pdf(boxes crown_box[], options jsonb DEFAULT '{}')
RETURNS bytea AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE PARALLEL SAFE COST 500000;
COMMENT ON FUNCTION crown_pdf(crown_box[], jsonb) IS 'Draws boxes as PDF';

CREATE FUNCTION crown_picture(marks text, format text DEFAULT 'png', options jsonb DEFAULT '{}')
RETURNS bytea AS 'MODULE_PATHNAME'
LANGUAGE C STABLE COST 500000;
COMMENT ON FUNCTION crown_picture(text, text, jsonb) IS
    'Draws words and geometries, styled by their rows';

CREATE FUNCTION crown_glyphs(box crown_box)
RETURNS geometry AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION crown_glyphs(crown_box) IS 'The outlines of a word, inside its box';

