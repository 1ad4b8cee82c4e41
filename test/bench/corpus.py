"""From a stored corpus to a graph: against ts_stat, in parallel, and in two passes."""

from harness import Session

COPIES = 48
GRAPH = "SELECT md5(crown_analyze(crown_counts_agg(body))::text) FROM {}"
TS_STAT = """SELECT count(*) FROM (
    SELECT * FROM ts_stat('SELECT to_tsvector(''english'', body) FROM corpus')
    ORDER BY nentry DESC LIMIT 100) s"""

# Real corpora keep adding rare words, so here each copy of an article can have ten.
NEW_WORDS = "regexp_replace(md5(doc || i) || md5(i || doc), '(.{6})', ' x\\1', 'g')"


def report_two_passes(bench, name, body):
    corpus = f"(SELECT {body} AS body FROM articles, generate_series(1, {10 * COPIES}) i) s"
    session = Session()
    seconds = session.seconds(f"""
        SELECT crown_analyze(crown_counts_agg(body, (
            SELECT jsonb_build_object('vocabulary', jsonb_agg(word))
            FROM unnest((
                SELECT (crown_analyze(crown_counts_agg(body, '{{"pairs": false}}'))).words
                FROM {corpus}))))) IS NULL
        FROM {corpus}""")
    bench.report(f"two passes, {name}: seconds", seconds)
    bench.report(f"two passes, {name}: backend's peak MB", session.megabytes("VmHWM"),
                 at_most=200)


def run(bench):
    size = COPIES * sum(len(text.encode()) for text in bench.articles) / 1e6
    bench.run(f"""
        CREATE TABLE corpus AS SELECT body FROM generate_series(1, {COPIES}), articles;
        CREATE TABLE tenth AS SELECT * FROM corpus LIMIT (SELECT count(*) / 10 FROM corpus);
        CREATE VIEW fivefold AS {" UNION ALL ".join(["SELECT body FROM corpus"] * 5)};
        ANALYZE corpus, tenth""")
    parallel = Session()
    parallel.allow_one_worker()
    one = bench.best_seconds(GRAPH.format("corpus"))
    two = parallel.best_seconds(GRAPH.format("corpus"))
    ts_stat = bench.seconds(TS_STAT)
    bench.report("corpus in MB", size)
    bench.report("crown: MB per second", size / one)
    bench.report("ts_stat: MB per second", size / ts_stat)
    bench.report("times as fast", ts_stat / one, at_least=10)
    bench.report("two processes: times as fast as one", one / two, at_least=1.6)
    bench.report("two processes, five times the corpus: times as fast",
                 bench.best_seconds(GRAPH.format("fivefold"), runs=2)
                 / parallel.best_seconds(GRAPH.format("fivefold"), runs=2), at_least=1.6)
    bench.report("two processes: graph is the same",
                 bench.value(GRAPH.format("corpus"))
                 == parallel.value(GRAPH.format("corpus")), at_least=1)
    bench.report("times the time of a tenth of the corpus",
                 one / bench.best_seconds(GRAPH.format("tenth")), at_most=11)
    report_two_passes(bench, "tenfold", "body")
    report_two_passes(bench, "tenfold, new words", f"body || {NEW_WORDS}")
