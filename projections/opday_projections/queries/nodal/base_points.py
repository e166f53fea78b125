"""Each resource's base points, taken out of the runs that carry them."""

from collections import defaultdict
from collections.abc import Container
from decimal import Decimal
from itertools import repeat
from typing import NamedTuple

from opday_events.nodal.real_time import BasePointKind, BasePoints
from opday_projections.engine.book import Book


class BasePoint(NamedTuple):
    """One instruction, which holds until the resource's next. `source` is its event's id."""

    second: int
    mw: Decimal
    kind: BasePointKind
    high_mw: Decimal | None
    source: str
    dispatch_limit_mw: Decimal | None = None

    @property
    def limit_mw(self) -> Decimal | None:
        """The HDL that SCED used. Its HSL stands in, which is the same unless a ramp binds."""
        return self.high_mw if self.dispatch_limit_mw is None else self.dispatch_limit_mw


def base_points(book: Book, resources: Container[str] | None = None) -> dict[str, list[BasePoint]]:
    """By resource, in order of time. Of two for one second, that of the later run stands."""
    found: dict[str, dict[int, BasePoint]] = defaultdict(dict)
    for run in book.all(BasePoints):
        if resources is None or run.resource in resources:
            highs, limits = run.high_mw or repeat(None), run.dispatch_limit_mw or repeat(None)
            kinds, ids = repeat(run.kind), repeat(run.id)
            points = map(BasePoint, run.seconds, run.mw, kinds, highs, ids, limits)
            found[run.resource].update(zip(run.seconds, points, strict=True))
    return {resource: sorted(own.values()) for resource, own in found.items()}
