"""The quality and the time of the solver auto."""

ASPECT_RATIO = 1.6


def run(bench):
    for size, percent in (("g50", 33.5), ("g100", 28.5)):
        scores = bench.solve(size)
        bench.report_scores(size, scores, percent, hull_fill=0.70)
        bench.report(f"{size}: aspect ratio", scores.aspect_ratio,
                     0.85 * ASPECT_RATIO, 1.15 * ASPECT_RATIO)
