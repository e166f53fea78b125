"""Keeps a QSE's events from being guessed at through the ids that decisions cite.

The same folder has to give the same digest, so there is no secret to salt an id with. Instead the
id is left out of the topic whose readers could not read the event, and kept in an audit topic.
"""

from collections.abc import Iterator

from msgspec.structs import replace

from opday_events import Decision
from opday_events.audit import Citation
from opday_events.topics import Audience, Stage
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum

PRIVATE_CITATIONS = Erratum(
    "private-citations",
    "6.7.1.1(7)",
    "A decision's topic carries the id of no QSE's event that its readers may not read",
    resettles=False,
)
_CLEARANCE = {audience: place for place, audience in enumerate(Audience)}


def discreetly(book: Book, stage: Stage, decision: Decision) -> Iterator[Decision]:
    """A stamped decision as its topic may carry it, after any citation of what that lacks."""
    audience = decision.destinations[0].audience
    sources, reference = getattr(decision, "sources", ()), getattr(decision, "reference_bid", "")
    if audience is Audience.AUDITOR or not (sources or reference):
        yield decision
        return
    shown = tuple(name for name in sources if not _is_private(book, name, audience))
    if len(shown) == len(sources) and not reference:
        yield decision
        return
    yield Citation(
        stage=stage,
        event=decision.id,
        event_key=decision.key,
        sources=sources,
        reference_bid=reference,
    )
    yield replace(decision, sources=shown, **({"reference_bid": ""} if reference else {}))


def _is_private(book: Book, name: str, audience: Audience) -> bool:
    """Even an award's id is a hash of its QSE and its bid's name."""
    event = book.find(name)
    if event is None or not getattr(event, "qse", ""):
        return False
    return _CLEARANCE[event.destinations[0].audience] > _CLEARANCE[audience]
