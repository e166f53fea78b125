"""The periods that are left out of a QSE's scores (6.10.6)."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from opday_events.instructions import InstructedService
from opday_events.interventions import UnusualAction, UnusualEvent
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, seconds_in
from opday_events.overnight import Overrun
from opday_events.qualification import QualificationTest
from opday_events.reserves import ForcedOutage
from opday_events.resources import ResourceKind
from opday_events.scores import ExcludedPeriod, ExclusionCause, RecoveryRequest
from opday_projections.performance.telemetry.series import Mask
from opday_projections.performance.zonal.minutes import MINUTE
from opday_projections.performance.zonal.qualifying.durations import spell_of
from opday_projections.performance.zonal.watch import Watch
from opday_projections.queries.zonal.overnight import overrun
from opday_projections.rulebook.zonal import performance
from opday_projections.rulebook.zonal.balancing import PIP112

_Spell = tuple[int, int]
_RECALLED = (InstructedService.RRS, InstructedService.NSRS, InstructedService.BES)


class Exclusions(NamedTuple):
    """The minutes that do not count."""

    excused: Mask
    """For any criterion: the QSE had an outage or a test, or the operator said so."""
    abnormal: Mask
    """For those that rest on the SCE: the same, and when it was told to leave its schedule."""
    excused_tomorrow: int
    abnormal_tomorrow: int
    """How many seconds of the next day each runs on into."""


def exclusions(watch: Watch) -> Exclusions:
    """A QSE's excluded minutes."""
    tests, carried = map(spell_of, watch.own(QualificationTest)), overrun(watch.book, watch.qse)
    before, midnight = carried or Overrun(), seconds_in(watch.book.day)
    excused = [(0, before.excused_until), *_outages(watch), *_declared(watch), *tests]
    abnormal = [(0, before.abnormal_until), *excused, *_interventions(watch)]
    abnormal += [*_constant_frequency(watch), *_recoveries(watch)]
    return Exclusions(
        watch.day.minutes_of(excused),
        watch.day.minutes_of(abnormal),
        max(0, *(end - midnight for _, end in excused)),
        max(0, *(end - midnight for _, end in abnormal)),
    )


def _outages(watch: Watch) -> Iterator[_Spell]:
    """(1): twenty minutes from an outage, if the frequency strays far enough within a minute.

    Without the frequency, nobody can tell whether those minutes count, so they are left out too.
    """
    limit = int(watch.rules[performance.OUTAGE_DEVIATION] * 1000)
    for outage in watch.own(ForcedOutage):
        after = watch.day.system.deviation.between(outage.second, outage.second + MINUTE)
        if (np.abs(after.values) > limit).any() or not after.valid.any():
            yield outage.second, outage.second + int(watch.rules[performance.OUTAGE_TIME])


def _interventions(watch: Watch) -> Iterator[_Spell]:
    """(2), (3): each whole interval with a deployment for an Unusual Event, or with its OOME."""
    events = watch.book.all(UnusualEvent)
    seconds = [event.second for event in events if event.action is UnusualAction.DEPLOY]
    for second in (*seconds, *(span.start for span in watch.spans(InstructedService.OOME))):
        start = second - second % INTERVAL_SECONDS
        yield start, start + INTERVAL_SECONDS


def _constant_frequency(watch: Watch) -> Iterator[_Spell]:
    """6.5.3(3): an instruction to deviate from the schedule, by an amount that nobody states."""
    return ((span.start, span.end) for span in watch.spans(InstructedService.CONSTANT_FREQUENCY))


def _declared(watch: Watch) -> Iterator[_Spell]:
    """(4), and the last item: a ramp beyond the bid, and whatever else the operator names."""
    for period in watch.book.all(ExcludedPeriod):
        if period.qse in ("", watch.qse) and period.cause is not ExclusionCause.WITHDRAWN:
            yield period.second, period.until_second or seconds_in(watch.book.day)


def _recoveries(watch: Watch) -> Iterator[_Spell]:
    """(5) under `pip112`: from a recall to the end of the second whole hour that follows it."""
    if watch.rules.on(PIP112) and ResourceKind.LOAD in watch.orders.kinds.values():
        for request in watch.own(RecoveryRequest):
            if any(_ends_at(watch, service, request.second) for service in _RECALLED):
                first_whole_hour = -(-request.second // HOUR_SECONDS)
                yield request.second, (first_whole_hour + 2) * HOUR_SECONDS


def _ends_at(watch: Watch, service: InstructedService, second: int) -> bool:
    upward = [span for span in watch.spans(service) if span.instruction.mw > 0]
    ending = sum(span.instruction.mw for span in upward if span.end == second)
    return ending > sum(span.instruction.mw for span in upward if span.start == second)
