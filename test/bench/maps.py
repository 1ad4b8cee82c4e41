"""Names at their places, and shapes that are hard to fill."""

NAMES = """
    SELECT avg(ST_Distance(centre::geography, ST_PointOnSurface(c.geom)::geography)) / 1000,
           count(*) FILTER (WHERE ST_Contains(c.geom, centre)),
           sum(ST_Area(b.geom)) / min(ST_Area(whole))
    FROM (SELECT ST_Transform(ST_Union(geom), %(srid)s) AS whole FROM contiguous) w,
         crown_layout(format('SELECT name AS word, %%s ST_Transform(ST_PointOnSurface(geom), %%s)
                              AS anchor FROM contiguous', %(weight)s, %(srid)s),
                      shape => CASE WHEN %(has_shape)s THEN whole END) b
         JOIN contiguous c ON name = word, ST_Transform(ST_Centroid(b.geom), 4326) centre"""

HARD = """
    SELECT name, avg(covered), min(covered), avg(in_degrees), min(on_mainland)
    FROM (SELECT name, sum(ST_Area(b.geom::geography)) / min(ground) AS covered,
                 sum(ST_Area(b.geom)) / min(ST_Area(h.geom)) AS in_degrees,
                 100.0 * avg(ST_Intersects(b.geom, mainland)::int) AS on_mainland
          FROM hard h, (SELECT * FROM articles WHERE body = ANY(%s)) a,
               crown_cloud(body, shape => h.geom) b
          GROUP BY name, doc) s
    GROUP BY name ORDER BY name"""

VALID = "ST_CollectionExtract(ST_MakeValid(ST_GeomFromText(wkt, 4326)), 3)"


def report_names(bench):
    bench.report("states", bench.state_count)
    bench.run(f"""CREATE TABLE contiguous AS SELECT name, {VALID} AS geom FROM states
                  WHERE name NOT IN ('Alaska', 'Hawaii')""")
    for srid in (4326, 5070):
        for name, has_shape, weight in (("in the shape", True, ""), ("no shape", False, ""),
                                        ("in the shape, one size", True, "1 AS weight,")):
            bench.cursor.execute(NAMES, {"srid": srid, "has_shape": has_shape, "weight": weight})
            miss, at_home, covered = bench.cursor.fetchone()
            name = f"EPSG:{srid}, {name}"
            bench.report(f"{name}: mean miss in km", miss, at_most=100)
            bench.report(f"{name}: names in their state", at_home, None if weight else 38)
            bench.report(f"{name}: share covered", covered, None if weight else 0.25)


def report_hard_shapes(bench):
    bench.run("CREATE TABLE hard_rows (name text, wkt text)")
    with open(bench.data / "hard_shapes.csv", encoding="utf-8") as rows:
        bench.cursor.copy_expert("COPY hard_rows FROM STDIN CSV HEADER", rows)
    bench.run(f"""CREATE TABLE hard AS
                  SELECT *, ST_Area(geom::geography) AS ground,
                         (SELECT d.geom FROM ST_Dump(s.geom) d
                          ORDER BY ST_Area(d.geom::geography) DESC LIMIT 1) AS mainland
                  FROM (SELECT name, {VALID} AS geom FROM hard_rows) s""")
    for name, covered, least, in_degrees, on_mainland in bench.run(HARD, bench.wordcloud_sample):
        bench.report(f"{name}: mean share of the ground covered", covered, at_least=0.5)
        bench.report(f"{name}: least share", least)
        bench.report(f"{name}: mean share in square degrees", in_degrees)
        bench.report(f"{name}: least % of the words on the largest part", float(on_mainland),
                     at_least=70 if name == "Norway" else None)


def run(bench):
    report_names(bench)
    report_hard_shapes(bench)
