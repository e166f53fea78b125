"""`--clear`: reads what it takes to clear the offers here, and keeps ERCOT's results to compare.

Of the awards, only each hour's totals become inputs: the plan, and the cap on fast RRS.
"""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Any

import numpy

from opday_events import Fact, Period
from opday_events.capacity import CapacityBid
from opday_events.metering import ComparisonPrice
from opday_events.nodal.co_optimisation import (
    ComparisonAward,
    DayAheadResource,
    FastResponseLimit,
    Technology,
)
from opday_events.nodal.published import PublishedAward
from opday_events.units import Megawatts, Price, SignedMegawatts
from opday_projections.rulebook.rtc.design import FIRST_DAY
from opday_services.errors import OpdayError
from opday_services.intake.columns.figures import Floats, decimals, units
from opday_services.intake.ercot.sixty_day_disclosure import shapes
from opday_services.intake.ercot.sixty_day_disclosure.awards import awarded, service_prices
from opday_services.intake.importing.extract import DAY, Extract, Found, read_name
from opday_services.intake.importing.headings import POINT_PRICE, RESOURCE, Heading


def require_nodal_days(extract: Extract) -> None:
    """Since then the day-ahead market buys along demand curves, which the disclosure lacks."""
    if (extract.integers(DAY) >= FIRST_DAY.toordinal()).any():
        raise OpdayError(
            f"{extract.name}: --clear is for days before {FIRST_DAY}; choose those with --day,"
            " or leave it out to settle the published awards"
        )


def results(extract: Extract) -> Iterator[Found]:
    """ERCOT's awards and MCPCs, as facts that no rule reads."""
    rows, mw = awarded(extract)
    fast = numpy.zeros(len(rows))
    for column, match in rows.family(shapes.AWARDED).items():
        if match[1] in ("rrsffr", "rrsufr"):
            fast += numpy.nan_to_num(units(rows, column, Megawatts))
    mw["fast_rrs_mw"] = decimals(fast, Megawatts)
    names, blamed = rows.names(RESOURCE), rows.column(RESOURCE)
    yield from rows.facts(ComparisonAward, blamed, resource=names, **mw)
    yield from service_prices(extract.unselected or extract, ComparisonPrice, {})


def resources(extract: Extract) -> Iterator[Found]:
    """Each resource's limits, and a generator's energy offer with what it won and earned."""
    is_load = not extract.column(shapes.HSL)
    high, low = (shapes.MPC, shapes.LPC) if is_load else (shapes.HSL, shapes.LSL)
    if not (extract.column(high) and extract.column(low)):
        extract.notify(f"{extract.name} gives no limits, so only their offers bound its resources.")
        return
    rows = extract.filled(extract.column(high), extract.column(low))
    kind = Technology.LOAD if is_load else Technology.GENERATOR
    prices = _figures(rows, POINT_PRICE, Price)
    curves = _curves(rows, prices)
    yield from rows.facts(
        DayAheadResource,
        rows.column(RESOURCE),
        resource=rows.names(RESOURCE),
        technology=rows.optional(rows.column(shapes.TYPE) * (not is_load), _technology, kind),
        status=rows.optional(rows.column(shapes.STATUS), read_name, ""),
        hsl=_figures(rows, high, SignedMegawatts),
        lsl=_figures(rows, low, SignedMegawatts),
        minimum_energy=_figures(rows, shapes.MINIMUM_ENERGY, Price),
        curve_mw=[tuple(mw for mw, _ in curve) for curve in curves],
        curve_prices=[tuple(price for _, price in curve) for curve in curves],
        energy_price=[
            price if curve else None for price, curve in zip(prices, curves, strict=True)
        ],
        energy_mw=[mw or Decimal(0) for mw in _figures(rows, shapes.ENERGY, SignedMegawatts)],
    )


def _technology(text: str) -> Technology:
    return Technology.BATTERY if text.upper() in ("PWRSTR", "ESR") else Technology.GENERATOR


def _figures(rows: Extract, heading: Heading, unit: Any) -> list[Decimal | None]:
    column = rows.column(heading)
    whole = units(rows, column, unit) if column else numpy.full(len(rows), numpy.nan)
    figures = iter(decimals(whole[~numpy.isnan(whole)], unit))
    return [None if is_empty else next(figures) for is_empty in numpy.isnan(whole).tolist()]


def _curves(rows: Extract, prices: list[Decimal | None]) -> list[list[tuple[Decimal, Decimal]]]:
    """The points that have both their figures."""
    mw = _by_point(rows, shapes.CURVE_MW, SignedMegawatts)
    cents = _by_point(rows, shapes.CURVE_PRICE, Price)
    curves: list[list[tuple[Decimal, Decimal]]] = [[] for _ in prices]
    for point in sorted(mw.keys() & cents.keys())[:10]:
        own = numpy.flatnonzero(~numpy.isnan(mw[point] + cents[point]))
        figures = decimals(mw[point][own], SignedMegawatts), decimals(cents[point][own], Price)
        for index, size, price in zip(own.tolist(), *figures, strict=True):
            curves[index].append((size, price))
    if any(curve and price is None for curve, price in zip(curves, prices, strict=True)):
        rows.notify(f"{rows.name}: a curve with no settlement point price beside it was left out.")
    return [[] if price is None else curve for curve, price in zip(curves, prices, strict=True)]


def _by_point(rows: Extract, heading: Heading, unit: Any) -> dict[int, Floats]:
    return {int(match[1]): units(rows, name, unit) for name, match in rows.family(heading).items()}


def completed(facts: list[Fact], days: set[date]) -> list[Fact]:
    """With the caps on fast RRS, and without the resources that offer no service all day.

    Until the file of their offers has come, all the generators stay, and all the loads.
    """
    awards = [each for each in facts if isinstance(each, ComparisonAward) and each.day in days]
    rows = [each for each in facts if isinstance(each, DayAheadResource)]
    if not awards:
        return facts
    published = {each.day for each in facts if isinstance(each, PublishedAward)}
    if both := sorted(published & {each.day for each in awards}):
        raise OpdayError(
            f"the folder would have {both[0]} both with --clear and without; use another folder"
        )
    fast: dict[tuple[date, Period], Decimal] = defaultdict(Decimal)
    for award in awards:
        fast[award.day, award.period] += award.fast_rrs_mw
    offering = {(each.day, each.resource) for each in facts if isinstance(each, CapacityBid)}
    offered = {
        _file(row) for row in rows if row.day in days and (row.day, row.resource) in offering
    }
    return [
        *(
            fact
            for fact in facts
            if not isinstance(fact, DayAheadResource)
            and not (isinstance(fact, FastResponseLimit) and (fact.day, fact.period) in fast)
        ),
        *(row for row in rows if (row.day, row.resource) in offering or _file(row) not in offered),
        *(FastResponseLimit(day=day, period=hour, mw=mw) for (day, hour), mw in fast.items()),
    ]


def _file(row: DayAheadResource) -> tuple[date, bool]:
    return row.day, row.technology is Technology.LOAD
