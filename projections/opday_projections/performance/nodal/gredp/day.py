"""What the scores of all QSEs share, sorted out once."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from operator import attrgetter
from typing import Any, TypeVar

from opday_events import Fact
from opday_events.capacity import NO_MW
from opday_events.market_time import first_second, hours
from opday_events.nodal.deployment_performance import EarlierBands, LoadDeployment, Overnight
from opday_events.nodal.plans import TradeKind
from opday_events.nodal.real_time import BasePointKind, EnergyEmergency
from opday_events.nodal.snapshots import ADJUSTED
from opday_events.reserves import ForcedOutage
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.performance.nodal.gredp.clock import Clock, Spell
from opday_projections.performance.nodal.gredp.frequency import Frequency
from opday_projections.performance.telemetry.series import Integers
from opday_projections.queries.nodal.base_points import BasePoint, base_points
from opday_projections.queries.nodal.ramped import CLOCK_SECONDS
from opday_projections.queries.nodal.snapshots import trades_at
from opday_projections.rulebook.nodal.gredp import (
    COVERAGE,
    OUTAGE_DEVIATION,
    OUTAGE_TIME,
    OUTAGE_WINDOW,
)

F = TypeVar("F", bound=Fact)
FOLLOWING_SECONDS = 900
"""How near to midnight, on both sides, base points must be for one to ramp from the other."""


class NodalDay:
    """The book of a nodal day, as one settlement run sees it."""

    def __init__(self, book: Book, rules: Rules) -> None:
        self.book, self.rules = book, rules
        self.clock = Clock(book.day, rules[COVERAGE])
        self.frequency = Frequency(book, rules, self.clock)
        self.base_points = base_points(book)
        carried = book.get(EarlierBands)
        self.overnight = {each.qse: each for each in carried.overnight} if carried else {}
        self._by_qse: dict[type[Fact], dict[str, list[Any]]] = {}

    def own(self, kind: type[F], qse: str) -> Sequence[F]:
        """A QSE's facts of a type that has a `second`, in order of time."""
        if kind not in self._by_qse:
            self._by_qse[kind] = defaultdict(list)
            for fact in sorted(self.book.all(kind), key=attrgetter("second")):
                self._by_qse[kind][attrgetter("qse")(fact)].append(fact)
        return self._by_qse[kind].get(qse, ())

    def left_by_yesterday(self, qse: str) -> Overnight:
        """What the day before left to a QSE, if it was settled first."""
        return self.overnight.get(qse) or Overnight(qse=qse)

    def deployments(self, qse: str) -> list[LoadDeployment]:
        """A QSE's, after those that were in force as the day before ended."""
        earlier = (
            LoadDeployment(
                day=self.book.day,
                second=-1,
                qse=qse,
                resource=each.resource,
                service=each.service,
                responsibility_mw=each.mw,
                schedule_mw=NO_MW,
                dsr_load=each.dsr_load,
            )
            for each in self.left_by_yesterday(qse).deployed
        )
        return [*earlier, *self.own(LoadDeployment, qse)]

    def ramped_points(self, qse: str, resource: str) -> list[BasePoint]:
        """A resource's base points, after the last ramp of the day before if they follow on."""
        points = self.base_points.get(resource, [])
        ramps = (each for each in self.left_by_yesterday(qse).ramps if each.resource == resource)
        if (
            (ramp := next(ramps, None)) is None
            or not points
            or points[0].second > FOLLOWING_SECONDS
        ):
            return points
        levels = (-ramp.seconds - CLOCK_SECONDS, ramp.from_mw), (-ramp.seconds, ramp.to_mw)
        return [*(BasePoint(*level, BasePointKind.SCED, None, "") for level in levels), *points]

    @cached_property
    def frequency_events(self) -> list[Spell]:
        """(6)(a): from each outage after which the frequency strayed, yesterday's last included."""
        limit = int(self.rules[OUTAGE_DEVIATION] * 1000)
        window, excused = int(self.rules[OUTAGE_WINDOW]), int(self.rules[OUTAGE_TIME])
        earlier = self.overnight.values()
        found = [Spell(0, e.seconds) for own in earlier for e in own.excused if not e.resource]
        seconds = {-second for own in earlier for second in own.late_outages}
        for second in sorted(seconds | {outage.second for outage in self.book.all(ForcedOutage)}):
            after = self.frequency.deviation.between(second, second + window)
            if (abs(after.values) > limit).any():
                found.append(Spell(max(0, second), max(0, second + excused)))
        return found

    @cached_property
    def alerts(self) -> list[Spell]:
        """Each instance of EEA. A change of level does not begin another."""
        found: list[Spell] = []
        for alert in sorted(self.book.all(EnergyEmergency), key=attrgetter("second")):
            start, end = alert.seconds.start, alert.seconds.stop
            if found and start <= found[-1].end:
                start, end = found[-1].start, max(end, found.pop().end)
            found.append(Spell(start, end))
        return found

    @cached_property
    def intra_qse_kw(self) -> dict[str, Integers]:
        """By QSE, its purchases from itself less its sales to itself."""
        net: dict[str, Integers] = defaultdict(self.clock.zeros)
        for hour in hours(self.book.day):
            first = first_second(self.book.day, hour) // CLOCK_SECONDS
            for trade in trades_at(self.book, hour, ADJUSTED):
                if trade.kind is TradeKind.INTRA_QSE:
                    kw = [int(trade.net_mw(place // 3 + 1) * 1000) for place in range(12)]
                    net[trade.qse][first : first + 12] += kw
        return net
