"""Standing data: what stays in force from one day to the next."""

from collections.abc import Mapping
from datetime import date

from opday_events import event_types
from opday_events.base import Standing
from opday_events.carry_ins import StandingData
from opday_events.cutoffs import Kind
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, latest_day

_KINDS = [kind for kind in event_types().values() if issubclass(kind, Standing)]


def still_in_force(source: Book, day: date) -> list[Standing]:
    """The standing facts of an earlier day that hold on this one."""
    return [fact for kind in _KINDS for fact in source.all(kind) if fact.stands_on(day)]


def _gather(day: date, sources: Mapping[date, Book]) -> StandingData:
    facts = (fact for source in sources.values() for fact in still_in_force(source, day))
    return StandingData(day=day, events=tuple(fact.id for fact in facts))


STANDING_DATA = Carrier(
    kind=StandingData,
    before=Kind.OPEN,
    sources=latest_day,
    topics=tuple(sorted({kind.topic for kind in _KINDS})),
    gather=_gather,
)
