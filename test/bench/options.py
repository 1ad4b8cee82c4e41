"""What the options for reviews and surveys cost."""

import json

import corpus

OPTIONS = ({"negation": True}, {"handles": False}, {"separator": ","}, {"deduplicate": True},
           {"min_rows": 5}, {"ranking": "rows"})
WEIGHTED = """SELECT cardinality(ARRAY(SELECT crown_layout(
    (SELECT crown_analyze(crown_counts_agg(body, '{{}}', {})) FROM corpus))))"""


def run(bench):
    corpus.load(bench)
    query = "SELECT cardinality(crown_cloud_agg(body, 'auto', %s)) FROM corpus"
    plain = bench.best_seconds(query, "{}")
    for options in map(json.dumps, OPTIONS):
        bench.report(f"{options}: times the time",
                     bench.best_seconds(query, options, runs=2) / plain, at_most=1.3)
    bench.report("row_weight: times the time",
                 bench.best_seconds(WEIGHTED.format("1 + part / 8.0"), runs=2)
                 / bench.best_seconds(WEIGHTED.format(1), runs=2), at_most=1.3)
