"""Delivery and recall of responsive reserve (6.10.5.4) and non-spin (6.10.5.5, 6.10.5.6)."""

from collections.abc import Iterator, Sequence
from math import fsum
from typing import NamedTuple

import numpy as np

from opday_events.instructions import InstructedService, Instruction
from opday_events.overnight import LateReserve, Overrun
from opday_events.qualification import Ability
from opday_events.scores import Score
from opday_projections.performance.measure import Measure, Span
from opday_projections.performance.telemetry.series import STEP, Mask, Series, point
from opday_projections.performance.zonal.minutes import (
    KW_PER_MW,
    MINUTE,
    Floats,
    first_whole,
    means,
    runs,
    trailing,
)
from opday_projections.performance.zonal.watch import Watch
from opday_projections.queries.zonal.overnight import overrun
from opday_projections.rulebook.zonal import performance
from opday_projections.rulebook.zonal.reserves import NON_SPIN_LEAD_TIME

_DELIVERY = "A deployment's worst minute, as a percentage of the request"
_RECALL = "The output after a recall, as a percentage of what was then scheduled"


def _measure(name: str, section: str, summary: str, service: Ability) -> Measure:
    return Measure(name, section, summary, Span.MONTH, performance.OCCASIONS_MARK, (service,))


RESPONSIVE_DELIVERY = _measure("responsive-delivery", "6.10.5.4(1)", _DELIVERY, Ability.RRS)
RESPONSIVE_RECALL = _measure("responsive-recall", "6.10.5.4(2)", _RECALL, Ability.RRS)
NON_SPIN_DELIVERY = _measure("non-spin-delivery", "6.10.5.5(1)", _DELIVERY, Ability.NSRS)
NON_SPIN_RECALL = _measure("non-spin-recall", "6.10.5.5(2)", _RECALL, Ability.NSRS)
_MEASURES = {
    InstructedService.RRS: (RESPONSIVE_DELIVERY, RESPONSIVE_RECALL),
    InstructedService.NSRS: (NON_SPIN_DELIVERY, NON_SPIN_RECALL),
}


def percent_delivered(delivered: Floats, least: Floats, most: Floats) -> Floats:
    """Each minute's delivery, against the nearest of the requests that it may be answering."""
    return 100 * delivered / np.clip(delivered, least, most)


def worst_minute(percents: Floats, floor: float, ceiling: float) -> tuple[float, bool]:
    """The lowest percentage, unless only the highest is out of bounds, and whether all are in."""
    lowest, highest = float(percents.min()), float(percents.max())
    if lowest >= floor and highest > ceiling:
        return highest, False
    return lowest, lowest >= floor


def percent_of_schedule(sce: float, scheduled: float, deployed: float) -> float:
    """The output after a recall. With nothing scheduled, the MW deployed stand in as the scale."""
    return 100 + 100 * sce / (abs(scheduled) or deployed)


class Request(NamedTuple):
    """One reserve's instructions. A new level is not due until `lead` minutes have passed."""

    power: Series
    lead: int
    least: Floats
    most: Floats
    """The smallest and the largest request, in each minute and in the lead time before it."""
    before: Sequence[LateReserve]
    """What was instructed as the day before ended."""

    @classmethod
    def of(cls, power: Series, lead_seconds: int, before: Sequence[LateReserve] = ()) -> "Request":
        """From the instructed power."""
        early = first_whole(-min((each.start for each in before), default=0))
        kw = np.concatenate([np.zeros(early * MINUTE // STEP, np.int64), power.values])
        for each in before:
            own = slice(point(early * MINUTE + each.start), point(early * MINUTE + each.end))
            kw[own] += int(each.mw * KW_PER_MW)
        lead, by_minute = first_whole(lead_seconds), kw.reshape(-1, MINUTE // STEP)
        least = trailing(by_minute.min(axis=1), lead, 0).min(axis=1)
        most = trailing(by_minute.max(axis=1), lead, 0).max(axis=1)
        return cls(power, lead, least[early:], most[early:], before)


class Reserves:
    """A QSE's deployments. While both reserves are out they add up, and count as responsive."""

    def __init__(self, watch: Watch) -> None:
        self._watch, portfolio, rules = watch, watch.portfolio, watch.rules
        carried = (overrun(watch.book, watch.qse) or Overrun()).reserves
        late = {kind: [each for each in carried if each.service is kind] for kind in _MEASURES}
        responsive = Request.of(
            portfolio.responsive,
            int(rules[performance.RESPONSIVE_TIME]),
            late[InstructedService.RRS],
        )
        non_spin = Request.of(
            portfolio.non_spin, int(rules[NON_SPIN_LEAD_TIME]), late[InstructedService.NSRS]
        )
        self._requests = {InstructedService.RRS: responsive, InstructedService.NSRS: non_spin}
        self._least, self._most = responsive.least + non_spin.least, responsive.most + non_spin.most
        self._delivered = means(portfolio.sce + responsive.power + non_spin.power)
        self.in_play = self._most > 0
        """The minutes in which a reserve is deployed, or is on its way back."""

    def scores(self, left_out: Mask) -> Iterator[Score]:
        """Two for each deployment that lasts until it is due: its delivery, and its recall."""
        for service, request in self._requests.items():
            if request.before:  # its recall may fall due only now
                end = max(each.end for each in request.before)
                deployed = float(max(each.mw for each in request.before) * KW_PER_MW)
                yield from self._recall(service, end, deployed, left_out)
            for first, last in runs(request.power.values > 0):
                yield from self._delivery(service, first * STEP, last * STEP, left_out)
                deployed = float(request.power.values[first:last].max())
                yield from self._recall(service, last * STEP, deployed, left_out)
            left_out = left_out | (request.most > 0)

    def undelivered(self, service: InstructedService, wanted: Mask) -> float | None:
        """The part of what was due in some minutes that did not come, if any were measured."""
        judged = wanted & (self._requests[service].least > 0) & ~np.isnan(self._delivered)
        due, delivered = self._least[judged], np.maximum(0, self._delivered[judged])
        short = 100 * delivered < float(self._watch.rules[performance.RESERVE_LEAST]) * due
        return fsum((due - delivered)[short].tolist()) / fsum(due.tolist()) if len(due) else None

    def _delivery(
        self, service: InstructedService, start: int, end: int, left_out: Mask
    ) -> Iterator[Score]:
        watch, rules = self._watch, self._watch.rules
        due = watch.day.minutes_of([(start, end)]) & (self._requests[service].least > 0) & ~left_out
        if not due.any():
            return
        known = due & ~np.isnan(self._delivered)
        percents = percent_delivered(self._delivered[known], self._least[known], self._most[known])
        bounds = float(rules[performance.RESERVE_LEAST]), float(rules[performance.RESERVE_MOST])
        value, passed = worst_minute(percents, *bounds) if known.any() else (None, None)
        missing, sources = watch.missing(due), self._instructions(service, start, end)
        yield _MEASURES[service][0].on_occasion(
            watch.qse, start, value, passed, missing=missing, sources=sources
        )

    def _recall(
        self, service: InstructedService, end: int, deployed: float, left_out: Mask
    ) -> Iterator[Score]:
        watch, request = self._watch, self._requests[service]
        minute = first_whole(end) + request.lead
        if not 0 <= minute < len(left_out) or left_out[minute] or self.in_play[minute]:
            return
        second, value, passed = minute * MINUTE, None, None
        missing = watch.missing(watch.day.minutes_of([(second, second + MINUTE)]))
        if not missing:
            scheduled = float(watch.portfolio.expected.mean(second, second + MINUTE) or 0)
            value = percent_of_schedule(float(watch.sce[minute]), scheduled, deployed)
            passed = abs(value - 100) <= float(watch.rules[performance.RECALL_BAND])
        sources = self._instructions(service, 0, end)[-1:]
        yield _MEASURES[service][1].on_occasion(
            watch.qse, max(0, end), value, passed, missing=missing, sources=sources
        )

    def _instructions(self, service: InstructedService, start: int, end: int) -> list[Instruction]:
        held = (each for each in self._watch.spans(service) if start < each.end <= end)
        return [span.instruction for span in sorted(held, key=lambda span: span.end)]
