"""Brings a day what began late on the day before: Balancing Up Load, and loads' waivers."""

from collections.abc import Iterator, Mapping
from datetime import date

from opday_events import Topic
from opday_events.capacity import NO_MW
from opday_events.cutoffs import Kind
from opday_events.deviations import LoadResourceWaiver
from opday_events.market_time import intervals
from opday_events.overnight import EveningBefore, LastHourReading, LateUpLoad, LateWaiver
from opday_events.rulebook import Design
from opday_events.up_load import UpLoadReading
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, days_back
from opday_projections.queries.zonal.overnight import ACROSS_MIDNIGHT, HOUR, last_paid
from opday_projections.settlement.zonal.balancing_up_load import instructed_up_load


def _gather(day: date, sources: Mapping[date, Book]) -> EveningBefore:
    for earlier, book in sources.items():
        last_hour = list(enumerate(intervals(earlier)[-HOUR:], -HOUR))
        return EveningBefore(
            day=day,
            up_load=tuple(_up_load(book)),
            up_load_readings=tuple(
                LastHourReading(each.qse, place, each.mwh)
                for place, interval in last_hour
                for each in book.during(UpLoadReading, interval)
            ),
            waivers=tuple(
                LateWaiver(each.qse, each.resource, place)
                for place, interval in last_hour
                for each in book.during(LoadResourceWaiver, interval)
            ),
        )
    return EveningBefore(day=day)


def _up_load(book: Book) -> Iterator[LateUpLoad]:
    day = intervals(book.day)
    for qse, called in sorted(instructed_up_load(book).items()):
        last = max(called)
        first = max(place for place in called if place - 1 not in called)
        if last_paid(first, last) >= len(day) - HOUR:
            before = day[min(called) - HOUR : min(called)] if min(called) >= HOUR else ()
            read = [each.mwh for at in before if (each := book.get(UpLoadReading, at, qse))]
            yield LateUpLoad(
                qse,
                first - len(day),
                last - len(day),
                sum((each.mw for each in called[last]), NO_MW),
                sum(read, ZERO) if len(read) == HOUR else None,
                unread=len(read) < len(before),
            )


EVENING = Carrier(
    kind=EveningBefore,
    before=Kind.SETTLEMENT,
    sources=days_back(1),
    topics=(Topic.INSTRUCTIONS, Topic.METER),
    gather=_gather,
    under=(ACROSS_MIDNIGHT,),
    design=Design.ZONAL,
)
