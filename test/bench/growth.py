"""How memory grows with the size of rows, and time with the size of a picture or a map."""

from harness import Session

MOST_MEGABYTES = 150
MOST_GROWTH = 13

# Its words vary with the row, so that the planner cannot compute it once.
LONG_TEXT = "repeat('Cats chase mice past door' || i % 7 || '. ', 75000)"

ROWS = {
    "stored": "SELECT i, body FROM long_rows",
    "computed": f"SELECT i, {LONG_TEXT} AS body FROM generate_series(1, 250) i",
    "after short ones": f"""SELECT i, CASE WHEN i > 0 THEN {LONG_TEXT} ELSE 'Mice.' END AS body
                            FROM generate_series(-5000, 250) i""",
}

READERS = {
    "crown_compare": ("i % 2 = 0 AS label, body", "count(*) FROM crown_compare($q${}$q$)"),
    "crown_series": ("i % 2 = 0 AS frame, body", "count(*) FROM crown_series($q${}$q$)"),
    "crown_tag_map": ("ST_Point(i % 9, i % 11) AS geom, body",
                      "count(*) FROM crown_tag_map($q${}$q$)"),
    "crown_picture": ("ST_Point(i, i) AS geom, body", "length(crown_picture($q${}$q$))"),
}

BOXES = """
    DROP TABLE IF EXISTS strewn;
    SELECT setseed(0.5);
    CREATE TABLE strewn AS
    SELECT i, ROW(i, word, 1, 1, font, font_size, 0,
                  ST_Translate(geom, 2000 * random(), 1200 * random()))::crown_box AS box
    FROM crown_layout($$SELECT 'word' AS word$$), generate_series(1, %s) i"""

BORDERS = """
    DROP TABLE IF EXISTS outlines;
    CREATE TABLE outlines AS
    SELECT n, ST_Buffer(ST_Point(1000 * n, 600), 500, %s / 4) AS geom
    FROM generate_series(0, 2) n"""

# At a low effort, as the search that follows would hide how the placing grows.
ISLANDS = """
    SELECT count(*) FROM crown_layout(
        format('SELECT ''w'' || i AS word, 14 + i %%%% 13 AS font_size
                FROM generate_series(10001, 10000 + %%s) i', %s),
        options => jsonb_build_object('scale', %s, 'effort', 0.02),
        shape => (SELECT ST_Collect(ST_Buffer(ST_Point(i %% %s * 10, i / %s * 10), 4))
                  FROM generate_series(0, %s - 1) i))"""


def measure_long_rows(bench):
    bench.run(f"""CREATE TABLE long_rows AS
                  SELECT i, {LONG_TEXT} AS body FROM generate_series(1, 250) i""")
    trials = [("crown_compare", name) for name in ROWS]
    trials += [(function, "after short ones") for function in list(READERS)[1:]]
    for function, name in trials:
        columns, call = READERS[function]
        usage = Session().usage("SELECT " + call.format(f"SELECT {columns} FROM ({ROWS[name]}) r"))
        bench.report(f"{function}, 2 MB rows, {name}: MB", usage.private_bytes / 1e6,
                     at_most=MOST_MEGABYTES)


def time_picture(bench, marks):
    return bench.best_seconds("SELECT length(crown_picture(%s, 'svg'))", marks)


def time_labels(bench, size, labels):
    bench.run(BOXES, 10000 * size)
    return time_picture(bench, f"SELECT box, i % {labels} AS label FROM strewn")


def time_border(bench, size):
    """Both the rows and the vertices grow."""
    bench.run(BOXES, 1000 * size)
    bench.run(BORDERS, 2000 * size)
    return time_picture(bench, "SELECT box, geom FROM strewn JOIN outlines ON n = i % 3")


def time_islands(bench, size, scale):
    columns = round((90 * size) ** 0.5)
    return bench.best_seconds(ISLANDS, 1000 * size, scale, columns, columns, 90 * size, runs=2)


CASES = {
    "100,000 words with 21 labels": lambda bench, size: time_labels(bench, size, 21),
    "the same with 10,000 labels": lambda bench, size: time_labels(bench, size, 1000 * size),
    "borders of 20,000 vertices, 10,000 rows": time_border,
    "10,000 words on 900 islands": lambda bench, size: time_islands(bench, size, 0.02),
    "the same, too large to fit": lambda bench, size: time_islands(bench, size, 0.052),
}


def run(bench):
    measure_long_rows(bench)
    for name, seconds_at in CASES.items():
        tenth, whole = seconds_at(bench, 1), seconds_at(bench, 10)
        bench.report(f"{name}: s", whole)
        bench.report(f"{name}: times a tenth's", whole / tenth, at_most=MOST_GROWTH)
    bench.report("21 labels: times as long as 20",
                 time_labels(bench, 10, 21) / time_labels(bench, 10, 20), at_most=1.5)
