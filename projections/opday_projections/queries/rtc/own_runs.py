"""The runs that were cleared here, in the form of the series that ERCOT publishes of its own.

It needs a book of the instructions and the energy postings.
"""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal
from functools import cached_property
from itertools import count, takewhile
from operator import attrgetter
from typing import Any, Generic, NamedTuple, TypeVar

from opday_events.rtc.results import Dispatched, ScedDispatch, ScedPrices
from opday_events.rtc.sced import ScedAdders, ScedLmps, ScedMcpcs, ScedResource
from opday_events.series import Series, arrays
from opday_events.services import CapacityService
from opday_projections.engine.book import Book

S = TypeVar("S", bound=Series)


class Own(NamedTuple, Generic[S]):
    """One subject's figures, and for each run the id of the decision that gave them."""

    series: S
    sources: Mapping[int, str]


def dispatched_to(book: Book, run: int, qse: str) -> dict[str, Dispatched]:
    """What a run gave each of a QSE's resources."""
    parts = takewhile(bool, (book.get(ScedDispatch, run, qse, part) for part in count()))
    return {each.resource: each for part in parts if part for each in part.resources}


class OwnRuns:
    """No run here makes a reliability deployment, so every adder is zero."""

    def __init__(self, book: Book, prices: tuple[ScedPrices, ...]) -> None:
        self._book, self._day = book, book.day
        self.prices = {each.second: each for each in prices}
        self._sources = {each.second: each.id for each in prices}
        self._stamps = tuple(self.prices)

    def adders(self) -> Own[ScedAdders]:
        """System lambda, and the adders."""
        entries: dict[str, Any] = dict.fromkeys(arrays(ScedAdders), (0,) * len(self._stamps))
        lambdas = (int(each.system_lambda.scaleb(6)) for each in self.prices.values())
        entries["system_lambda_microdollars"] = tuple(lambdas)
        return Own(ScedAdders(day=self._day, seconds=self._stamps, **entries), self._sources)

    def mcpcs(self, service: CapacityService) -> Own[ScedMcpcs]:
        """A service's prices, in the runs that bought it."""
        cents = tuple(_cents(each.mcpcs.get(service)) for each in self.prices.values())
        series = ScedMcpcs(day=self._day, service=service, seconds=self._stamps, mcpc_cents=cents)
        return Own(series, self._sources)

    def lmps(self, point: str) -> Own[ScedLmps]:
        """The prices at any settlement point."""
        prices = (each.lmp(point) for each in self.prices.values())
        series = ScedLmps(
            day=self._day,
            settlement_point=point,
            seconds=self._stamps,
            lmp_cents=tuple(map(_cents, prices)),
        )
        return Own(series, self._sources)

    def cause(self, run: int, product: str, point: str = "") -> str:
        """What set a price, in words that anyone may read; nothing for a run that is not ours."""
        posted = self.prices.get(run)
        if posted is None or product not in posted.causes:
            return ""
        return f"set by {posted.causes[product].in_words}{point and posted.congestion(point)}"

    @cached_property
    def resources(self) -> dict[str, Own[ScedResource]]:
        """Each resource that was in any run. The last one says whose it is, and where."""
        runs: dict[str, list[tuple[ScedDispatch, Dispatched]]] = defaultdict(list)
        for dispatch in self._book.all(ScedDispatch) if self.prices else ():
            for each in dispatch.resources:
                runs[each.resource].append((dispatch, each))
        return {name: self._resource(own) for name, own in runs.items()}

    def _resource(self, runs: list[tuple[ScedDispatch, Dispatched]]) -> Own[ScedResource]:
        (dispatch, last), seen = runs[-1], [each for _, each in runs]
        entries: dict[str, Any] = {
            array: tuple(map(attrgetter(array), seen)) for array in arrays(ScedResource)
        }
        series = ScedResource(
            day=self._day,
            qse=dispatch.qse,
            resource=last.resource,
            technology=last.technology,
            settlement_point=last.settlement_point,
            seconds=tuple(each.second for each, _ in runs),
            **entries,
        )
        return Own(series, {each.second: each.id for each, _ in runs})


def _cents(price: Decimal | None) -> int | None:
    return None if price is None else int(price.scaleb(2))
