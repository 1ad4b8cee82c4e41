"""How long each part runs on past a statement_timeout, at its largest input."""

import time
from pathlib import Path

from psycopg2.errors import ProgramLimitExceeded, QueryCanceled

TIMEOUTS_MS = (50, 400, 1000, 2000, 3500, 5000, 8000)


def overshoots(bench, query):
    for timeout in TIMEOUTS_MS:
        bench.run(f"SET statement_timeout = {timeout}")
        start = time.perf_counter()
        try:
            bench.run(query)
            is_done = True
        except ProgramLimitExceeded:
            is_done = True
        except QueryCanceled:
            is_done = False
        yield max(0, 1000 * (time.perf_counter() - start) - timeout)
        bench.run("RESET statement_timeout")
        if is_done:
            return


def run(bench):
    bench.run((Path(__file__).parents[1] / "tap" / "largest.sql").read_text("utf-8"))
    for name, query in bench.run("SELECT * FROM largest"):
        bench.report(f"{name}: most ms past the timeout", max(overshoots(bench, query)),
                     at_most=100)
