"""Sampled summaries of the corpus: their size, what they lose, and how they merge."""

import corpus
from harness import Session

SAMPLE = """'{"sample": 1000000}'"""
SEEDS = 10
PARTS = 8

CLOUD = f"SELECT md5(crown_cloud_agg(body, 'auto', {SAMPLE})::text) FROM corpus"
SUMMARY = f"SELECT pg_column_size(crown_counts_agg(body, {SAMPLE})) FROM "
SUMMARIES = f"""CREATE TABLE compared AS
    SELECT whole, sampled, crown_analyze(whole) AS exact, crown_analyze(sampled) AS estimate
    FROM (SELECT crown_counts_agg(body) AS whole, crown_counts_agg(body, {SAMPLE}) AS sampled
          FROM corpus) s"""
PROFIT = """SELECT sum(profit) FROM compared, generate_series(1, %s) seed, LATERAL (
        WITH boxes AS (SELECT * FROM crown_layout({}, 'auto', jsonb_build_object('seed', seed)))
        SELECT profit FROM unnest((exact).profits)
        JOIN boxes a ON a.word = word1 JOIN boxes b ON b.word = word2
        WHERE ST_Touches(a.geom, b.geom)) s"""
TERMS = """SELECT 100 * avg((a.count = b.count IS TRUE)::int), 100 * avg((a = b IS TRUE)::int)
    FROM (SELECT t.* FROM compared, crown_terms(whole) t) a
    FULL JOIN (SELECT t.* FROM compared, crown_terms(sampled) t) b USING (word)"""
PARTED = f"""CREATE TABLE parts AS
    SELECT crown_counts_agg(body, {SAMPLE}) AS counts FROM corpus GROUP BY id % {PARTS}"""
MERGE = "SELECT crown_analyze(crown_merge_agg(counts)) IS NULL FROM parts"


def report_losses(bench):
    bench.run(SUMMARIES)
    bench.report("MB of summary",
                 bench.value("SELECT pg_column_size(sampled) FROM compared") / corpus.MB,
                 at_most=8)
    bench.report("words and weights are the same", bench.value(
        "SELECT (exact).words::text = (estimate).words::text FROM compared"), at_least=1)
    counts, rows = bench.run(TERMS)[0]
    bench.report("crown_terms: % with the same count", float(counts))
    bench.report("crown_terms: % with the same sentences and rows too", float(rows))
    bench.report("% of the exact layout's profit",
                 100 * bench.value(PROFIT.format("estimate"), SEEDS)
                 / bench.value(PROFIT.format("exact"), SEEDS), at_least=97)


def report_times(bench):
    cloud = bench.best_seconds(corpus.CLOUD.format("corpus"))
    alone = bench.best_seconds(CLOUD)
    bench.report("a sampled cloud: times the time of an exact one", alone / cloud)
    session = Session()
    session.allow_one_worker()
    bench.report("with two processes: times as fast", alone / session.best_seconds(CLOUD))
    bench.run(PARTED)
    bench.report(f"merging {PARTS} and analyzing: % of the time of a cloud",
                 100 * bench.best_seconds(MERGE) / cloud, at_most=15)


def report_growth(bench):
    once, tenfold = (corpus.report_resources(bench, name, SUMMARY + rows) for name, rows in
                     (("a tenth", "tenth"), ("a tenth, ten times", corpus.TENTH_TEN_TIMES)))
    bench.report("ten times the text: times the size", tenfold.value / once.value, at_most=1.1)
    bench.report("ten times the text: times the memory",
                 tenfold.private_bytes / once.private_bytes, at_most=1.1)


def run(bench):
    corpus.load(bench)
    report_losses(bench)
    report_times(bench)
    report_growth(bench)
