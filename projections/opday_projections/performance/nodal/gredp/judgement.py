"""Gives each five minutes of a subject its outcome, and counts them into scores."""

import numpy as np
from msgspec.structs import replace

from opday_events.nodal.deployment_performance import DeploymentPerformance, Outcome
from opday_events.scores import Score
from opday_projections.performance.nodal.gredp.clock import Spell
from opday_projections.performance.nodal.gredp.day import NodalDay
from opday_projections.performance.nodal.gredp.exclusions import BY_STATUS, Exclusions
from opday_projections.performance.nodal.gredp.formulas import CALCULATED, Deviation
from opday_projections.performance.nodal.gredp.subject import Subject
from opday_projections.performance.telemetry.series import Mask
from opday_projections.queries.gaps import TELEMETRY, worded
from opday_projections.rulebook.nodal.gredp import ALERT_FAILURES


class Judgement:
    """One subject's day. An excused interval is no gap, and a gap is in no count."""

    def __init__(self, day: NodalDay, qse: str, subject: Subject, excused: Exclusions) -> None:
        self._day, self._qse, self.subject = day, qse, subject
        self._criterion = subject.criterion
        self.deviation = Deviation.of(subject.kind, subject.averages)
        met = self._criterion.met(day.rules, self.deviation)
        lacking = np.logical_or.reduce(list(subject.lacking.values()))
        due = subject.released | lacking
        grounds = sorted((excused | subject.excluded).items())
        in_order_of_precedence = [
            *((outcome, mask if outcome in BY_STATUS else mask & due) for outcome, mask in grounds),
            (Outcome.MISSING, lacking),
            (Outcome.NOT_RELEASED, ~subject.released),
            (Outcome.NOT_CURTAILED, ~subject.curtailed & self._criterion.intermittent),
            (Outcome.PASSED, met),
        ]
        self._outcomes = np.full(day.clock.size, ord(Outcome.FAILED), np.uint8)
        for outcome, mask in reversed(in_order_of_precedence):
            self._outcomes[mask] = ord(outcome)
        self.calculated = np.logical_or.reduce([self._were(each) for each in CALCULATED])

    def posting(self) -> DeploymentPerformance:
        """Its averages and outcomes."""
        terms = (term[self.calculated] for term in self.subject.averages)
        telemetered, base, regulation, response, offset = (
            tuple(term.tolist()) if term.any() else () for term in terms
        )
        return DeploymentPerformance(
            qse=self._qse,
            resource=self.subject.name,
            kind=self.subject.kind,
            outcomes=self._outcomes.tobytes().decode(),
            telemetered_kw=telemetered,
            base_kw=base,
            regulation_kw=regulation,
            response_kw=response,
            offset_kw=offset,
        )

    def daily_score(self) -> Score:
        """The day's part of the monthly criterion."""
        passed, failed, missing = self._tally(self._day.clock.always())
        return self._criterion.monthly.over_periods(
            self._day.rules,
            self._qse,
            passed + failed,
            passed,
            resource=self.subject.name,
            missing=missing,
        )

    def alert_score(self, alert: Spell, failed_before_midnight: int) -> Score:
        """The emergency criterion. Its value is the number of failures since the alert began."""
        passed, failed, missing = self._tally(self._day.clock.touching([alert]))
        failures = failed + failed_before_midnight
        score = self._criterion.in_alert.on_occasion(
            self._qse,
            alert.start,
            failures if passed or failures else None,
            failures <= self._day.rules[ALERT_FAILURES],
            resource=self.subject.name,
            missing=missing,
        )
        return replace(score, counted=passed + failed, met=passed)

    def _tally(self, when: Mask) -> tuple[int, int, str]:
        passed, failed, gaps = (
            self._were(each) & when for each in (Outcome.PASSED, Outcome.FAILED, Outcome.MISSING)
        )
        counts = ((name, (mask & gaps).sum()) for name, mask in self.subject.lacking.items())
        lacking = {name: count for name, count in sorted(counts) if count}
        named = ", ".join(f"{name} in {count}" for name, count in lacking.items())
        missing = f"{self.subject.name}: {named} of the five-minute intervals" if named else ""
        fillers = (self.subject.fillers.get(name, TELEMETRY) for name in lacking)
        return int(passed.sum()), int(failed.sum()), worded(self._day.rules, missing, fillers)

    def _were(self, outcome: Outcome) -> Mask:
        return np.equal(self._outcomes, ord(outcome))
