"""The seconds for which each SCED run holds (6.6.1)."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from datetime import date
from functools import cached_property
from typing import NamedTuple

from opday_events import Period
from opday_events.market_time import INTERVAL_SECONDS, first_second, intervals, seconds_in
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.rtc.sced import FIRST_RUN_SECONDS, LONGEST_HOLD, USUAL_HOLD


class Hold(NamedTuple):
    """A run, named by its stamp, and the seconds of the day from and until which it holds."""

    run: int
    start: int
    end: int


class Piece(NamedTuple):
    """A run, and TLMP: its seconds inside an interval."""

    run: int
    seconds: int


class Span(NamedTuple):
    """The runs that fill an interval: their places among the day's holds, stamps and TLMPs."""

    places: slice
    runs: tuple[int, ...]
    seconds: tuple[int, ...]


class Runs:
    """A run holds from its stamp to the next. The day before's last has a negative stamp.

    One that would hold past `LONGEST_HOLD` is more likely followed by a missing file, so it holds
    only for `USUAL_HOLD`. If no run holds at midnight, a first that comes soon is taken back to it.
    """

    def __init__(self, day: date, rules: Rules, stamps: Iterable[int]) -> None:
        self.stamps, self._day = sorted(stamps), day
        self.holds: list[Hold] = []
        for run, end in zip(self.stamps, [*self.stamps[1:], seconds_in(day)], strict=False):
            is_cut = end - run > rules[LONGEST_HOLD]
            until = min(end, run + int(rules[USUAL_HOLD])) if is_cut else end
            if until > max(run, 0):
                self.holds.append(Hold(run, max(run, 0), until))
        if self.holds and 0 < self.holds[0].start <= rules[FIRST_RUN_SECONDS]:
            self.holds[0] = self.holds[0]._replace(start=0)

    def pieces(self, interval: Period) -> list[Piece]:
        """The runs that fill an interval, in order. If they leave any of it open, none."""
        span = self.spans.get(interval)
        return list(map(Piece, span.runs, span.seconds)) if span else []

    @cached_property
    def spans(self) -> dict[Period, Span]:
        """Each interval that runs fill."""
        starts, ends = [each.start for each in self.holds], [each.end for each in self.holds]
        spans = {}
        for interval in intervals(self._day):
            start = first_second(self._day, interval)
            end = start + INTERVAL_SECONDS
            places = slice(bisect_right(ends, start), bisect_left(starts, end))
            holds = self.holds[places]
            seconds = tuple(min(each.end, end) - max(each.start, start) for each in holds)
            if sum(seconds) == INTERVAL_SECONDS:
                spans[interval] = Span(places, tuple(each.run for each in holds), seconds)
        return spans

    @cached_property
    def fill_the_day(self) -> bool:
        """Whether they fill every interval."""
        return len(self.spans) == len(intervals(self._day))
