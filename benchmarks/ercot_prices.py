"""Clears ERCOT's own offers, and compares our MCPCs with those that it published.

python -m benchmarks.ercot_prices [DATA_FOLDER] [--chart docs/ercot-prices.svg]
"""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import click

from benchmarks.price_chart import Panel, chart
from opday_events import cutoffs
from opday_events.capacity import Award, CapacityPrice
from opday_events.metering import ComparisonPrice
from opday_events.nodal.co_optimisation import ComparisonAward
from opday_events.nodal.published import PublishedAward, PublishedCapacityPrice
from opday_events.services import CapacityService
from opday_events.stamping import stamp_decision, stamp_fact
from opday_projections.engine.book import Book
from opday_projections.engine.errata import adoption, errata
from opday_projections.procurement.processor import Procurement
from opday_services.errors import OpdayError
from opday_services.intake.importing.gathering import Choice
from opday_services.intake.importing.merging import import_files
from opday_services.intake.scenario import read_scenario
from opday_services.reports import formats
from opday_services.reports.report import Cell, Rows

DATA = Path(__file__).resolve().parents[2] / "shared" / "ercot"
DATA_SETS = {
    "2-day, merit order": (Choice(), "as-disclosure/*.zip", "prices/DAM_CapPrices2024.csv"),
    "60-day, merit order": (Choice(), "dam-60-day/*.parquet"),
    "60-day, co-optimised": (Choice(clear=True), "dam-60-day/*.parquet"),
}
"""The files that are imported together, within the data folder: offers, and published MCPCs."""
FITTED = date(2025, 1, 30)
_TITLES = {
    "REGUP": "Regulation Up",
    "REGDN": "Regulation Down",
    "RRS": "Responsive Reserve",
    "ECRS": "Contingency Reserve",
    "NSRS": "Non-Spinning Reserve",
}

COLUMNS = ("data", "prices_of", "hours", "equal", "lower", "higher", "most_above", "mean_error")


class Comparison(NamedTuple):
    """One service's price for one hour, in $/MW."""

    service: CapacityService
    ours: Decimal
    published: Decimal
    day: date


def procured(folder: Path) -> Iterator[Book]:
    """Each day of a folder after its day-ahead market. A log would only add to the time."""
    scenario = read_scenario(folder)
    for day, facts in scenario.facts.items():
        processor = Procurement(day)
        rulebook = scenario.rules.applied(day, None)
        for fact in (rulebook, adoption(processor.book, errata(rulebook.design)), *facts):
            processor.apply(stamp_fact(fact))
        for cutoff in (cutoffs.opening(day), cutoffs.market(day, cutoffs.DAY_AHEAD)):
            for decision in processor.decide(cutoff):
                processor.apply(stamp_decision(decision, processor.stage, cutoff))
        yield processor.book


def compare(books: Iterable[Book]) -> Iterator[Comparison]:
    """Every auction that has both a price of ours and a published one."""
    for book in books:
        for price in book.all(CapacityPrice):
            lot = price.period, price.service
            published = book.get(PublishedCapacityPrice, *lot) or book.get(ComparisonPrice, *lot)
            if published and price.mcpc is not None:
                yield Comparison(price.service, price.mcpc, published.mcpc, book.day)


def same_resource(books: Iterable[Book]) -> Decimal | None:
    """The percentage of ERCOT's awarded MW that we give to the same resource, if it names them."""
    same = whole = Decimal(0)
    for book in books:
        ours: dict[object, Decimal] = defaultdict(Decimal)
        for award in book.all(Award):
            ours[award.period, award.resource, award.service] += award.mw
        for row in book.all(PublishedAward) or book.all(ComparisonAward):
            for service in CapacityService:
                same += min(row.mw(service), ours[row.period, row.resource, service])
                whole += row.mw(service)
    return round(100 * same / whole, 1) if whole else None


def summary(name: str, comparisons: Sequence[Comparison]) -> Iterator[tuple[Cell, ...]]:
    """A row for each service, for each day, and for all."""
    groups = {
        str(service): [each for each in comparisons if each.service is service]
        for service in CapacityService
    }
    for day in sorted({each.day for each in comparisons}):
        groups[str(day)] = [each for each in comparisons if each.day == day]
    for label, group in (groups | {"all": list(comparisons)}).items():
        if errors := [each.ours - each.published for each in group]:
            signs = [error.compare(0) for error in errors]
            counts = signs.count(Decimal(0)), signs.count(Decimal(-1)), signs.count(Decimal(1))
            mean = round(sum(map(abs, errors), Decimal(0)) / len(errors), 3)
            yield name, label, len(errors), *counts, max(Decimal("0.00"), *errors), mean


def _cleared(data: Path, choice: Choice, *patterns: str) -> tuple[list[Comparison], Decimal | None]:
    for pattern in patterns:
        if not any(data.glob(pattern)):
            raise OpdayError(f"there is no {pattern} in {data}; name the folder of ERCOT's files")
    files = [path for pattern in patterns for path in sorted(data.glob(pattern))]
    with TemporaryDirectory() as scratch:
        import_files(files, folder := Path(scratch, "scenario"), choice, lambda _: None)
        books = list(procured(folder))
    return list(compare(books)), same_resource(books)


def _drawn(co_optimised: Sequence[Comparison], merit_order: Sequence[Comparison]) -> str:
    panels = {
        title: Panel(
            [each.published for each in co_optimised if each.service == service],
            [each.ours for each in co_optimised if each.service == service],
            [each.ours for each in merit_order if each.service == service],
        )
        for service, title in _TITLES.items()
    }
    hours = Counter(each.day for each in co_optimised if each.service == "RRS")
    days = {
        f"{day}, {'on which the model was fitted' if day == FITTED else 'held out'}": count
        for day, count in hours.items()
    }
    return chart("Day-ahead reserve prices from ERCOT's own offers, in $/MW", panels, days)


@click.command()
@click.argument("data", default=DATA, type=click.Path(path_type=Path))
@click.option("--chart", "image", type=click.Path(path_type=Path), help="Draw the 60-day prices.")
def main(data: Path, image: Path | None) -> None:
    """Compare our MCPCs with ERCOT's, for every service. Errors are in $/MW."""
    try:
        results = {name: _cleared(data, *how) for name, how in DATA_SETS.items()}
    except OpdayError as error:
        raise click.UsageError(str(error)) from None
    rows = [row for name, (comparisons, _) in results.items() for row in summary(name, comparisons)]
    formats.write(Rows(COLUMNS, rows), "table", sys.stdout)
    for name, (_, share) in results.items():
        if share is not None:
            print(f"{name}: {share}% of the MW go to the same resource")
    if image:
        compared = (results[f"60-day, {way}"][0] for way in ("co-optimised", "merit order"))
        image.write_text(_drawn(*compared), "utf-8")


if __name__ == "__main__":
    main()
