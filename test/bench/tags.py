"""The time of a tag map, against that of a cloud of the same posts, and its false places."""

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

SHUFFLES = 20
SHUFFLED = """SELECT body, geom
    FROM (SELECT name AS body, row_number() OVER (ORDER BY md5(name || lon || {})) AS n
          FROM places) names
    JOIN (SELECT ST_Point(lon, lat, 4326) AS geom, row_number() OVER () AS n
          FROM places) points USING (n)"""

TAG_MAP = "SELECT count(*) FROM crown_tag_map(%s)"


def load_places(bench):
    bench.run("""CREATE TABLE IF NOT EXISTS places (
        name text, country text, population int, lon float8, lat float8); TRUNCATE places""")
    with gzip.open(bench.data / "places.csv.gz") as rows:
        bench.cursor.copy_expert("COPY places FROM STDIN CSV HEADER", rows)


def run(bench):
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
    load_places(bench)
    bench.report(f"{SHUFFLES} maps of shuffled names: boxes in all",
                 sum(bench.value(TAG_MAP, SHUFFLED.format(i + 1)) for i in range(SHUFFLES)))
