"""The first hour of a day's Balancing Up Load (6.10.5.2, under `pip112`)."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from opday_events.instructions import InstructedService
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, intervals
from opday_events.scores import Score, Undelivered
from opday_events.up_load import UpLoadReading
from opday_projections.performance.measure import Measure, Span
from opday_projections.performance.zonal.minutes import KW_PER_MW
from opday_projections.performance.zonal.watch import Watch
from opday_projections.queries.gaps import TELEMETRY, Filler, worded
from opday_projections.queries.zonal.overnight import (
    last_paid,
    late_up_load,
    up_load_before_midnight,
)
from opday_projections.rulebook.zonal import performance

_HOUR = HOUR_SECONDS // INTERVAL_SECONDS
UP_LOAD = Measure(
    "balancing-up-load",
    "6.10.5.2",
    "The first hour's metered reduction, as a percentage of what the QSE signalled",
    Span.MONTH,
    performance.OCCASIONS_MARK,
)


class Reduction(NamedTuple):
    """How far a load fell in its first hour, against what was signalled."""

    percent: float | None
    passed: bool | None
    missing: str = ""
    readings: Sequence[UpLoadReading] = ()


def judged(base: Fraction, metered: Sequence[Fraction], signalled: Sequence[Fraction]) -> Reduction:
    """Every interval's metered MWh must be at or below the Base Load less the signal."""
    passed = all(mwh <= base - less for mwh, less in zip(metered, signalled, strict=True))
    shed = sum(base - mwh for mwh in metered)
    return Reduction(float(100 * shed / sum(signalled)) if any(signalled) else None, passed)


def reduction(watch: Watch, asked_mwh: Mapping[int, Fraction]) -> Reduction:
    """Judge a day's deployments, given as MWh by the place of each interval in the day.

    The Base Load is the lower of two hours' means: the hour before the first deployment, and the
    hour that begins an hour after the last. One that runs into the next day is left out.
    """
    day, first = intervals(watch.book.day), min(asked_mwh)
    hour = [place for place in sorted(asked_mwh) if place < first + _HOUR]
    starts = (first - _HOUR, max(asked_mwh) + 1 + _HOUR)
    sides = [range(start, start + _HOUR) for start in starts if 0 <= start <= len(day) - _HOUR]
    overnight = _before_midnight(watch, first)
    if overnight is not None:
        sides.insert(0, range(first))
    if not sides:
        return _lacking(watch, f"an hour without Balancing Up Load, for {watch.qse}", UpLoadReading)
    read = {day.index(each.period): each for each in watch.own(UpLoadReading)}
    needed = sorted({*hour, *(place for side in sides for place in side)})
    if unread := [day[place] for place in needed if place not in read]:
        return _lacking(
            watch, f"Balancing Up Load meter for {watch.qse} in {unread[0]}", UpLoadReading
        )
    signalled = []
    for place in hour:
        start = place * INTERVAL_SECONDS
        kw = watch.day.mean(watch.portfolio.up_load, start, start + INTERVAL_SECONDS)
        if kw is None:
            return _lacking(
                watch, f"Balancing Up Load signal of {watch.qse} in {day[place]}", TELEMETRY
            )
        signalled.append(min(kw / KW_PER_MW / _HOUR, asked_mwh[place]))
    mwh = {place: Fraction(read[place].mwh) for place in needed}
    sums = [sum((mwh[place] for place in side), Fraction()) for side in sides]
    sums[0] += Fraction(overnight or 0)
    base = min(sums) / _HOUR
    found = judged(base, [mwh[place] for place in hour], signalled)
    return found._replace(readings=[read[place] for place in needed])


def _before_midnight(watch: Watch, first: int) -> Decimal | None:
    """The MWh of the hour before that lie in the day before, if no load was deployed in them."""
    late = late_up_load(watch.book, watch.qse)
    if first >= _HOUR or (late and first - _HOUR <= last_paid(late.first, late.last)):
        return None
    return up_load_before_midnight(watch.book, watch.qse, first)


def _lacking(watch: Watch, what: str, filler: Filler) -> Reduction:
    return Reduction(None, None, worded(watch.rules, what, [filler]))


def up_load_scores(watch: Watch) -> Iterator[Score | Undelivered]:
    """A failure in the first hour forfeits the whole day's capacity payments."""
    spans = sorted(watch.spans(InstructedService.BUL), key=lambda span: span.start)
    asked: dict[int, Fraction] = defaultdict(Fraction)
    for start, end, told in spans:
        asked[start // INTERVAL_SECONDS] += Fraction(told.mw) * (end - start) / HOUR_SECONDS
    if asked:
        percent, passed, missing, readings = reduction(watch, asked)
        sources = spans[0].instruction, *readings
        score = UP_LOAD.on_occasion(
            watch.qse, spans[0].start, percent, passed, missing=missing, sources=sources
        )
        yield score
        if passed is False:
            service = InstructedService.BUL.value
            yield Undelivered(
                qse=watch.qse, service=service, share=Decimal(1), sources=score.sources
            )
