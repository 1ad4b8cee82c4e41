"""From a cloud's words back to the rows: whether the counts agree, and how long it takes."""

import gzip
import json

import corpus
from words import Treebank

HEAVIEST = "ARRAY(SELECT word FROM terms ORDER BY place LIMIT 100)"
WITH_PHRASES = """ARRAY(SELECT word FROM terms WHERE place <= 100 OR word LIKE '%% %%'
                        ORDER BY place)"""

TERMS = """DROP TABLE IF EXISTS pg_temp.terms;
    CREATE TEMPORARY TABLE terms AS
    SELECT word, count, ordinality AS place
    FROM crown_terms((SELECT crown_counts_agg(body, %s) FROM {})) WITH ORDINALITY"""
AGREEING = """SELECT count(*) FROM terms JOIN (
        SELECT word, count(*) AS found FROM {}, crown_mentions(body, {}, %s) GROUP BY word) m
        USING (word)
    WHERE place <= 100 AND 100 * abs(found - count) <= count"""
MENTIONS = "SELECT count(*) FROM corpus, crown_mentions(body, {})"


def small_corpora(bench):
    """Fills the table sample with each in turn, and yields its name."""
    bench.run("CREATE TEMPORARY TABLE sample (label text, body text)")
    bench.run("INSERT INTO sample (body) SELECT unnest(%s)", bench.articles)
    yield "wikipedia"
    for path in sorted((bench.data / "labelled").glob("*.csv.gz")):
        bench.run("TRUNCATE sample")
        with gzip.open(path) as rows:
            bench.cursor.copy_expert("COPY sample FROM STDIN CSV HEADER", rows)
        yield path.name.removesuffix(".csv.gz")
    for code in ("en", "de"):
        bench.run("TRUNCATE sample")
        bench.run("INSERT INTO sample (body) SELECT unnest(%s)",
                  Treebank(bench.data / "treebanks" / f"{code}.jsonl.gz").texts)
        yield f"treebank {code}"


def agreeing(bench, table, words, **options):
    bench.run(TERMS.format(table), json.dumps(options))
    return bench.value(AGREEING.format(table, words), json.dumps(options))


def report_counts(bench, name, table):
    bench.report(f"{name}: words within 1%", agreeing(bench, table, HEAVIEST), at_least=98)
    bench.report(f"{name}: with phrases, all of them given",
                 agreeing(bench, table, WITH_PHRASES, phrases=True), at_least=98)
    bench.report(f"{name}: with phrases, 100 words given",
                 agreeing(bench, table, HEAVIEST, phrases=True))


def report_times(bench):
    """The runs alternate, since the machine's speed drifts."""
    bench.run(TERMS.format("corpus"), "{}")
    rare = "ARRAY(SELECT word FROM terms WHERE place > 10000 ORDER BY place LIMIT 100000)"
    statements = (corpus.CLOUD.format("corpus"), MENTIONS.format(HEAVIEST), MENTIONS.format(rare))
    runs = [[bench.seconds(statement) for statement in statements] for _ in range(3)]
    cloud, heaviest, many = map(min, zip(*runs))
    bench.report("corpus: seconds of crown_cloud_agg", cloud)
    bench.report("corpus: 100 heaviest words, mentions", bench.value(statements[1]))
    bench.report("corpus: 100 heaviest words, times that", heaviest / cloud, at_most=2)
    bench.report("corpus: 100,000 rarer words, times that", many / cloud)


def run(bench):
    for name in small_corpora(bench):
        report_counts(bench, name, "sample")
    corpus.load(bench)
    report_counts(bench, "corpus", "corpus")
    report_times(bench)
    bench.run("DROP TABLE sample, terms")
