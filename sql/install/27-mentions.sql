CREATE FUNCTION crown_mentions(body text, words text[], options jsonb DEFAULT '{}')
RETURNS TABLE (word text, start int, length int, sentence text) AS 'MODULE_PATHNAME'
LANGUAGE C IMMUTABLE PARALLEL SAFE COST 1000 ROWS 3;
COMMENT ON FUNCTION crown_mentions(text, text[], jsonb) IS
    'Finds where a text has some words, in any form that a cloud counts as them';

