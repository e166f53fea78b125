"""All that is known of a day's SCED runs. Charges ask here, and never the events themselves.

It needs a book of `TOPICS`.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from opday_events import Topic
from opday_events.rtc.midnight import EarlierRun, HeldRun
from opday_events.rtc.results import ScedPrices
from opday_events.rtc.sced import ScedAdders, ScedLmps, ScedMcpcs, ScedResource
from opday_events.series import Series, arrays
from opday_events.services import CapacityService
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.rtc.own_runs import Own, OwnRuns
from opday_projections.queries.rtc.runs import Runs
from opday_projections.queries.series import Figure, Track, versions

S = TypeVar("S", bound=Series)
PRICE_TOPICS = (Topic.PUBLISHED_PRICES, Topic.ENERGY_POSTINGS)
TOPICS = (*PRICE_TOPICS, Topic.METER, Topic.INSTRUCTIONS, Topic.CARRY_INS)
_PUBLISHED: tuple[type[Series], ...] = (ScedAdders, ScedMcpcs, ScedLmps, ScedResource)


class _Held(NamedTuple):
    """A subject's entries in the run that holds over midnight, and the id of their carry-in."""

    entries: Mapping[str, int]
    source: str


class RunTrack(Track[S]):
    """One subject through the day's runs. A negative stamp is that of the day before's last run."""

    def __init__(self, versions: Sequence[S], held: _Held, decided: Mapping[int, str]) -> None:
        super().__init__(versions)
        self._held, self._decided = held, decided
        self._only = (self.series.id,) if len(versions) == 1 and self.series.id else None

    def entry(self, array: str, second: int) -> Any:
        """What an array has for a run, as it is kept; or `None`."""
        return self._held.entries.get(array) if second < 0 else super().entry(array, second)

    def source(self, array: str, second: int) -> str:
        """The id of the event that sent an entry."""
        if second < 0:
            return self._held.source
        return super().source(array, second) or self._decided.get(second, "")

    def sources(self, array: str, runs: Sequence[int]) -> tuple[str, ...]:
        """The ids of the events that sent an array's entries for some runs, each once."""
        if self._only and runs[0] >= 0:
            return self._only
        return tuple(dict.fromkeys(filter(None, (self.source(array, run) for run in runs))))

    def along(self, array: str, runs: Iterable[int]) -> list[Any]:
        """An array's entry for each of some runs, or `None`."""
        own = dict(zip(self.series.seconds, getattr(self.series, array), strict=False))
        return [own.get(run) if run >= 0 else self._held.entries.get(array) for run in runs]

    def is_in(self, run: int) -> bool:
        """Whether it has any entry for a run."""
        return any(self.entry(array, run) is not None for array in arrays(type(self.series)))


class Sced:
    """A day's runs, and their prices and resources. Whatever was not given is `None`, never zero.

    A run is any stamp that any of the series has, so a file that lacks one leaves a gap.
    Published figures replace those of the runs that were cleared here, entry by entry. If they
    have other stamps they are of another dispatch, and ours are left out altogether.
    """

    def __init__(self, book: Book, rules: Rules) -> None:
        self._book, self._rules = book, rules
        self._earlier = book.get(EarlierRun) or EarlierRun(day=book.day)
        self._held = self._earlier.run or HeldRun(second=0)
        prices = book.all(ScedPrices)
        stamps = {each.second for each in prices}
        published = (v for kind in _PUBLISHED for e in book.all(kind) for v in versions(book, e))
        is_ours = prices and all(stamps.issuperset(each.seconds) for each in published)
        self.own = OwnRuns(book, prices if is_ours else ())
        self._unlisted: dict[str, RunTrack[ScedLmps]] = {}

    @cached_property
    def runs(self) -> Runs:
        """When each run holds."""
        prices: list[RunTrack[Any]] = [self.adders, *self.mcpcs.values(), *self.lmps.values()]
        stamps = _stamps([*prices, *self.resources.values()])
        held = [self._held.second] if self._earlier.run and stamps else []
        return Runs(self._book.day, self._rules, [*held, *stamps])

    @cached_property
    def adders(self) -> RunTrack[ScedAdders]:
        """System lambda and the adders."""
        return self._track(ScedAdders(day=self._book.day), self._held.adders, self.own.adders())

    @cached_property
    def mcpcs(self) -> dict[CapacityService, RunTrack[ScedMcpcs]]:
        """Every service's prices."""
        day, held = self._book.day, self._held.mcpcs
        return {
            each: self._track(
                ScedMcpcs(day=day, service=each),
                _lone("mcpc_cents", held.get(each)),
                self.own.mcpcs(each),
            )
            for each in CapacityService
        }

    @cached_property
    def lmps(self) -> dict[str, RunTrack[ScedLmps]]:
        """The prices of each settlement point that has any in the day's own runs."""
        points = {each.settlement_point for each in self._book.all(ScedLmps)}
        points = points.union(*(each.lmps for each in self.own.prices.values()))
        return {point: self._lmps(point) for point in sorted(points)}

    def lmps_at(self, point: str) -> RunTrack[ScedLmps] | None:
        """One point's prices. A run that was cleared here has one for any point."""
        if point in self.lmps or not self.own.prices:
            return self.lmps.get(point)
        if point not in self._unlisted:
            self._unlisted[point] = self._lmps(point)
        return self._unlisted[point]

    @cached_property
    def resources(self) -> dict[str, RunTrack[ScedResource]]:
        """Each resource that was in any run, even if only in the one that holds over midnight."""
        held, cleared = self._held.resources, self.own.resources
        own = *(each.series for each in cleared.values()), *self._book.all(ScedResource)
        subjects = {
            name: ScedResource(
                day=self._book.day,
                qse=each.qse,
                resource=name,
                technology=each.technology,
                settlement_point=each.settlement_point,
            )
            for name, each in (held.items() if own else ())
        } | {each.resource: each for each in own}
        return {
            name: self._track(
                subjects[name], held[name].entries if name in held else {}, cleared.get(name)
            )
            for name in sorted(subjects)
        }

    @cached_property
    def disclosed_runs(self) -> frozenset[int]:
        """The runs that have any resource. One that is not in such a run had left the market."""
        stamps = _stamps(self.resources.values())
        return frozenset(
            stamps | ({self._held.second} if stamps and self._held.resources else set())
        )

    def adder(self, run: int, service: CapacityService | None = None) -> Figure | None:
        """RTRDPA; or for a service, RTRDPARUS and its like."""
        return self.adders.figure(adder_array(service), run)

    def mcpc(self, run: int, service: CapacityService) -> Figure | None:
        """RTMCPCRUS and its like."""
        return self.mcpcs[service].figure("mcpc_cents", run)

    def lmp(self, run: int, settlement_point: str) -> Figure | None:
        """RTLMP."""
        track = self.lmps_at(settlement_point)
        return track.figure("lmp_cents", run) if track else None

    def award_kw(self, run: int, resource: str, service: CapacityService) -> int | None:
        """RTRUAWDS and its like. In a run that is disclosed, no award is an award of nothing."""
        if run not in self.disclosed_runs:
            return None
        track = self.resources.get(resource)
        return (track.entry(award_array(service), run) if track else None) or 0

    def _lmps(self, point: str) -> RunTrack[ScedLmps]:
        subject = ScedLmps(day=self._book.day, settlement_point=point)
        held = _lone("lmp_cents", self._held.lmps.get(point))
        return self._track(subject, held, self.own.lmps(point))

    def _track(self, subject: S, held: Mapping[str, int], own: Own[S] | None) -> RunTrack[S]:
        cleared = [own.series] if own and own.sources else []
        known = [*cleared, *versions(self._book, subject)] or [subject]
        return RunTrack(known, _Held(held, self._earlier.id), own.sources if own else {})


def award_array(service: CapacityService) -> str:
    """The array of a resource's awards of a service."""
    return f"{service.lower()}_kw"


def adder_array(service: CapacityService | None = None) -> str:
    """The array of a service's adders, or with none, of those for energy."""
    return f"{(service or 'energy').lower()}_cents"


def _stamps(tracks: Iterable[RunTrack[Any]]) -> set[int]:
    return set().union(*{each.series.seconds for each in tracks})


def _lone(array: str, entry: int | None) -> dict[str, int]:
    return {} if entry is None else {array: entry}
