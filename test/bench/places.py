"""How far the boxes of a tag map lie from their places, on maps of countries."""

from tags import load_places

TOWNS = 40
WORDS_PER_TOWN = 3

# Some countries have towns and no border, and others a border and no towns.
CREATE_COUNTRIES = f"""
    CREATE TABLE countries AS
    SELECT 'US' AS name, ST_Union(ST_MakeValid(ST_GeomFromText(wkt, 4326))) AS border
    FROM states WHERE name NOT IN ('Alaska', 'Hawaii')
    UNION ALL
    SELECT country, ST_Buffer(ST_ConcaveHull(ST_Collect(ST_Point(lon, lat, 4326)), 0.05), 0.02)
    FROM places WHERE country <> 'US' GROUP BY country
    UNION ALL
    SELECT name, ST_MakeValid(ST_GeomFromText(wkt, 4326)) FROM borders;

    CREATE TABLE towns AS
    SELECT c.name AS country, row_number() OVER (PARTITION BY c.name) AS town, geom
    FROM countries c, LATERAL (
        (SELECT geom FROM places, ST_Point(lon, lat, 4326) geom
         WHERE country = c.name AND ST_Intersects(border, geom)
         ORDER BY population DESC LIMIT {TOWNS})
        UNION ALL
        SELECT geom FROM ST_Dump(ST_GeneratePoints(border, {TOWNS}, 1))
        WHERE c.name IN (SELECT name FROM borders)) t;

    CREATE TABLE town_posts AS
    SELECT country, town, geom, format('town%sword%s', town, word) AS body
    FROM towns, generate_series(1, {WORDS_PER_TOWN}) word,
         generate_series(1, 20 + 1000 / town / word)"""

MISSES = """
    SELECT max(ST_Distance(ST_Segmentize(b.geom, 0.05)::geography, t.geom::geography)) / 1000,
           count(*), count(DISTINCT town)
    FROM countries c,
         crown_tag_map(format('SELECT * FROM town_posts WHERE country = %%L', c.name),
                       '{"max_words": 200}', CASE WHEN %s THEN border END) b, towns t
    WHERE c.name = %s AND t.country = c.name AND b.word LIKE 'town' || town || 'word%%'"""


def run(bench):
    load_places(bench)
    print(bench.state_count, f"states; {TOWNS} towns a country, with {WORDS_PER_TOWN} words each")
    bench.run("CREATE TABLE borders (name text, wkt text)")
    with open(bench.data / "hard_shapes.csv", encoding="utf-8") as rows:
        bench.cursor.copy_expert("COPY borders FROM STDIN CSV HEADER", rows)
    bench.run(CREATE_COUNTRIES)
    for country, in bench.run("SELECT name FROM countries ORDER BY name"):
        for has_shape in (False, True):
            (worst, boxes, towns), = bench.run(MISSES, has_shape, country)
            bench.report(f"{country}, {'in its' if has_shape else 'no'} shape, {boxes} boxes at "
                         f"{towns} towns: km at worst", worst, at_most=30)
