"""A cloud of 100 words in each of the United States, each of another article."""

LAY_OUT = """
    INSERT INTO layouts SELECT 'g100', doc, b.word, b.geom
    FROM shapes, crown_layout(graph, shape => {}) b"""

JUDGE = """
    SELECT avg(covered), min(covered), sum(words - inside)
    FROM (SELECT sum(ST_Area(l.geom)) / ST_Area(valid) AS covered, words,
                 count(*) FILTER (WHERE ST_Covers(valid, l.geom)) AS inside
          FROM layouts l JOIN shapes USING (doc) GROUP BY doc, valid, words) s"""


def lay_out(bench, shape):
    bench.run("TRUNCATE layouts")
    seconds = bench.seconds(LAY_OUT.format(shape))
    return seconds, bench.score()


def run(bench):
    bench.report("shapes", bench.state_count)
    for srid in (4326, 5070):
        bench.run("""
            DROP TABLE IF EXISTS shapes;
            CREATE TABLE shapes AS
            SELECT doc, graph, cardinality((graph).words) AS words, shape,
                   ST_CollectionExtract(ST_MakeValid(shape), 3) AS valid
            FROM (SELECT row_number() OVER (ORDER BY name) AS n,
                         ST_Transform(ST_GeomFromText(wkt, 4326), %s) AS shape
                  FROM states) s
            JOIN (SELECT row_number() OVER (ORDER BY doc) AS n, doc, graph
                  FROM graphs WHERE size = 'g100' AND cardinality((graph).words) = 100) g
            USING (n)""", srid)
        free_seconds, free = lay_out(bench, "NULL")
        seconds, scores = lay_out(bench, "shape")
        covered, least, missing = bench.run(JUDGE)[0]
        name = f"EPSG:{srid}"
        bench.report(f"{name}: words missing or not covered", missing, at_most=0)
        bench.report(f"{name}: overlaps", scores.overlaps, at_most=0)
        bench.report(f"{name}: mean share of the shape covered", covered, at_least=0.6)
        bench.report(f"{name}: least share covered", least)
        bench.report(f"{name}: share of the free cloud's profit",
                     scores.percent / free.percent, at_least=0.8)
        bench.report(f"{name}: times the free cloud's time", seconds / free_seconds,
                     at_most=4)
