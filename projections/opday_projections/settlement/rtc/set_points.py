"""What each resource was told to do in an interval, what it did, and whether it is excused."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import Any

from opday_events import Period
from opday_events.market_time import INTERVAL_SECONDS, first_second, interval_at, intervals
from opday_events.rtc.sced import ScedStatus, Technology
from opday_events.rtc.set_points import (
    MEAN_SECONDS,
    DeviationExemption,
    ExemptionGround,
    FrequencyExcursions,
    SetPoints,
)
from opday_events.rtc.statements import StatementSetPoints
from opday_projections.engine.book import Book
from opday_projections.queries.nodal.registry import is_rmr
from opday_projections.queries.series import Track, tracks
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.nodal.deviation.exemptions import is_responsive_reserve_deployed
from opday_projections.settlement.rtc.by_run import RESOURCES
from opday_projections.settlement.rtc.real_time import RealTime
from opday_projections.settlement.rtc.variables import figure_of, own_or_derived, subscripted
from opday_projections.settlement.terms import Term, given, total

_NOT_FOR_STORAGE = (
    ExemptionGround.STARTING,
    ExemptionGround.QUICK_START,
    ExemptionGround.QUALIFYING_FACILITY,
)


class Following:
    """The resources that have set points. A QSE's statement comes before the five-minute means."""

    def __init__(self, book: Book, real_time: RealTime) -> None:
        self._book, self._real_time = book, real_time
        self._means = {name: each for (name,), each in tracks(book, SetPoints).items()}
        self._own = {name: each for (name,), each in tracks(book, StatementSetPoints).items()}
        self._grounds: dict[tuple[str, Period], set[ExemptionGround]] = defaultdict(set)
        for row in book.all(DeviationExemption):
            if row.exempt:
                self._grounds[row.resource, row.period].add(row.ground)
        strayed, every = book.get(FrequencyExcursions) or FrequencyExcursions(), intervals(book.day)
        self._low, self._high = ({every[p] for p in own} for own in (strayed.low, strayed.high))
        for interval in every:
            if interval in self._low and interval in self._high:
                self._grounds["", interval].add(ExemptionGround.FREQUENCY_BOTH_WAYS)
            if is_responsive_reserve_deployed(book, self._start(interval)):
                self._grounds["", interval].add(ExemptionGround.RRS_DEPLOYED)

    def judged(self) -> Iterator[tuple[str, Period]]:
        """Each resource, with each interval of which it has any figure."""
        for name in sorted(self._means.keys() | self._own.keys()):
            both: list[Track[Any] | None] = [self._means.get(name), self._own.get(name)]
            seconds = {second for track in both if track for second in track.series.seconds}
            for interval in sorted({interval_at(self._book.day, each) for each in seconds}):
                yield name, interval

    def set_point(self, resource: str, interval: Period, *, of_group: bool = False) -> Term:
        """AASP (6.6.5.1(2))."""
        name = subscripted("AASP", resource) if of_group else "AASP"
        own = figure_of(self._own.get(resource), "set_point_watts", self._start(interval))
        mean = partial(self._mean, resource, interval, "AVGSP5M", "set_point_kw")
        return own_or_derived(name, "MW", own, lambda: mean().named(name, "MW"))

    def output(self, resource: str, interval: Period, *, of_group: bool = False) -> Term:
        """TWTG (6.6.5.2(2))."""
        name = subscripted("TWTG", resource) if of_group else "TWTG"
        own = figure_of(self._own.get(resource), "output_wh", self._start(interval))
        mean = partial(self._mean, resource, interval, "AVGTG5M", "output_kw")
        return own_or_derived(name, "MWh", own, lambda: (mean() / 4).named(name, "MWh"))

    def is_exempt(self, resource: str, interval: Period) -> bool:
        """Whichever way it deviated: by a ground, as an RMR unit, or by what runs saw (6.6.5.6)."""
        is_storage = self._real_time.sites[resource].technology is Technology.STORAGE
        grounds = self._grounds["", interval] | self._grounds[resource, interval]
        statuses = self._seen(resource, interval, "status")
        if ScedStatus.STARTUP in statuses:
            grounds.add(ExemptionGround.STARTING)
        return bool(
            grounds.difference(_NOT_FOR_STORAGE if is_storage else ())
            or ScedStatus.ONTEST in statuses
            or is_rmr(self._book, resource)
            or self._is_under_its_low_limit(resource, interval)
        )

    def helped_frequency(self, interval: Period, *, is_excess: bool) -> bool:
        """Whether a deviation that way worked against an excursion (6.6.5.6(2)(a))."""
        return interval in (self._low if is_excess else self._high)

    def was_curtailed(self, resource: str, interval: Period) -> bool:
        """Whether every run gave it a base point below its HDL (6.6.5.6(3)(e))."""
        points = self._seen(resource, interval, "base_point_kw")
        limits = self._seen(resource, interval, "high_dispatch_kw")
        pairs = zip(points, limits, strict=True)
        below = {None if None in pair else pair[0] < pair[1] for pair in pairs}
        if False not in below and below != {True}:
            raise MissingInputError(f"base points and HDLs of {resource} in {interval}", RESOURCES)
        return False not in below

    def _is_under_its_low_limit(self, resource: str, interval: Period) -> bool:
        pieces = self._real_time.sced.runs.pieces(interval)
        limits = zip(self._seen(resource, interval, "low_kw"), pieces, strict=False)
        known = [(kw, piece.seconds) for kw, piece in limits if kw is not None]
        if not known:
            return False
        mean_kw = Fraction(sum(kw * tlmp for kw, tlmp in known), sum(tlmp for _, tlmp in known))
        return self.set_point(resource, interval).value * 1000 < mean_kw

    def _seen(self, resource: str, interval: Period, array: str) -> list[Any]:
        sced = self._real_time.sced
        track = sced.resources.get(resource)
        return [track.entry(array, run) for run, _ in sced.runs.pieces(interval)] if track else []

    def _mean(self, resource: str, interval: Period, variable: str, array: str) -> Term:
        start, means = self._start(interval), []
        for place, second in enumerate(range(start, start + INTERVAL_SECONDS, MEAN_SECONDS), 1):
            mean = figure_of(self._means.get(resource), array, second)
            if mean is None:
                what = array.removesuffix("_kw").replace("_", " ")
                raise MissingInputError(f"mean {what} of {resource} in {interval}", SetPoints)
            means.append(given(subscripted(variable, place), mean.value, "MW", mean.source))
        return total(means) / len(means)

    def _start(self, interval: Period) -> int:
        return first_second(self._book.day, interval)
