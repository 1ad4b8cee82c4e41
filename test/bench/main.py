"""Runs the sections of the benchmark, and prints each figure beside its target."""

import argparse
from pathlib import Path

import cancel
import corpus
import figures
import picture
import realize
import search
import shapes
import solvers
import tradeoff
from harness import Bench

SECTIONS = {
    "search": search.run,
    "picture": picture.run,
    "solvers": solvers.run,
    "paper": solvers.run_paper_table,
    "realize": realize.run,
    "corpus": corpus.run,
    "shapes": shapes.run,
    "cancel": cancel.run,
}

# These write to doc/images, and run only when they are named.
EXTRAS = {"figures": figures.run, "tradeoff": tradeoff.run}
CHOICES = SECTIONS | EXTRAS


def main():
    parser = argparse.ArgumentParser(prog="test/bench/run", description=__doc__)
    parser.add_argument("data", type=Path, help="the data folder")
    parser.add_argument("sections", nargs="*", help="some of: " + ", ".join(CHOICES))
    arguments = parser.parse_args()
    if not (arguments.data / "instances").is_dir():
        parser.error(f"{arguments.data} has no folder instances")
    for name in arguments.sections:
        if name not in CHOICES:
            parser.error(f"there is no section {name}")

    bench = Bench(arguments.data)
    for name in arguments.sections or SECTIONS:
        print(f"\n== {name}")
        CHOICES[name](bench)
    print(f"\n{bench.met} targets met, {bench.missed} missed")


main()
