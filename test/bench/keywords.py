"""How often chance makes a keyword: random halves of a corpus differ in nothing."""

import csv
import gzip
import statistics

import themes

SPLITS = 20
COMMON_WORDS = 1000

COMMON = f"""CREATE TEMP TABLE common AS
             SELECT lower(word) AS word FROM crown_terms((SELECT crown_counts_agg(body) FROM texts))
             ORDER BY count DESC, word LIMIT {COMMON_WORDS}"""

# Each half has its own labels, so a word is known by all its forms.
OVER_TWO = """
    SELECT count(DISTINCT m.word)
    FROM (SELECT crown_counts_agg(body, %(options)s) FILTER (WHERE is_first) AS first,
                 crown_counts_agg(body, %(options)s) FILTER (WHERE NOT is_first) AS second
          FROM (SELECT body, md5(id || ' ' || %(split)s) < %(border)s AS is_first
                FROM texts) s) halves,
         crown_keywords(first, second, '{"max_words": 2000, "reference_includes": false}') graph,
         crown_mentions((SELECT string_agg(word, '. ') FROM unnest(graph.words) WHERE weight > 2),
                        ARRAY(TABLE common), %(language)s) m"""


def corpora(bench):
    for path in themes.files_in(bench.data / "labelled"):
        with gzip.open(path, "rt", encoding="utf-8", newline="") as lines:
            yield *path.name.split(".")[:2], [row["body"] for row in csv.DictReader(lines)]
    yield "wikipedia", "english", bench.articles
    if (path := bench.data / "sotu.csv").is_file():
        with open(path, encoding="utf-8", newline="") as lines:
            yield "addresses", "english", [row["body"] for row in csv.DictReader(lines)]


def percent_over_two(bench, language, border="8", pairs="true"):
    values = {"options": f'{{"language": "{language}", "pairs": {pairs}}}', "border": border,
              "language": f'{{"language": "{language}"}}'}
    counts = []
    for split in range(SPLITS):
        bench.cursor.execute(OVER_TWO, values | {"split": split})
        counts.append(bench.cursor.fetchone()[0])
    return 100 * statistics.mean(counts) / COMMON_WORDS


def run(bench):
    for name, language, bodies in corpora(bench):
        themes.fill_texts(bench, bodies)
        bench.run(COMMON)
        bench.report(f"{name}: % over 2 between halves", percent_over_two(bench, language),
                     at_most=3)
        bench.report(f"{name}: a sixteenth against the rest",
                     percent_over_two(bench, language, border="1"))
        bench.report(f"{name}: halves without sentences",
                     percent_over_two(bench, language, pairs="false"))
        bench.run("DROP TABLE common")
