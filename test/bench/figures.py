"""Draws the pictures in doc/images."""

import io
import json
import re
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

IMAGES = Path(__file__).parents[2] / "doc" / "images"
CAPTION_HEIGHT = 36


def draw(bench, boxes, *values, **options):
    png = bench.value(f"SELECT crown_png(array_agg(b), %s) FROM {boxes} b",
                      json.dumps(options), *values)
    return Image.open(io.BytesIO(png))


def save(name, image):
    image.quantize(128, dither=Image.Dither.NONE).save(IMAGES / name, optimize=True)
    print(IMAGES / name)


def save_sheet(name, captioned, columns):
    width, height = captioned[0][1].size
    height += CAPTION_HEIGHT
    rows = -(-len(captioned) // columns)
    sheet = Image.new("RGB", (columns * width, rows * height), "white")
    font = ImageFont.truetype("DejaVuSans.ttf", 18)
    for i, (caption, image) in enumerate(captioned):
        left, top = i % columns * width, i // columns * height
        ImageDraw.Draw(sheet).text((left + 12, top + 10), caption, "black", font)
        sheet.paste(image, (left, top + CAPTION_HEIGHT))
    save(name, sheet)


def draw_solvers(bench, speech):
    captioned = []
    for solver, limit in bench.run("SELECT name, max_words FROM crown_solvers()"):
        words = min(limit, 100)
        values = (speech, json.dumps({"max_words": words}), solver)
        share = bench.value(
            """SELECT realized_fraction FROM crown_analyze(%s, %s) g,
               crown_metrics(ARRAY(SELECT b FROM crown_layout(g, %s) b), g.profits)""",
            *values)
        image = draw(bench, "crown_layout(crown_analyze(%s, %s), %s)", *values,
                     width=640, height=400)
        captioned.append((f"{solver}, {words} words: {share:.1%} realized", image))
    save_sheet("solvers.png", captioned, 2)


def draw_examples(bench):
    page = (IMAGES.parent / "realize.md").read_text(encoding="utf-8")
    for block in re.findall(r"```sql\n(.*?)```", page, re.DOTALL):
        bench.run(block)
    for table in ("floor_plan", "complexity", "folded"):
        save(f"{table}.png", draw(bench, f"unnest(ARRAY(SELECT ROW(t.*)::crown_box "
                                         f"FROM {table} t))", width=560, outlines=True))


def run(bench):
    speech = (bench.data / "state_of_the_union_2013.txt").read_text(encoding="utf-8")
    save("cloud.png", draw(bench, "crown_cloud(%s)", speech))
    draw_solvers(bench, speech)
    draw_examples(bench)
