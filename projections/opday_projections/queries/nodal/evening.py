"""What settlement knows of the day before."""

from collections.abc import Mapping
from datetime import date, timedelta

from opday_events import Topic
from opday_events.cutoffs import Kind
from opday_events.nodal.evening import ClosingEvening, EarlierEvening, Evening
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier
from opday_projections.engine.errata import Erratum
from opday_projections.queries.latest_run import last_settled_days, of_last_settled_day

ACROSS_MIDNIGHT = Erratum(
    "nodal-across-midnight",
    "5.7.3(3)",
    "An emergency, a decommitment, a buy-back, an outage and the fuel price reach the next day",
    resettles=True,
)


def evening_before(book: Book) -> Evening:
    """It is empty until the day is settled, and where no earlier day has been."""
    carried = book.get(EarlierEvening)
    return carried.evening if carried and carried.evening else Evening()


def _gather(day: date, sources: Mapping[date, Book]) -> EarlierEvening:
    for closing in of_last_settled_day(sources, ClosingEvening):
        evening = closing.evening
        if closing.day != day - timedelta(days=1):
            evening = Evening(fuel_price=evening.fuel_price, oil_price=evening.oil_price)
        if evening != Evening():
            return EarlierEvening(day=day, evening=evening)
    return EarlierEvening(day=day)


EARLIER_EVENING = Carrier(
    kind=EarlierEvening,
    before=Kind.SETTLEMENT,
    sources=last_settled_days,
    topics=(Topic.SETTLEMENT_AUDIT,),
    gather=_gather,
    under=(ACROSS_MIDNIGHT,),
)
