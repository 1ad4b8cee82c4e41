"""From a stored corpus to a cloud: time, memory, temporary files, and how they grow."""

import functools
import math
import statistics

from harness import Session

MB = 1e6
EXTRAPOLATED_BYTES = 5e9
LARGE_SOURCE_BYTES = 10 * MB
SIXTEENTHS = (1, 2, 4, 8, 16)

CLOUD = "SELECT md5(crown_cloud_agg(body)::text) FROM {}"
GROUPS = """SELECT sum(cardinality(boxes))
    FROM (SELECT crown_cloud_agg(body) AS boxes FROM corpus GROUP BY part) s"""

TS_STAT = """SELECT count(*) FROM (
    SELECT * FROM ts_stat('SELECT to_tsvector(''english'', body) FROM {}')
    ORDER BY nentry DESC LIMIT 100) s"""
SUMMARY = """SELECT pg_column_size(counts), (SELECT count(*) FROM crown_terms(counts))
    FROM (SELECT crown_counts_agg(body) AS counts FROM {}) s"""

# The last word keeps the copies from being stored as one document.
TENTH_TEN_TIMES = """(SELECT body || ' copy' || i AS body
    FROM tenth, generate_series(1, 10) i) s"""


@functools.cache
def load(bench):
    """Fills the tables corpus and tenth, and returns a table's name for each source."""
    bench.run("""CREATE TABLE corpus (
        id serial, part int GENERATED ALWAYS AS (id % 100) STORED, source text, body text)""")
    with open(bench.corpus, "rb") as rows:
        bench.cursor.copy_expert("COPY corpus (source, body) FROM STDIN CSV HEADER", rows)
    bench.run("CREATE TABLE tenth AS SELECT body FROM corpus WHERE id % 10 = 0")
    tables = {}
    for source, in bench.run("SELECT DISTINCT source FROM corpus ORDER BY 1"):
        tables[source] = f"source_{len(tables)}"
        bench.run(f"CREATE TABLE {tables[source]} AS SELECT body FROM corpus WHERE source = %s",
                  source)
    bench.run("VACUUM ANALYZE")
    return tables


def text_bytes(bench, rows):
    return bench.value(f"SELECT sum(octet_length(body)) FROM {rows}")


def report_alone(bench, name, table, times_ts_stat=None):
    """Returns crown's seconds."""
    size = text_bytes(bench, table)
    seconds = bench.best_seconds(CLOUD.format(table))
    ts_stat = bench.seconds(TS_STAT.format(table))
    summary = bench.value(f"SELECT pg_column_size(crown_counts_agg(body)) FROM {table}")
    bench.report(f"{name}: MB of text", size / MB)
    bench.report(f"{name}: MB per second", size / MB / seconds)
    bench.report(f"{name}: times as fast as ts_stat", ts_stat / seconds, at_least=times_ts_stat)
    bench.report(f"{name}: summary, % of the text", 100 * summary / size,
                 at_most=25 if size >= LARGE_SOURCE_BYTES else None)
    return seconds


def report_two_processes(bench, one_process, cloud):
    session = Session()
    session.allow_one_worker()
    query = CLOUD.format("corpus")
    plan = "\n".join(line for line, in session.run("EXPLAIN ANALYZE " + query))
    bench.report("two processes: a worker ran", "Workers Launched: 1" in plan, at_least=1)
    bench.report("two processes: times as fast as one",
                 one_process / session.best_seconds(query), at_least=1.7)
    bench.report("two processes: the cloud is the same", session.value(query) == cloud, at_least=1)


def report_resources(bench, name, query, settings=None, private_megabytes=None):
    """Runs the query in a new backend, and returns what it used."""
    bench.flush_statistics()  # or its temporary files would count as the query's
    session = Session()
    if settings:
        session.run(settings)
    usage = session.usage(query)
    bench.report(f"{name}: private MB", usage.private_bytes / MB, at_most=private_megabytes)
    bench.report(f"{name}: MB of temporary files", usage.temporary_bytes / MB)
    return usage


def report_tenth(bench, whole_seconds):
    tenth_seconds = bench.best_seconds(CLOUD.format("tenth"))
    times_the_text = text_bytes(bench, "corpus") / text_bytes(bench, "tenth")

    # A tenth of the rows is not quite a tenth of the text.
    bench.report("ten times the text: times the time",
                 whole_seconds / tenth_seconds * 10 / times_the_text, at_most=11)
    once = report_resources(bench, "a tenth", CLOUD.format("tenth"))
    tenfold = report_resources(bench, "a tenth, ten times", CLOUD.format(TENTH_TEN_TIMES))
    bench.report("ten times the text, the same words: times the memory",
                 tenfold.private_bytes / once.private_bytes, at_most=1.25)


def report_groups(bench):
    for name, setting in (("as planned", ""), ("hashed", "SET enable_sort = off")):
        usage = report_resources(bench, f"100 groups, {name}", GROUPS,
                                 f"SET work_mem = '64MB'; {setting}", private_megabytes=400)
        bench.report(f"100 groups, {name}: seconds", usage.seconds)


def extrapolate(sizes, values):
    """Fits value = k * size ** exponent, and returns the exponent and the extrapolated value."""
    exponent, log_k = statistics.linear_regression([math.log(size) for size in sizes],
                                                   [math.log(value) for value in values])
    return exponent, math.exp(log_k) * EXTRAPOLATED_BYTES ** exponent


def report_growth(bench, usage):
    samples = [f"(SELECT body FROM corpus WHERE id % 16 < {count}) s" for count in SIXTEENTHS]
    sizes = [text_bytes(bench, sample) for sample in samples]
    summaries, words = zip(*(bench.run(SUMMARY.format(sample))[0] for sample in samples))
    for size, summary, count in zip(sizes, summaries, words):
        bench.report(f"{size / MB:.1f} MB: thousands of distinct words", count / 1000)
        bench.report(f"{size / MB:.1f} MB: summary bytes per text byte", summary / size)
    exponent, many_words = extrapolate(sizes, words)
    bench.report("Heaps' law: exponent", exponent)
    bench.report("extrapolated to 5 GB: millions of distinct words", many_words / 1e6)
    bench.report("extrapolated to 5 GB: private MB",
                 usage.private_bytes / MB * many_words / words[-1])

    # Sentences outgrow the vocabulary, so in the end these two grow as the text does.
    scale = EXTRAPOLATED_BYTES / sizes[-1]
    bench.report("extrapolated to 5 GB: MB of summary", summaries[-1] / MB * scale)
    bench.report("extrapolated to 5 GB: MB of temporary files", usage.temporary_bytes / MB * scale)


def run(bench):
    sources = load(bench)
    seconds = report_alone(bench, "all", "corpus", times_ts_stat=10)
    usage = report_resources(bench, "all", CLOUD.format("corpus"), private_megabytes=300)
    report_two_processes(bench, seconds, usage.value)
    report_tenth(bench, seconds)
    report_groups(bench)
    report_growth(bench, usage)
    for source, table in sources.items():
        report_alone(bench, source, table, times_ts_stat=8)
