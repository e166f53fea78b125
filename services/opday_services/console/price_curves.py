"""A day's prices by period, under any design. All of them are public."""

from collections import defaultdict
from collections.abc import Callable, Collection
from contextlib import suppress
from decimal import Decimal
from functools import partial

from opday_events import Period
from opday_events.cutoffs import DAY_AHEAD
from opday_events.market_time import interval_at, intervals
from opday_events.nodal.day_ahead_energy import DayAheadPrices
from opday_events.nodal.real_time import SettlementPointPrice
from opday_events.rtc.prices import RealTimePrices
from opday_events.rtc.results import DayAheadLmps, ScedPrices
from opday_events.rtc.sced import ScedLmps
from opday_events.services import CapacityService
from opday_projections.engine.arithmetic import CENTS, rounded
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term
from opday_services.console.charts import Series, by_period
from opday_services.console.reader import DayReader
from opday_services.console.tables import Row, period_of

Curves = dict[str, dict[Period, Decimal | None]]
"""By service or place, each period's price."""


def is_day_ahead(auction: Row) -> bool:
    """Whether a row of the report `prices` is a capacity service's in the day-ahead market."""
    return auction["market"] == DAY_AHEAD and auction["service"] in tuple(CapacityService)


def day_ahead_capacity(reader: DayReader) -> Curves:
    """The MCPCs."""
    found: Curves = defaultdict(dict)
    for row in filter(is_day_ahead, reader.rows("prices")):
        found[row["service"]][period_of(row)] = row["mcpc"]
    return {service: found[service] for service in CapacityService if service in found}


def real_time_capacity(reader: DayReader) -> Curves:
    """RTMCPCRU and its like, as published or else as settlement derives them."""
    with reader.real_time_prices() as prices:
        if prices is None:
            return {}
        found = {s: _known(reader, partial(prices.capacity, s)) for s in CapacityService}
    return {service: own for service, own in found.items() if own}


def places(reader: DayReader) -> list[str]:
    """The zones and settlement points that have any price for energy."""
    points: list[SettlementPointPrice | DayAheadPrices | RealTimePrices | ScedLmps] = [
        *reader.all(SettlementPointPrice),
        *reader.all(DayAheadPrices),
        *reader.all(RealTimePrices),
        *reader.all(ScedLmps),
    ]
    zones = {row["zone"] for row in reader.rows("energy-prices")}
    cleared = (each.lmps for each in (*reader.all(DayAheadLmps), *reader.all(ScedPrices)))
    return sorted(zones.union((each.settlement_point for each in points), *cleared))


def day_ahead_energy(reader: DayReader, wanted: Collection[str]) -> Curves:
    """DASPP at some places: as published, or else as cleared here."""
    cleared = reader.all(DayAheadLmps)
    found: Curves = {place: {each.period: each.lmp(place) for each in cleared} for place in wanted}
    for place in wanted:
        track = reader.track(DayAheadPrices, place)
        for second, price in track.figures("price_cents").items() if track else ():
            found[place][interval_at(reader.day, second).whole_hour] = price.value
    return {place: own for place, own in found.items() if own}


def real_time_energy(reader: DayReader, wanted: Collection[str]) -> Curves:
    """The MCPE or RTSPP at some places."""
    found: Curves = {place: {} for place in wanted}
    for row in reader.rows("energy-prices"):
        found.get(row["zone"], {})[period_of(row)] = row["mcpe"]
    for each in reader.all(SettlementPointPrice):
        found.get(each.settlement_point, {})[each.period] = each.price
    with reader.real_time_prices() as prices:
        if prices:
            for place in wanted:
                found[place] |= _known(reader, partial(prices.energy, place))
    return {place: own for place, own in found.items() if own}


def series_of(reader: DayReader, curves: Curves) -> list[Series]:
    """A line for each."""
    return [Series(name, by_period(reader.day, own.items())) for name, own in curves.items()]


def _known(reader: DayReader, price: Callable[[Period], Term]) -> dict[Period, Decimal | None]:
    known: dict[Period, Decimal | None] = {}
    for interval in intervals(reader.day):
        with suppress(MissingInputError):
            known[interval] = rounded(price(interval).value, CENTS)
    return known
