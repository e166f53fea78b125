"""Reads the disclosure as bids, a plan and self-arranged MW."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from opday_events import Period
from opday_events.capacity import CapacityBid, Plan, SelfArrangement
from opday_events.services import CapacityService
from opday_events.units import Megawatts, Price, SignedMegawatts
from opday_services.errors import UnusableInputError
from opday_services.intake import limits
from opday_services.intake.ercot.two_day_disclosure.completeness import check_complete
from opday_services.intake.ercot.two_day_disclosure.figures import (
    SERVICES,
    Figure,
    Files,
    Part,
)
from opday_services.intake.files.headers import squashed
from opday_services.intake.importing.placeholders import LOAD, SUPPLY
from opday_services.intake.importing.reader import (
    Clock,
    Found,
    Notify,
    Reader,
    conflict,
    filled_rows,
    quantity,
)
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.tables import Table

_SPELLINGS = {"REGDOWN": "REGDN", "NONSPIN": "NSPIN"}
_HEADINGS = {
    Part.OFFERED: re.compile("(.+)offerprice"),
    Part.CLEARED: re.compile("totalclearedas(.+)"),
    Part.ARRANGED: re.compile("totalselfarrangedas(.+)"),
}


def _heading(table: Table) -> tuple[Part, str, str] | None:
    """What a file holds, of which product, and in which column."""
    for part, pattern in _HEADINGS.items():
        for column in table.columns:
            if match := pattern.fullmatch(squashed(column)):
                return part, _SPELLINGS.get(match[1].upper(), match[1].upper()), column
    return None


def _recognises(table: Table) -> bool:
    # The 60-day disclosure has such headings too, by QSE.
    return bool(_heading(table)) and not table.column("qse")


def _read(tables: Iterable[Table], notify: Notify) -> Iterator[Found]:
    days: dict[tuple[date, CapacityService], Files] = defaultdict(dict)
    room = limits.HELD_FACTS
    for table in tables:
        room -= _collect(table, days, room, notify)
    notify(
        f"The 2-day disclosure names no QSE: its offers go to the placeholder QSE {SUPPLY}, and"
        " its self-arranged MW to the placeholders that have the load."
    )
    for (day, service), files in days.items():
        yield from _bids(day, service, files)
        if any(part is not Part.OFFERED for part, _ in files):
            check_complete(day, service, files)
            yield from _plans(day, service, files)
        else:
            notify(f"{day} has offers of {service} but no cleared MW, and so no plan for it.")


def _collect(
    table: Table, days: dict[tuple[date, CapacityService], Files], room: int, notify: Notify
) -> int:
    """Add a file's figures, if there is room for them, and count them."""
    heading = _heading(table)
    assert heading is not None, "it was recognised"
    part, product, column = heading
    if product not in SERVICES:
        cause = f"{product} is not one of {', '.join(SERVICES)}"
        raise UnusableInputError(table.name, cause, table.header_row, column)
    is_curve, clock, count = part is Part.OFFERED, Clock(table), 0
    mw_column = table.require("mw offered") if is_curve else column
    dollars = quantity(table, Price)
    megawatts = quantity(table, SignedMegawatts if part is Part.ARRANGED else Megawatts)
    for count, row in enumerate(table.rows if is_curve else filled_rows(table), 1):
        if count > room:
            cause = f"the disclosures have over {limits.HELD_FACTS:,} rows; import fewer at once"
            raise UnusableInputError(table.name, cause, row.number)
        price = table.value(row, column, dollars) if is_curve else None
        day, hour = clock.read_disclosed(row, price)
        figure = Figure(table.value(row, mw_column, megawatts), table.name, row.number, mw_column)
        series = days[day, SERVICES[product]].setdefault((part, product), defaultdict(dict))
        first = series[hour].setdefault(price, figure)
        if first.mw != figure.mw:
            raise conflict(first.file, first.row, table.name, row.number, mw_column)
    if not count:
        notify(f"{table.name} has a header and no rows")
    return count


def _bids(day: date, service: CapacityService, files: Files) -> Iterator[Found]:
    """A curve is cumulative, so each price's block is the MW that it adds."""
    curves = ((name, series) for (part, name), series in files.items() if part is Part.OFFERED)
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


def _plans(day: date, service: CapacityService, files: Files) -> Iterator[Found]:
    """The plan is what was cleared plus what was self-arranged."""
    totals: dict[Period, list[tuple[Part, Figure]]] = defaultdict(list)
    for (part, _), series in files.items():
        for hour in series if part is not Part.OFFERED else ():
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


TWO_DAY_DISCLOSURE = Reader(
    "NP3-911-ER",
    "the 2-day AS disclosure",
    _recognises,
    _read,
    RuleChoice("zonal-revised", on=("ecrs",)),
    is_disclosure=True,
)
