"""Standing data: what stays in force from one day to the next."""

from collections.abc import Mapping
from datetime import date

from opday_events import event_types
from opday_events.base import Standing
from opday_events.carry_ins import StandingData
from opday_events.cutoffs import Kind
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, latest_day

KINDS = tuple(kind for kind in event_types().values() if issubclass(kind, Standing))


def _gather(day: date, sources: Mapping[date, Book]) -> StandingData:
    facts = (fact for source in sources.values() for kind in KINDS for fact in source.all(kind))
    return StandingData(day=day, events=tuple(fact.id for fact in facts if fact.stands_on(day)))


STANDING_DATA = Carrier(
    kind=StandingData,
    before=Kind.OPEN,
    sources=latest_day,
    topics=tuple(sorted({kind.topic for kind in KINDS})),
    gather=_gather,
    reads=KINDS,
)
