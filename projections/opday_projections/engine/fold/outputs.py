"""What is written for a decision."""

from collections.abc import Container, Iterator
from typing import NamedTuple

from opday_events import Decision, encode
from opday_events.cutoffs import Cutoff
from opday_events.stamping import stamp_decision
from opday_events.topics import Stage
from opday_projections.engine.abridging import BOUNDED_DECISIONS, LARGEST_DECISION, abridged
from opday_projections.engine.book import Book
from opday_projections.engine.citations import PRIVATE_CITATIONS, discreetly


class Output(NamedTuple):
    """A decision and its bytes."""

    decision: Decision
    value: bytes


def outputs_of(
    book: Book, errata: Container[str], stage: Stage, cutoff: Cutoff, decision: Decision
) -> Iterator[Output]:
    """A stamped decision and any citation for it, each small enough for a record."""
    is_discreet = PRIVATE_CITATIONS.name in errata
    for draft in discreetly(book, stage, decision) if is_discreet else (decision,):
        part = draft if draft.id else stamp_decision(draft, stage, cutoff)
        value = encode(part)
        if len(value) > LARGEST_DECISION and BOUNDED_DECISIONS.name in errata:
            part = abridged(part)
            value = encode(part)
        yield Output(part, value)
