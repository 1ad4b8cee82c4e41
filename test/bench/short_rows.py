"""Rows of three to six words in a corpus of one language, with no option."""

import json

from words import Treebank, files_in

ROWS = 400
LENGTHS = range(3, 7)
UNSPACED = {"ja", "th", "zh"}
CHARACTERS_IN_WORD = 2

# One row is made so heavy that its words, as the corpus reads them, stand out.
HEAVY = 1000000
WORDS_OF_EACH_ROW = f"""
    SELECT ARRAY(SELECT lower(word) FROM unnest((
               SELECT (crown_analyze(
                   crown_counts_agg(body, %s::jsonb,
                                    CASE WHEN place = heavy THEN {HEAVY} ELSE 1 END),
                   '{{"max_words": 20}}')).words
               FROM unnest(bodies) WITH ORDINALITY rows (body, place)))
           WHERE weight >= {HEAVY} ORDER BY 1)
    FROM (SELECT %s::text[]) corpus (bodies), generate_subscripts(bodies, 1) heavy
    ORDER BY heavy"""


def cut(code, texts):
    """The starts of the sentences, in each of the lengths by turns."""
    rows = []
    for text in texts:
        length = LENGTHS[len(rows) % len(LENGTHS)]
        if code in UNSPACED:
            rows.append(text[:CHARACTERS_IN_WORD * length])
        elif len(text.split()) >= length:
            rows.append(" ".join(text.split()[:length]))
    return rows[:ROWS]


def misread(bench, code, rows):
    """The percentage of rows that give other words than with their language named."""
    found, named = (bench.run(WORDS_OF_EACH_ROW, json.dumps({"language": language}), rows)
                    for language in ("auto", code))
    return 100 * sum(a != b for a, b in zip(found, named)) / len(rows)


def run(bench, further=None):
    for folder in filter(None, [bench.data / "treebanks", further]):
        for path in files_in(folder):
            code = path.name.split(".")[0]
            rows = cut(code, Treebank(path).texts)
            bench.report(f"{code}: misread rows %", misread(bench, code, rows), at_most=2)
