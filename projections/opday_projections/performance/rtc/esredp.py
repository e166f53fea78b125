"""ESREDP: how closely storage followed its set points (8.1.1.4.1(3) and (5)).

It is counted, excused and posted as GREDP is. The set point stands where the base point did.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain
from typing import Any

import numpy as np

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import INTERVAL_SECONDS, first_second
from opday_events.nodal.deployment_performance import Outcome, Scored
from opday_events.nodal.resources import ResourceParameters
from opday_events.rtc.sced import ScedResource, ScedStatus, Technology
from opday_events.rtc.set_points import (
    MEAN_SECONDS,
    DeviationExemption,
    ExemptionGround,
    SetPoints,
)
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.performance.measure import Measure, Span
from opday_projections.performance.nodal.gredp import exclusions
from opday_projections.performance.nodal.gredp.clock import Means, Spell
from opday_projections.performance.nodal.gredp.criteria import Criterion
from opday_projections.performance.nodal.gredp.day import NodalDay
from opday_projections.performance.nodal.gredp.posting import earlier_bands, postings
from opday_projections.performance.nodal.gredp.subject import Subject
from opday_projections.performance.telemetry.series import Mask, Series
from opday_projections.queries.rtc.sced import RunTrack, Sced
from opday_projections.queries.rtc.sites import sites
from opday_projections.queries.series import tracks
from opday_projections.rulebook.rtc.storage import STORAGE_MARK, STORAGE_MW, STORAGE_PERCENT

ESREDP = Measure(
    "esredp",
    "8.1.1.4.1(3)",
    "Percent of five-minute intervals in which storage was within V% or W MW of its set point",
    Span.MONTH,
    STORAGE_MARK,
)
ESREDP_IN_ALERT = Measure("esredp-eea", "8.1.1.4.1(3)", "Intervals failed in one EEA")
_CRITERION = Criterion(ESREDP, ESREDP_IN_ALERT, STORAGE_PERCENT, STORAGE_MW)
_FILLERS = dict.fromkeys(("set point", "power flow", "expected response"), SetPoints)
_NOT_RELEASED = (ScedStatus.OUT, ScedStatus.OFF, ScedStatus.ONHOLD)
_EXCUSED = {
    ExemptionGround.EMERGENCY_BASE_POINT: Outcome.EMERGENCY_BASE_POINT,
    ExemptionGround.TESTING: Outcome.TESTING,
}


class _Storage:
    """One battery's five-minute means, and what the runs saw of it."""

    def __init__(self, day: NodalDay, sced: Sced, means: SetPoints) -> None:
        self._day, self._means, self._holds = day, means, sced.runs.holds
        self._runs: RunTrack[ScedResource] | None = sced.resources.get(means.resource)

    def subject(self, qse: str) -> Subject:
        """It is judged in each five minutes of which it has any mean."""
        day, name = self._day, self._means.resource
        subject = Subject(day, name, Scored.STORAGE, _CRITERION, _FILLERS)
        subject.known = day.clock.touching(Spell(each, each + 1) for each in self._means.seconds)
        subject.released = when = subject.known & ~self._ever(*_NOT_RELEASED)
        awards = chain(self._seen("regup_kw"), self._seen("regdn_kw"))
        subject.regulating = day.clock.touching(spell for spell, kw in awards if kw)
        set_point, low = self._given("set_point_kw"), day.clock.means(self._held("low_kw"))
        subject.add(subject.averages.base, set_point, when, "set point")
        subject.add(subject.averages.telemetered, self._given("output_kw"), when, "power flow")
        subject.add(subject.averages.response, self._response(), when, "expected response")
        subject.excluded |= exclusions.documented(day, qse, name)
        subject.excluded[Outcome.TESTING] = self._ever(ScedStatus.ONTEST)
        subject.excluded[Outcome.STARTING] = self._ever(ScedStatus.STARTUP)
        subject.excluded[Outcome.BELOW_LSL] = low.known & set_point.known & (set_point.kw < low.kw)
        for row in day.book.all(DeviationExemption):
            if row.exempt and row.ground in _EXCUSED and row.resource in ("", name):
                start = first_second(row.day, row.period)
                excused = day.clock.touching([Spell(start, start + INTERVAL_SECONDS)])
                subject.excluded[_EXCUSED[row.ground]] |= excused
        return subject

    def _response(self) -> Means:
        """AEPFR: as it was given, or else from the frequency, over the range |HSL - LSL|."""
        day, name = self._day, self._means.resource
        unit = day.book.get(ResourceParameters, name) or ResourceParameters(
            day=day.book.day, resource=name, settlement_point=name
        )
        high, low = self._held("high_kw"), self._held("low_kw")
        known = high.valid & low.valid
        span = Series(np.abs(high.values - low.values) * known, known)
        derived = day.frequency.response(span, unit.droop, unit.dead_band_hz)
        given = self._given("expected_response_kw")
        return Means(np.where(given.known, given.kw, derived.kw), given.known | derived.known)

    def _given(self, array: str) -> Means:
        means = Means(self._day.clock.zeros(), self._day.clock.never())
        for second, kw in self._means.sent(array).items():
            means.kw[second // MEAN_SECONDS], means.known[second // MEAN_SECONDS] = kw, True
        return means

    def _held(self, array: str) -> Series:
        return self._day.clock.stepped((spell.start, kw) for spell, kw in self._seen(array))

    def _ever(self, *statuses: ScedStatus) -> Mask:
        return self._day.clock.touching(s for s, seen in self._seen("status") if seen in statuses)

    def _seen(self, array: str) -> Iterator[tuple[Spell, Any]]:
        for run, start, end in self._holds:
            if self._runs and (entry := self._runs.entry(array, run)) is not None:
                yield Spell(start, end), entry


def _score(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    earlier, means = earlier_bands(book), tracks(book, SetPoints)
    if not means and not earlier:
        return
    day, sced = NodalDay(book, rules), Sced(book, rules)
    known, by_qse = sites(book, sced), defaultdict(list)
    for (name,), track in means.items():
        if known[name].technology is Technology.STORAGE:
            by_qse[known[name].qse].append(_Storage(day, sced, track.series))
    for qse in filter(book.decides_for, sorted(by_qse.keys() | earlier.keys())):
        yield from postings(day, qse, (each.subject(qse) for each in by_qse[qse]), earlier.get(qse))


STORAGE_PERFORMANCE = Duty(_score, at=(Kind.SETTLEMENT,), turn=10)
