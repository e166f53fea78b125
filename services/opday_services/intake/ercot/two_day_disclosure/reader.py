"""Reads the disclosure as bids, a plan and self-arranged MW."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from opday_events import Period
from opday_events.capacity import CapacityBid, Plan, SelfArrangement
from opday_events.services import CapacityService
from opday_services.errors import UnusableInputError
from opday_services.intake.ercot.two_day_disclosure.collecting import SHAPES, Collection
from opday_services.intake.ercot.two_day_disclosure.completeness import lost_hours
from opday_services.intake.ercot.two_day_disclosure.figures import Figure, Files, Part
from opday_services.intake.importing.extract import Extract, Found
from opday_services.intake.importing.placeholders import LOAD, SUPPLY
from opday_services.intake.importing.report import Rank, Remarks, Report
from opday_services.intake.rule_choice import RuleChoice


def _read(extracts: Iterable[Extract], remarks: Remarks) -> Iterator[Found]:
    collection, notify = Collection(), remarks.notify
    for extract in extracts:
        collection.add(extract)
    notify(
        f"The 2-day disclosure names no QSE: its offers go to the placeholder QSE {SUPPLY}, and"
        " its self-arranged MW to the placeholders that have the load."
    )
    for (day, service), files in collection.days.items():
        yield from _bids(day, service, files)
        if any(part is not Part.OFFERED for part, _ in files.series):
            lost = lost_hours(day, service, files, collection.empty_curves, notify)
            yield from _plans(day, service, files, lost)
        elif files.series:
            notify(f"{day} has offers of {service} but no cleared MW, and so no plan for it.")


def _bids(day: date, service: CapacityService, files: Files) -> Iterator[Found]:
    """A curve is cumulative, so each price's block is the MW that it adds."""
    curves = (
        (name, series) for (part, name), series in files.series.items() if part is Part.OFFERED
    )
    for name, series in curves:
        for hour, curve in series.items():
            below = Decimal(0)
            steps = sorted((price, step) for price, step in curve.items() if price is not None)
            for number, (price, (mw, file, row, column)) in enumerate(steps, 1):
                if mw < below:
                    cause = f"the curve is cumulative, but falls from {below} MW to {mw} MW"
                    raise UnusableInputError(file, cause, row, column)
                if mw > below:
                    bid = CapacityBid(
                        day=day,
                        period=hour,
                        service=service,
                        qse=SUPPLY,
                        bid=f"{name}-{number:03}",
                        price=price,
                        mw=mw - below,
                    )
                    yield Found(bid, file, row, column)
                below = mw


def _plans(day: date, service: CapacityService, files: Files, lost: set[Period]) -> Iterator[Found]:
    """The plan is what was cleared plus what was self-arranged."""
    totals: dict[Period, list[tuple[Part, Figure]]] = defaultdict(list)
    for (part, _), series in files.series.items():
        for hour in sorted(series.keys() - lost) if part is not Part.OFFERED else ():
            totals[hour].append((part, series[hour][None]))
    for hour, figures in totals.items():
        mw = sum((figure.mw for _, figure in figures), Decimal(0))
        own = sum((figure.mw for part, figure in figures if part is Part.ARRANGED), Decimal(0))
        _, first = figures[0]
        place = first.file, first.row, first.column
        yield Found(Plan(day=day, period=hour, service=service, mw=mw), *place)
        yield Found(
            SelfArrangement(day=day, period=hour, service=service, qse=LOAD, mw=own), *place
        )


TWO_DAY_DISCLOSURE = Report(
    "NP3-911-ER",
    "the 2-day AS disclosure",
    SHAPES,
    _read,
    Rank.DISCLOSURE,
    is_disclosure=True,
    rules=RuleChoice("zonal-revised", on=("ecrs",)),
)
