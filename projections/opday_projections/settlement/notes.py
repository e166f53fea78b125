"""What a statement's reader should know, although nothing waits for it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from opday_events import Period, Topic
from opday_events.discovery import declared
from opday_events.market_time import WHOLE_DAY
from opday_projections.engine.book import Book
from opday_projections.engine.designs import serving
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.settlement.charge import families

_PACKAGE = "opday_projections.settlement"


class Note(NamedTuple):
    """Something about a charge, or with none about the day. Notes are public, and name no QSE."""

    charge: str
    text: str
    period: Period = WHOLE_DAY


@dataclass(frozen=True)
class Notes:
    """What writes some of a design's notes, from a book of `topics`."""

    write: Callable[[Book, Rules], Iterable[Note]]
    topics: tuple[Topic, ...] = ()


class StatementPart(NamedTuple):
    """A part of ERCOT's real statements, by one of its codes, and the days on which they had it."""

    charge: str
    title: str
    section: str
    first_day: date = date.min
    last_day: date = date.max


def unsettled(parts: Iterable[StatementPart], day: date, rules: Rules) -> Iterator[Note]:
    """A note for each part of that day's statements for which its design has no charge."""
    settled = {charge.code for family in families(rules.design) for charge in family.charges}
    for part in parts:
        if part.first_day <= day <= part.last_day and part.charge not in settled:
            yield Note(part.charge, f"not settled: {part.title} ({part.section})")


def awaiting(charge: str, erratum: Erratum) -> Note:
    """The note for a charge that an older day lacks."""
    return Note(charge, f"not settled until `opday resettle` adopts the erratum {erratum.name}")


def notes(book: Book, rules: Rules) -> Iterator[Note]:
    """All of a day's notes, from a book of `noted_topics`."""
    for each in serving(rules.design, _PACKAGE, Notes):
        yield from each.write(book, rules)


def noted_topics() -> tuple[Topic, ...]:
    """The topics that any design's notes are written from."""
    needed = {topic for each in declared(_PACKAGE, Notes) for topic in each.topics}
    return tuple(sorted({Topic.REFERENCE, *needed}))
