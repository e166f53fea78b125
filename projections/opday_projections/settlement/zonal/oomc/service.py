"""The OOMC that was provided: what markets took, and what was called in the Operating Period."""

from collections import defaultdict
from fractions import Fraction
from typing import NamedTuple

from opday_events import Period
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import HOUR_SECONDS
from opday_events.replacement import OutOfMeritAward
from opday_projections.engine.book import Book
from opday_projections.queries.instructed import spans


class Provision(NamedTuple):
    """A resource's mean MW over an hour. With no `award`, it was called outside any market."""

    period: Period
    qse: str
    zone: str
    resource: str
    mw: Fraction
    sources: tuple[str, ...]
    award: OutOfMeritAward | None = None


def provisions(book: Book) -> list[Provision]:
    """Each award, and then each hour's calls for as long as their instructions held."""
    awarded = [
        Provision(
            each.period, each.qse, each.zone, each.resource, Fraction(each.mw), (each.id,), each
        )
        for each in book.all(OutOfMeritAward)
    ]
    awarded_mw = {each.sources[0]: each.mw for each in awarded}
    called: dict[tuple[Period, str, str, str], dict[str, Fraction]] = defaultdict(dict)
    for each in book.all(Instruction):
        if each.service is InstructedService.OOMC:
            key = each.period.whole_hour, each.qse, each.zone, each.resource
            for start, end, version in spans(book, each):
                # An instruction's level includes the awards that it cites.
                mw = Fraction(version.level_mw or 0)
                mw -= sum(awarded_mw.get(source, 0) for source in version.sources)
                if mw > 0:
                    called[key][version.id] = mw * (end - start) / HOUR_SECONDS
    return awarded + [
        Provision(*key, sum(parts.values(), Fraction()), tuple(parts))
        for key, parts in called.items()
    ]
