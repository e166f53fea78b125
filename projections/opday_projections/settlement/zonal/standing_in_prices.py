"""Brings a day the MCPCs that stand in for those which it lacks (6.6.3.1(8))."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from opday_events import Period, Topic
from opday_events.capacity import CapacityPrice, HourlyPrice
from opday_events.capacity_postings import PriceCorrection
from opday_events.cutoffs import DAY_AHEAD, Kind
from opday_events.market_time import hours, twin_hour
from opday_events.nodal.published import PublishedCapacityPrice
from opday_events.overnight import PricesBroughtForward
from opday_events.rulebook import Design
from opday_events.services import CapacityService
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, days_back
from opday_projections.engine.errata import Erratum

DAY_BEFORES_MCPC = Erratum(
    "day-befores-mcpc",
    "6.6.3.1(8)",
    "A charge that needs an MCPC which its hour lacks takes that of the day before",
    resettles=True,
)


def _gather(day: date, sources: Mapping[date, Book]) -> PricesBroughtForward:
    prices = (
        HourlyPrice(hour, service, mcpc)
        for earlier, book in sources.items()
        for hour in hours(day)
        for service, mcpc in sorted(_mcpcs(book, twin_hour(hour, earlier)).items())
    )
    return PricesBroughtForward(day=day, prices=tuple(prices))


def _mcpcs(book: Book, hour: Period) -> dict[CapacityService, Decimal]:
    """The day-ahead MCPC as published, corrected or cleared; or else the one that stood in."""
    carried = book.get(PricesBroughtForward)
    brought = (each for each in carried.prices if each.period == hour) if carried else ()
    cleared = (
        book.get(PriceCorrection, *each.identity) or each
        for each in book.during(CapacityPrice, hour)
        if each.market == DAY_AHEAD
    )
    found = {each.service: each.mcpc for each in brought}
    found |= {each.service: each.mcpc for each in cleared if each.mcpc is not None}
    return found | {each.service: each.mcpc for each in book.during(PublishedCapacityPrice, hour)}


PRICES = Carrier(
    kind=PricesBroughtForward,
    before=Kind.SETTLEMENT,
    sources=days_back(1),
    topics=(Topic.CARRY_INS, Topic.CAPACITY_POSTINGS, Topic.PUBLISHED_PRICES),
    gather=_gather,
    under=(DAY_BEFORES_MCPC,),
    design=Design.ZONAL,
)
