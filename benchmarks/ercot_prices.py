"""Clears ERCOT's own offers, and compares our MCPCs with those that it published.

python -m benchmarks.ercot_prices [DATA_FOLDER]
"""

import sys
from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import click

from opday_events import Topic
from opday_events.capacity import CapacityPrice
from opday_events.metering import ComparisonPrice
from opday_events.nodal.published import PublishedCapacityPrice
from opday_events.services import CapacityService
from opday_services.deciding.choice import workers_for
from opday_services.driving.running import open_for_run, run_scenario
from opday_services.errors import OpdayError
from opday_services.intake.importing.gathering import Choice
from opday_services.intake.importing.merging import import_files
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.scenario import read_scenario
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day
from opday_services.reports import formats
from opday_services.reports.report import Cell, Rows

DATA = Path(__file__).resolve().parents[2] / "shared" / "ercot"
DATA_SETS = {
    "2-day": ("as-disclosure/*.zip", "prices/DAM_CapPrices2024.csv"),
    "60-day": ("dam-60-day/*.parquet",),
}
"""The files that are imported together, within the data folder: offers, and published MCPCs."""

COLUMNS = ("data", "service", "hours", "equal", "lower", "higher", "most_above", "mean_error")


class Comparison(NamedTuple):
    """One service's price for one hour, in $/MW."""

    service: CapacityService
    ours: Decimal
    published: Decimal


def compare(log: Log) -> Iterator[Comparison]:
    """Every auction in a log that has both a price of ours and a published one."""
    for day in log.days():
        book = view_day(log, day, [Topic.CAPACITY_POSTINGS, Topic.PUBLISHED_PRICES]).book
        for price in book.all(CapacityPrice):
            lot = price.period, price.service
            published = book.get(PublishedCapacityPrice, *lot) or book.get(ComparisonPrice, *lot)
            if published and price.mcpc is not None:
                yield Comparison(price.service, price.mcpc, published.mcpc)


def summary(name: str, comparisons: Sequence[Comparison]) -> Iterator[tuple[Cell, ...]]:
    """A row for each service, and one for all."""
    groups = {
        str(service): [each for each in comparisons if each.service is service]
        for service in CapacityService
    }
    for label, group in (groups | {"all": list(comparisons)}).items():
        if errors := [each.ours - each.published for each in group]:
            signs = [error.compare(0) for error in errors]
            counts = signs.count(Decimal(0)), signs.count(Decimal(-1)), signs.count(Decimal(1))
            mean = round(sum(map(abs, errors), Decimal(0)) / len(errors), 2)
            yield name, label, len(errors), *counts, max(Decimal("0.00"), *errors), mean


def _cleared(data: Path, patterns: Sequence[str]) -> list[Comparison]:
    for pattern in patterns:
        if not any(data.glob(pattern)):
            raise OpdayError(f"there is no {pattern} in {data}; name the folder of ERCOT's files")
    files = [path for pattern in patterns for path in sorted(data.glob(pattern))]
    with TemporaryDirectory() as scratch:
        import_files(files, folder := Path(scratch, "scenario"), Choice(), lambda _: None)
        opening = open_for_run(f"{scratch}/opday.db", read_scenario(folder), RuleChoice(), print)
        with opening as (log, scenario, rules):
            list(run_scenario(log, workers_for(log), scenario, rules))
            return list(compare(log))


@click.command()
@click.argument("data", default=DATA, type=click.Path(path_type=Path))
def main(data: Path) -> None:
    """Compare our MCPCs with ERCOT's, for every service. Errors are in $/MW."""
    try:
        results = {name: _cleared(data, patterns) for name, patterns in DATA_SETS.items()}
    except OpdayError as error:
        raise click.UsageError(str(error)) from None
    rows = [row for name, comparisons in results.items() for row in summary(name, comparisons)]
    formats.write(Rows(COLUMNS, rows), "table", sys.stdout)


if __name__ == "__main__":
    main()
