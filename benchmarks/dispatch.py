"""Times one dispatch of energy and five services, beside a bare HiGHS solve and beside nempy.

python -m benchmarks.dispatch [--resources N]
"""

import sys
from collections.abc import Callable
from time import process_time

import click
import msgspec

from benchmarks.dispatching.markets import random_market
from benchmarks.dispatching.peer import Peer
from opday_projections.clearing import Market, clear
from opday_projections.clearing.model import model_of
from opday_projections.clearing.solver.simplex import Simplex
from opday_services.reports import formats
from opday_services.reports.report import Cell, Rows

BOUND = 8
COLUMNS = ("market", "measure", "result")


def _milliseconds(work: Callable[[], object], runs: int = 5) -> float:
    """The least CPU time of some runs."""
    times = []
    for _ in range(runs):
        start = process_time()
        work()
        times.append(process_time() - start)
    return 1000 * min(times)


def _measured(market: Market) -> tuple[dict[str, str], bool]:
    program, peer, outcome = model_of(market).program, Peer(market), clear(market)
    ours, bare = _milliseconds(lambda: clear(market)), _milliseconds(lambda: Simplex(program).run())
    proving, theirs = (
        _milliseconds(lambda: clear(market, outcome.proof)),
        _milliseconds(peer.dispatch, 1),
    )
    return {
        "programme": f"{program.cost.size:,} columns, {program.bound.size:,} rows",
        "bare HiGHS solve": f"{bare:.1f} ms",
        "dispatch": f"{ours:.1f} ms, {ours / bare:.1f} times the bare solve",
        "nempy": f"{theirs:.0f} ms, {theirs / ours:.0f} times our dispatch",
        "replay from the proof": f"{proving:.1f} ms",
        "proof": f"{len(msgspec.json.encode(outcome.proof)):,} bytes",
    }, outcome.proof is not None and ours <= BOUND * bare and ours < theirs


@click.command()
@click.option("--resources", default=1500, show_default=True, type=click.IntRange(1))
def main(resources: int) -> None:
    """Exit 1 if a dispatch takes more than 8 bare solves, or longer than nempy. Times are CPU."""
    results = {
        "distinct offers": _measured(random_market(1, resources)),
        "many ties": _measured(random_market(1, resources, coarse=True)),
    }
    rows: list[tuple[Cell, ...]] = [
        (name, *measure) for name, (measures, _) in results.items() for measure in measures.items()
    ]
    formats.write(Rows(COLUMNS, rows), "table", sys.stdout)
    sys.exit(not all(holds for _, holds in results.values()))


if __name__ == "__main__":
    main()
