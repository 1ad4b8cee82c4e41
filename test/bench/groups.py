"""Comparisons of the corpus's sources, and series of the years in Debian's changelogs."""

import functools
import gzip
import re

import corpus

PACKAGES = ("linux-libc-dev", "binutils-common", "libc6", "libglib2.0-0")
ENTRY = re.compile(r"^\S.*?\n(.*?)^ -- [^\n]*?(\d{4}) \d\d:", re.S | re.M)

COMPARE = "crown_compare('SELECT source AS label, body FROM corpus')"
SERIES = """SELECT count(*) FROM crown_series('SELECT part % {} AS frame, body FROM corpus',
                                              '{{"effort": 0}}')"""

# With no stemming, a frame's words are the same alone and in the series, but for letter case.
YEARS = """
    CREATE TEMP TABLE years AS
    SELECT frame::int AS year, lower((box).word) AS word, (box).geom
    FROM crown_series(format('SELECT year AS frame, body FROM changes WHERE package = %%L', %s),
                      '{"stemming": "none"}')"""
FREE = """
    SELECT year::text, (
        ARRAY(SELECT (lower(word), weight, NULL, NULL, NULL, NULL, NULL)::crown_word
              FROM unnest(graph.words)),
        ARRAY(SELECT (lower(word1), lower(word2), profit)::crown_profit
              FROM unnest(graph.profits)))::crown_graph
    FROM (SELECT year, (crown_analyze(crown_counts_agg(body, '{"stemming": "none"}'))).*
          FROM changes WHERE package = %s GROUP BY year) graph"""
PROFITS = """
    SELECT p.doc, sum(profit) FILTER (WHERE ST_Touches(a.geom, b.geom))
    FROM profits p JOIN layouts a ON (a.doc, a.word) = (p.doc, word1)
                   JOIN layouts b ON (b.doc, b.word) = (p.doc, word2)
    WHERE p.size = %s AND a.geom && b.geom GROUP BY 1"""
MOVE = """
    SELECT 100 * percentile_cont(0.5) WITHIN GROUP (ORDER BY move)
    FROM (SELECT ST_Distance(ST_Centroid(geom),
                             lag(ST_Centroid(geom)) OVER (PARTITION BY word ORDER BY year))
                 / (max(ST_XMax(geom)) OVER frame - min(ST_XMin(geom)) OVER frame) AS move
          FROM years WINDOW frame AS (PARTITION BY year)) s"""


@functools.cache
def load_changes(bench):
    bench.run("CREATE TABLE changes (package text, year int, body text)")
    for package in PACKAGES:
        with gzip.open(f"/usr/share/doc/{package}/changelog.Debian.gz", "rt") as changelog:
            for body, year in ENTRY.findall(changelog.read()):
                bench.run("INSERT INTO changes VALUES (%s, %s, %s)", package, year, body)


def report_series(bench, package):
    bench.add_graphs(package, FREE, package)
    bench.solve(package)
    free = dict(bench.run(PROFITS, package))
    bench.run(YEARS, package)
    bench.run("""TRUNCATE layouts;
                 INSERT INTO layouts SELECT %s, year, word, geom FROM years""", package)
    shares = [100 * profit / free[year] for year, profit in bench.run(PROFITS, package)]
    bench.report(f"{package}: frames", len(shares))
    bench.report(f"{package}: median move, % of the width", bench.value(MOVE), at_most=3)
    bench.report(f"{package}: least % of a frame's free profit", min(shares), at_least=80)
    bench.run("DROP TABLE years")


def report_reading(bench):
    corpus.load(bench)
    plain = bench.best_seconds(corpus.CLOUD.format("corpus"), runs=2)
    for name, query in (("comparison", f"SELECT count(*) FROM {COMPARE}"),
                        ("12 frames", SERIES.format(12)), ("100 frames", SERIES.format(100))):
        usage = corpus.report_resources(bench, name, query, private_megabytes=400)
        bench.report(f"{name}: times the time of one cloud",
                     min(usage.seconds, bench.seconds(query)) / plain, at_most=1.5)
    bench.run(f"""TRUNCATE layouts; INSERT INTO layouts
                  SELECT '', '', (box).word, (box).geom, (box).cluster FROM {COMPARE}""")
    bench.report("comparison: cohesion", float(bench.value("TABLE cohesion")), at_least=0.95)


def run(bench):
    load_changes(bench)
    for package in PACKAGES:
        report_series(bench, package)
    report_reading(bench)
