"""From an article to a PNG, against python3-wordcloud."""

import statistics

from harness import Session

DRAW = """SELECT crown_png(array_agg(b), '{"width": 1200, "height": 750}')
          FROM crown_cloud(%s) b"""


def run(bench):
    session = Session()
    session.run("SELECT ST_Point(0, 0)")  # PostGIS's own memory does not count.
    before = session.megabytes("VmRSS")
    times = [session.seconds(DRAW, text) for text in bench.wordcloud_sample]
    seconds = statistics.median(times)
    bench.report("crown: ms for a new backend's first picture", 1000 * times[0])
    bench.report("crown: median ms", 1000 * seconds)
    bench.report("python3-wordcloud: median ms", 1000 * bench.wordcloud_seconds)
    bench.report("times as fast", bench.wordcloud_seconds / seconds, at_least=20)
    bench.report("backend's growth in MB", session.megabytes("VmHWM") - before,
                 at_most=50)
