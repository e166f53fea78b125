"""What is scored: one resource, or several added together."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from opday_events.nodal.deployment_performance import Excused, Outcome, Scored
from opday_events.nodal.plans import OutputSchedule
from opday_events.nodal.real_time import BasePoints
from opday_events.regulation import SystemScan
from opday_projections.performance.nodal.gredp import exclusions
from opday_projections.performance.nodal.gredp.clock import Means, Spell
from opday_projections.performance.nodal.gredp.criteria import CRITERIA, Criterion
from opday_projections.performance.nodal.gredp.day import NodalDay
from opday_projections.performance.nodal.gredp.formulas import Averages
from opday_projections.performance.nodal.gredp.unit import Unit
from opday_projections.performance.telemetry.series import Integers, Mask
from opday_projections.queries.gaps import Filler

_FILLERS: dict[str, Filler] = {
    "base point": BasePoints,
    "Output Schedule": OutputSchedule,
    "frequency": SystemScan,
}
"""Where an input comes from, if not from a QSE's telemetry."""


class Subject:
    """The terms of one formula through a day, what excuses it, and what it lacks."""

    def __init__(
        self,
        day: NodalDay,
        name: str,
        kind: Scored,
        criterion: Criterion | None = None,
        fillers: Mapping[str, Filler] = _FILLERS,
    ) -> None:
        self.name, self.kind, self._day = name, kind, day
        self.criterion, self.fillers = criterion or CRITERIA[kind], fillers
        never = day.clock.never
        self.averages = Averages(*(day.clock.zeros() for _ in Averages._fields))
        self.known, self.released = never(), never()
        self.regulating, self.curtailed = never(), never()
        self.excluded: exclusions.Exclusions = defaultdict(never)
        self.lacking: dict[str, Mask] = defaultdict(never)
        self.excused_tomorrow: list[Excused] = []

    def excuse(self, qse: str, outcome: Outcome, spells: Iterable[Spell]) -> None:
        """Leave out times that a rule measures off, and which may so run over midnight."""
        day, earlier = self._day, self._day.left_by_yesterday(qse).excused
        own = [
            Spell(0, e.seconds) for e in earlier if (e.resource, e.outcome) == (self.name, outcome)
        ]
        own += spells
        self.excluded[outcome] = day.clock.touching(own)
        if seconds := day.clock.overrun(own):
            self.excused_tomorrow.append(Excused(self.name, outcome, seconds))

    def include(self, unit: Unit, when: Mask) -> None:
        """Add the terms that all the formulas share, for the intervals in which a unit counts."""
        regulation, providing = unit.regulation
        frequency = self._day.frequency.known
        self.known |= unit.statuses.known
        self.released |= when
        self.regulating |= providing & when
        self.lacking["status"] |= unit.unaccounted
        self.add(self.averages.telemetered, unit.power, when, "power")
        self.add(self.averages.regulation, regulation, when, "regulation instruction")
        self.add(self.averages.response, unit.response, when & frequency, "HSL")
        self.lacking["frequency"] |= when & ~frequency & ~unit.response.known
        alone = self.kind not in (Scored.WIND_GROUP, Scored.DSR_PORTFOLIO)
        for outcome, mask in exclusions.of_unit(self._day, unit).items():
            named = alone and outcome in exclusions.BY_STATUS
            self.excluded[outcome] |= mask if named else mask & when

    def add(self, term: Integers, means: Means, when: Mask, name: str, sign: int = 1) -> None:
        """Add to one of its averages, and note where the input called `name` is missing."""
        term += sign * means.kw * when
        self.lacking[name] |= when & ~means.known
