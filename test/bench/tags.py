"""Tag maps: their time, their boxes in noise, and the planted words that they find."""

import gzip

from corpus import report_resources

POSTS = 1_000_000

# Eight words by Zipf's law, in 200 towns of unequal size.  One post in 20 names its town.
CREATE_POSTS = """SELECT setseed(0);
    CREATE TABLE posts AS
    SELECT (SELECT string_agg('w' || floor(50000 ^ random()), ' ') FROM generate_series(i, i + 7))
           || CASE WHEN random() < 0.05 THEN ' town' || town ELSE '' END AS body,
           ST_Point(-120 + town * 7919 %% 499 / 10.0 + (random() - random()) / 2,
                    30 + town * 4001 %% 181 / 10.0 + (random() - random()) / 2, 4326) AS geom,
           town * 1000 + floor(random() * 1000)::int AS person
    FROM (SELECT i, floor(200 ^ random())::int AS town FROM generate_series(1, %s) i) s;
    CREATE TABLE few_posts AS SELECT * FROM posts WHERE random() < 0.1;
    CREATE VIEW signed_posts AS SELECT body, geom, person AS author FROM posts"""

RUNS = 100
MOST_RUNS_WITH_A_BOX = 10

# People live in a rectangle.  Each kind of map says how many posts one of them writes, how
# long and heavy those are, where they are, and which word each place in them gets.
MADE_UP = """CREATE TABLE trial AS
    SELECT (SELECT string_agg(word, ' ')
            FROM (SELECT 'w' || {word} AS word
                  FROM generate_series(i + 1, i + {length})) words) AS body,
           {point} AS geom, author, {weight} AS row_weight
    FROM (SELECT author, 10 + random() * 10 AS x, 45 + random() * 5 AS y, random() AS luck,
                 floor(random() * 200) AS favourite FROM generate_series(1, 2000) author) people,
         generate_series(1, {posts}) i"""
PLAIN = {"word": "floor(random() * 200)", "length": "5", "point": "ST_Point(x, y, 4326)",
         "posts": "1", "weight": "1"}
UNEQUAL = {"posts": "CASE WHEN x > 17 THEN 10 ELSE 1 END"}
ZIPF = {"word": "floor(2000 ^ random())"}
KINDS = {
    "equal authors": {},
    "1 or 10 posts": UNEQUAL,
    "1 to 500 posts": ZIPF | {"posts": "CASE WHEN x > 19 THEN (500 ^ luck)::int ELSE 1 END"},
    "3 or 30 words": ZIPF | {"length": "CASE WHEN x > 17 THEN 30 ELSE 3 END"},
    "favourite words": UNEQUAL | {
        "word": "CASE WHEN random() < 0.3 THEN favourite ELSE floor(random() * 200) END"},
    "travellers": ZIPF | UNEQUAL | {"point": "ST_Point(x - i % 5 * 2, y, 4326)"},
    "weights of 1 to 10": {"weight": "10 ^ luck"},
}

# On these the test errs most often, so they have runs enough to check the stated rate.
HARD_KINDS = {
    "20 words": {"word": "floor(random() * 20)", "length": "2"},
    "50 towns": {"word": "floor(random() * 100)", "point": "ST_Point(floor(x), floor(y), 4326)"},
    "one city": {"word": "floor(random() * 8)", "length": "1",
                 "point": "ST_Point(100 ^ luck * cos(author), 100 ^ luck * sin(author))"},
}
HARD_RUNS = 1000
STATED_RATE = 0.05

# Of 20 words, so that a few heavy posts often agree.
FEW_WORDS = {"word": "floor(random() * 20)"}
WEIGHTED_KINDS = {
    "weights like likes": FEW_WORDS | {"weight": "floor(1 / luck)"},
    "weights of 1 to a million": FEW_WORDS | {"weight": "1e6 ^ luck"},
    "a heavy east": FEW_WORDS | {"weight": "CASE WHEN x > 17 THEN 100 ELSE 1 END"},
}

# Texts are dealt at random to people, of whom those in the east get ten each.
DEALT = """CREATE TABLE trial AS
    SELECT body, geom, author, 1 AS row_weight
    FROM (SELECT body, row_number() OVER (ORDER BY random()) AS n FROM real_texts) texts
    JOIN (SELECT ST_Point(x, y, 4326) AS geom, author, row_number() OVER () AS n
          FROM (SELECT author, 10 + random() * 10 AS x, 45 + random() * 5 AS y
                FROM generate_series(1, 2000) author) people,
               generate_series(1, CASE WHEN x > 17 THEN 10 ELSE 1 END)) seats USING (n)"""

SHUFFLED_NAMES = """CREATE TABLE trial AS
    SELECT body, geom
    FROM (SELECT name AS body, row_number() OVER (ORDER BY random()) AS n
          FROM places WHERE country = 'US') names
    JOIN (SELECT ST_Point(lon, lat, 4326) AS geom, row_number() OVER () AS n
          FROM places WHERE country = 'US') points USING (n)"""

# Half of the posts within 0.6 degrees of a plant get its word.  Some 45 people live there.
PLANTS = """CREATE TABLE plants AS
    SELECT 'plant' || x AS word, ST_Point(x, 46 + x % 2 * 3, 4326) AS place
    FROM generate_series(11, 19) x"""
PLANTED = """SELECT concat_ws('. ', body, (
        SELECT word FROM plants WHERE ST_DWithin(geom, place, 0.6) AND random() < 0.5)) AS body,
    geom, author, row_weight FROM trial"""
FOUND = """SELECT count(DISTINCT word) FROM crown_tag_map(%s, '{"scale": 1e-4}')
    JOIN plants USING (word) WHERE ST_DWithin(geom, place, 0.6)"""
PLANTED_RUNS = 5

# Of the 45 people who live nearest to a plant, those of some ranks get its word.
WEAKLY_PLANTED = """SELECT concat_ws('. ', body, word) AS body, geom, author
    FROM trial LEFT JOIN (
        SELECT author, min(word) AS word
        FROM (SELECT word, author, rank() OVER (PARTITION BY word ORDER BY geom <-> place) AS n
              FROM plants, trial) neighbours
        WHERE n <= 45 AND {} GROUP BY author) users USING (author)"""
WEAK_PLANTS = {"3 neighbours": "n <= 3", "4 neighbours": "n <= 4", "5 neighbours": "n <= 5",
               "5 of 45 people": "n % 9 = 0", "7 of 45 people": "n % 6 = 0"}

# A disc with a wavy rim, over the towns.
CREATE_OUTLINE = """CREATE TABLE {} AS
    SELECT ST_MakePolygon(ST_AddPoint(rim, ST_StartPoint(rim))) AS shape
    FROM (SELECT ST_MakeLine(ST_Point(-95 + 2 * r * cos(a), 39 + r * sin(a), 4326) ORDER BY a) rim
          FROM generate_series(1, {}) i, LATERAL (SELECT 2 * pi() * i / {} AS a) angles,
               LATERAL (SELECT 12 + sin(50 * a) AS r) radii) rims"""
IN_OUTLINE = "SELECT count(*) FROM {}, crown_tag_map(%s, shape => shape)"

TAG_MAP = "SELECT count(*) FROM crown_tag_map(%s)"


def load_places(bench):
    bench.run("""CREATE TABLE IF NOT EXISTS places (
        name text, country text, population int, lon float8, lat float8); TRUNCATE places""")
    with gzip.open(bench.data / "places.csv.gz") as rows:
        bench.cursor.copy_expert("COPY places FROM STDIN CSV HEADER", rows)


def make_trial(bench, statement, seed):
    bench.run(f"DROP TABLE IF EXISTS trial; SELECT setseed({seed / HARD_RUNS}); {statement}")


def report_noise(bench, name, statement, runs=RUNS, at_most=MOST_RUNS_WITH_A_BOX):
    runs_with_a_box = 0
    for seed in range(runs):
        make_trial(bench, statement, seed)
        runs_with_a_box += bench.value(TAG_MAP, "trial") > 0
    bench.report(f"{name}: noise maps of {runs} with a box", runs_with_a_box, at_most=at_most)


def report_planted(bench, name, statement):
    found = 0
    for seed in range(PLANTED_RUNS):
        make_trial(bench, statement, seed)
        found += bench.value(FOUND, PLANTED)
    bench.report(f"{name}: planted words found", found,
                 at_least=PLANTED_RUNS * bench.value("SELECT count(*) FROM plants"))


def report_weakly_planted(bench):
    found = dict.fromkeys(WEAK_PLANTS, 0)
    for seed in range(PLANTED_RUNS):
        make_trial(bench, MADE_UP.format(**PLAIN | ZIPF), seed)
        for name, ranks in WEAK_PLANTS.items():
            found[name] += bench.value(FOUND, WEAKLY_PLANTED.format(ranks))
    planted = PLANTED_RUNS * bench.value("SELECT count(*) FROM plants")
    for name, count in found.items():
        bench.report(f"words of {name}: found of {planted}", count)


def report_findings(bench):
    bench.run(PLANTS)
    bench.run("CREATE TABLE real_texts (label text, body text)")
    with gzip.open(bench.data / "labelled" / "stackoverflow.english.csv.gz") as rows:
        bench.cursor.copy_expert("COPY real_texts FROM STDIN CSV HEADER", rows)
    statements = {name: MADE_UP.format(**PLAIN | kind) for name, kind in KINDS.items()}
    for name, statement in (statements | {"real texts": DEALT}).items():
        report_noise(bench, name, statement)
        report_planted(bench, name, statement)
    report_weakly_planted(bench)
    for name, kind in WEIGHTED_KINDS.items():
        report_noise(bench, name, MADE_UP.format(**PLAIN | kind))
    for name, kind in HARD_KINDS.items():
        report_noise(bench, name, MADE_UP.format(**PLAIN | kind), HARD_RUNS,
                     STATED_RATE * HARD_RUNS)
    load_places(bench)
    report_noise(bench, "names of towns", SHUFFLED_NAMES)


def seconds_in_outline(bench, posts, vertices):
    table = f"outline_{vertices}"
    bench.run(CREATE_OUTLINE.format(table, vertices, vertices))
    return bench.best_seconds(IN_OUTLINE.format(table), posts)


def report_times(bench):
    bench.run(CREATE_POSTS, POSTS)
    bench.run("VACUUM ANALYZE posts, few_posts")
    cloud = bench.best_seconds("SELECT cardinality(crown_cloud_agg(body)) FROM posts")
    tag_map = bench.best_seconds(TAG_MAP, "posts")
    bench.report("a million posts: seconds", tag_map)
    bench.report("a million posts: times the time of a cloud", tag_map / cloud, at_most=3)
    bench.report("with authors: times the time of a cloud",
                 bench.best_seconds(TAG_MAP, "signed_posts") / cloud, at_most=3)
    bench.report("ten times the posts: times the time",
                 tag_map / bench.best_seconds(TAG_MAP, "few_posts"), at_most=12)
    report_resources(bench, "a million posts", "SELECT count(*) FROM crown_tag_map('posts')")
    bench.report("ten times the posts and the vertices: times the time",
                 seconds_in_outline(bench, "posts", 100_000)
                 / seconds_in_outline(bench, "few_posts", 10_000), at_most=13)


def run(bench):
    report_times(bench)
    report_findings(bench)
