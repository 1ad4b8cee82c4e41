"""Comparisons of the corpus's sources, and series of the years in Debian's changelogs."""

import functools
import gzip
import re
from pathlib import Path

import corpus
from harness import Session

PACKAGES = ("linux-libc-dev", "binutils-common", "libc6", "libglib2.0-0")
ENTRY = re.compile(r"^\S.*?\n(.*?)^ -- [^\n]*?(\d{4}) \d\d:", re.S | re.M)

COMPARE = "crown_compare('SELECT source AS label, body FROM corpus')"
SERIES = """SELECT count(*) FROM crown_series('SELECT part % {} AS frame, body FROM corpus',
                                              '{{"effort": 0}}')"""

DIGEST = "SELECT md5(string_agg(r::text, '')) FROM {} r"

# Each source lies in a strip of its own.
POSTS = """SELECT body, ST_Point(hashtext(source) % 100 + id % 97 / 97.0, id % 89 / 9.0) AS geom
    FROM corpus"""
READERS = {
    "overview": "crown_overview('corpus')",
    "comparison": COMPARE,
    "100 frames": """crown_series('SELECT part AS frame, body FROM corpus', '{"effort": 0}')""",
    "tag map": f"crown_tag_map('{POSTS}')",
}
SUMMARIES = """CREATE TABLE summaries AS
    SELECT source AS label, crown_counts_agg(body, %s) AS counts FROM corpus GROUP BY 1"""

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


def leader_seconds(session):
    """The processor time that its backend has had, without that of any worker."""
    status = Path(f"/proc/{session.connection.get_backend_pid()}/schedstat").read_text()
    return int(status.split()[0]) / 1e9


def time_leader(session, query):
    """Returns the value, the seconds, and the leader's processor time."""
    before = leader_seconds(session)
    usage = session.usage(query)
    return usage.value, usage.seconds, leader_seconds(session) - before


def report_workers(bench):
    corpus.load(bench)
    shared = Session()
    shared.run("SET max_parallel_workers_per_gather = 1")
    for name, call in READERS.items():
        digest, seconds, work = time_leader(bench, DIGEST.format(call))
        shared_digest, shared_seconds, shared_work = time_leader(shared, DIGEST.format(call))
        bench.report(f"{name}, two processes: times as fast as one", seconds / shared_seconds,
                     at_least=1.1)
        bench.report(f"{name}, two processes: the leader's % of the work", 100 * shared_work / work)
        bench.report(f"{name}, two processes: the result is the same", shared_digest == digest,
                     at_least=1)


def report_summaries(bench):
    digest, _, work = time_leader(bench, DIGEST.format(COMPARE))
    for name, options in (("summaries", "{}"), ("sampled summaries", '{"sample": 100000}')):
        bench.run(SUMMARIES, options)
        stored_digest, _, stored_work = time_leader(bench,
                                                    DIGEST.format("crown_compare('summaries')"))
        bench.report(f"comparison of {name}: % of the texts' time", 100 * stored_work / work)
        if options == "{}":
            bench.report(f"comparison of {name}: the result is the same", stored_digest == digest,
                         at_least=1)
        bench.run("DROP TABLE summaries")


def run(bench):
    load_changes(bench)
    for package in PACKAGES:
        report_series(bench, package)
    report_reading(bench)
    report_workers(bench)
    report_summaries(bench)
