"""From an article to a PNG, against python3-wordcloud; and the cost of borders."""

import statistics

from harness import Session

DRAW = """SELECT crown_png(array_agg(b), '{"width": 1200, "height": 750}')
          FROM crown_cloud(%s) b"""

WORDS_ON_MAP = """
    CREATE TABLE borders AS SELECT name, ST_GeomFromText(wkt, 4326) AS geom FROM states;
    CREATE TABLE words_on_map AS SELECT name, b AS box
    FROM (SELECT *, row_number() OVER (ORDER BY name) AS n FROM borders) s
    JOIN (SELECT row_number() OVER (ORDER BY doc) AS n, body FROM articles) a USING (n),
    crown_cloud(body, shape => geom, options => '{"effort": 0.1}') b
    ORDER BY b.id, name LIMIT 5000"""
MAP = """SELECT crown_picture('SELECT box, NULL AS geom, name AS label FROM words_on_map
                               UNION ALL SELECT NULL, geom, name FROM borders')"""


def time_borders(bench):
    print(bench.state_count, "states,", len(bench.articles), "articles")
    bench.run(WORDS_ON_MAP)
    print(bench.value("SELECT count(*) FROM words_on_map"), "words")
    alone = bench.best_seconds("SELECT crown_png(array_agg(box)) FROM words_on_map", runs=7)
    bench.report("crown_png of the words on a map: ms", 1000 * alone)
    bench.report("crown_picture with borders: times as long",
                 bench.best_seconds(MAP, runs=7) / alone, at_most=1.5)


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
    time_borders(bench)
