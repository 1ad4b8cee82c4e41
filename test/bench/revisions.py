"""Each labelled corpus grows by a tenth, 30 times, and its cloud is revised each time."""

import csv
import gzip
import random
import statistics

import themes
from groups import leader_seconds

STEPS = 30
GROWTH = 1.1

# A free layout's profit varies by some percent, so the end of a chain is a mean.
LAST_STEPS = 5

GRAPH = """INSERT INTO steps (step, graph)
           SELECT %s, crown_analyze(crown_counts_agg(body)) FROM texts WHERE id < %s"""
FREE = "UPDATE steps SET free = ARRAY(SELECT crown_layout(graph))"
ONCE = """UPDATE steps s SET once = ARRAY(SELECT crown_revise(p.free, s.graph))
          FROM steps p WHERE p.step = s.step - 1"""
CHAIN = """UPDATE steps s
           SET chain = ARRAY(SELECT crown_revise(coalesce(p.chain, p.free), s.graph))
           FROM steps p WHERE p.step = s.step - 1 AND s.step = %s"""

MOVE = """
    SELECT 100 * percentile_cont(0.5) WITHIN GROUP (
               ORDER BY ST_Distance(ST_Centroid(a.geom), ST_Centroid(b.geom)) / width)
    FROM steps s JOIN steps p ON p.step = s.step - 1,
         LATERAL (SELECT max(ST_XMax(geom)) - min(ST_XMin(geom)) AS width FROM unnest(p.free)) w,
         unnest(p.free) a JOIN unnest(s.once) b USING (word)"""
PROFIT = """
    SELECT sum(profit) FROM steps, LATERAL (
        SELECT profit FROM unnest((graph).profits)
        JOIN unnest({0}) a ON a.word = word1 JOIN unnest({0}) b ON b.word = word2
        WHERE a.geom && b.geom AND ST_Touches(a.geom, b.geom) OFFSET 0) p
    WHERE step > %s"""
HULL_FILL = """SELECT sum(ST_Area(geom)) / ST_Area(ST_ConvexHull(ST_Collect(geom)))
               FROM steps, unnest(chain) WHERE step = %s"""

# The tenth word is dragged onto the first.
PIN_MOVE = """
    WITH edited AS (
        SELECT step, free[10].word, free[1].geom AS target,
               ARRAY(SELECT (id, word, weight, cluster, font, font_size, angle,
                             CASE id WHEN 10 THEN free[1].geom ELSE geom END)::crown_box
                     FROM unnest(free)) AS boxes
        FROM steps WHERE step % 10 = 0)
    SELECT max(ST_Distance(ST_Centroid(b.geom), ST_Centroid(target)))
    FROM edited e JOIN steps s ON s.step = e.step + 1,
         crown_revise(boxes, graph, jsonb_build_object('pinned', e.word)) b
    WHERE b.word = e.word"""


def fill_steps(bench, path):
    with gzip.open(path, "rt", encoding="utf-8", newline="") as lines:
        bodies = [row["body"] for row in csv.DictReader(lines)]
    random.Random(0).shuffle(bodies)
    themes.fill_texts(bench, bodies)
    bench.run("""CREATE TABLE steps (step int, graph crown_graph,
                                     free crown_box[], once crown_box[], chain crown_box[])""")
    for step in range(STEPS + 1):
        bench.run(GRAPH, step, len(bodies) * GROWTH ** (step - STEPS))


def percent_of_free(bench, column, after):
    return (100 * bench.value(PROFIT.format(column), after)
            / bench.value(PROFIT.format("free"), after))


def work_of(bench, sql, *values):
    before = leader_seconds(bench)
    bench.run(sql, *values)
    return leader_seconds(bench) - before


def report_steps(bench, name):
    free = work_of(bench, FREE) / (STEPS + 1)
    once = work_of(bench, ONCE) / STEPS
    chained = statistics.mean(work_of(bench, CHAIN, step) for step in range(1, STEPS + 1))
    bench.report(f"{name}: median move, % of the width", bench.value(MOVE), at_most=1)
    bench.report(f"{name}: % of the free profit", percent_of_free(bench, "once", 0), at_least=90)
    bench.report(f"{name}: the same after {STEPS} revisions",
                 percent_of_free(bench, "chain", STEPS - LAST_STEPS), at_least=85)
    bench.report(f"{name}: hull fill after {STEPS} revisions", bench.value(HULL_FILL, STEPS),
                 at_least=0.7)
    bench.report(f"{name}: move of a pinned box", bench.value(PIN_MOVE), at_most=0)
    bench.report(f"{name}: times the time of a free layout", (once + chained) / 2 / free, at_most=1)


def run(bench):
    for path in themes.files_in(bench.data / "labelled"):
        fill_steps(bench, path)
        report_steps(bench, path.name.split(".")[0])
        bench.run("DROP TABLE steps")
