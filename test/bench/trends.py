"""A word is planted in one frame of rows that are dealt at random, and nothing else changes."""

import csv
import gzip
import random
import statistics

import themes

DEALS = 10
PLANTED_SHARE = 0.02
PLANTED = "xyzzyword"

SCORES = """SELECT word = %s, score FROM crown_trends('SELECT id %% {} AS frame, body FROM texts')
            WHERE score IS NOT NULL ORDER BY score DESC"""


def deal(bench, bodies, frames, seed):
    """Returns whether the planted word leads, and the share of other scores beyond 2."""
    rows = random.Random(seed).sample(bodies, len(bodies))
    last_frame = range(frames - 1, len(rows), frames)
    for i in last_frame[:round(PLANTED_SHARE * len(last_frame))]:
        rows[i] = f"{PLANTED}. {rows[i]}"
    themes.fill_texts(bench, rows)
    scores = bench.run(SCORES.format(frames), PLANTED)
    return scores[0][0], statistics.mean(abs(score) > 2 for is_planted, score in scores
                                         if not is_planted)


def run(bench):
    for path in themes.files_in(bench.data / "labelled"):
        with gzip.open(path, "rt", encoding="utf-8", newline="") as lines:
            bodies = [row["body"] for row in csv.DictReader(lines)]
        for frames in (2, 4):
            leads, beyond = zip(*(deal(bench, bodies, frames, seed) for seed in range(DEALS)))
            name = f"{path.name.split('.')[0]}, {frames} frames"
            bench.report(f"{name}: deals in which the word leads", sum(leads), at_least=DEALS)
            bench.report(f"{name}: % of the others beyond 2", 100 * statistics.mean(beyond),
                         at_most=6)
