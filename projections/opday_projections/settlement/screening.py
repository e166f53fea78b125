"""Rejects the agreements and claims that would charge the QSE that they are meant to pay."""

from collections.abc import Iterator
from functools import partial

from opday_events import Decision, Fact, event_types
from opday_events.cutoffs import Cutoff, Kind
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, screen
from opday_projections.engine.rules import Rules
from opday_projections.queries.signs import NO_NEGATIVE_COSTS, negative_cost, unsigned_fields

_KINDS = [
    kind
    for _, kind in sorted(event_types().items())
    if issubclass(kind, Fact) and unsigned_fields(kind) and kind.topic.owner is Stage.SETTLEMENT
]


def _screen(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    if rules.has(NO_NEGATIVE_COSTS):
        for kind in _KINDS:
            yield from screen(Stage.SETTLEMENT, partial(book.all, kind), negative_cost)


SCREENING = Duty(_screen, at=(Kind.SETTLEMENT,), turn=-11)
