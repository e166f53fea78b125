"""One of the sandbox's days: the simulator acts before each cutoff, and a user at any time."""

import logging
from datetime import datetime, timedelta

from opday_events import Fact, cutoffs
from opday_events.announcements import Announcement
from opday_events.cutoffs import Cutoff, Kind
from opday_events.rulebook import Rulebook
from opday_events.simulation import Simulation
from opday_services.deciding.protocol import Workers
from opday_services.driving.calls import is_adjustment_market
from opday_services.driving.operating_day import OperatingDay
from opday_services.driving.timetable import Appointment, Timetable
from opday_services.gateway.access.senders import senders
from opday_services.gateway.gateway import Gateway
from opday_services.sandbox.players import Players
from opday_services.simulator.running import facts_before, missing_zones, usual_cutoffs
from opday_services.simulator.scene import Scene

_logger = logging.getLogger(__name__)


class PlayedDay:
    """A day that the log holds in part goes on from its last cutoff."""

    def __init__(
        self, gateway: Gateway, workers: Workers, settings: Simulation, rulebook: Rulebook
    ) -> None:
        self._day = day = OperatingDay(gateway.log, workers, settings.day)
        day.publish([settings, rulebook, *missing_zones(day)])
        self._workers, self._scene = workers, Scene(settings, day.book)
        self._players, self._heard = Players(gateway, day.day), 0
        self._timetable = Timetable(day.day, live=False, notice=timedelta())
        self._agenda = {cutoff.name: cutoff for cutoff in usual_cutoffs(self._scene)}
        """The cutoffs that the actors expect. The timetable has those that a user calls for."""
        self._played: set[str] = set()
        self._rehearse()

    def _rehearse(self) -> None:
        """The actors keep state from one cutoff to the next."""
        if self._day.view.cutoffs:
            self._workers.finish(self._day.day)
            self._day.catch_up()
        for cutoff in self._day.view.cutoffs.values():
            self._players.recall(cutoff, self._act(cutoff))

    @property
    def is_settled(self) -> bool:
        """Whether it has had its first settlement run."""
        return bool(self._day.runs)

    @property
    def reached(self) -> datetime | None:
        """The time of its latest cutoff. Its opening does not count, as that comes early."""
        written = self._day.view.cutoffs.values()
        return max((each.at for each in written if each.kind is not Kind.OPEN), default=None)

    @property
    def is_open(self) -> bool:
        """Whether it has had its first cutoff."""
        return bool(self._day.view.cutoffs)

    def catch_up(self) -> None:
        """Read what users have sent, and announce any market that they have called."""
        self._day.catch_up()
        news = self._day.book.since(self._heard)
        self._heard += len(news)
        for event in news:
            self._players.hear(event)
            if isinstance(event, Fact) and not self._day.book.is_rejected(event):
                self._timetable.hear(event)
        self._day.announce()

    def next(self, now: datetime) -> Appointment:
        """Nobody waits days for a statement: the first run is due as the day closes."""
        view = self._day.view
        if Kind.CLOSE in view.cutoffs:
            run = next(each for each in self._agenda.values() if each.kind is Kind.SETTLEMENT)
            return Appointment(cutoffs.closing(run.day).at, run)
        waiting = (cutoff for name, cutoff in self._agenda.items() if name not in view.cutoffs)
        expected = min(waiting, key=lambda cutoff: cutoff.order)
        called = self._timetable.next(view, now)
        is_sooner = called and called.cutoff.order < expected.order
        return called if called and is_sooner else Appointment(expected.at, expected)

    def play(self, cutoff: Cutoff) -> bool:
        """Have the players act before a cutoff. Say whether its market is news only now."""
        if cutoff.name in self._played:
            return False
        self.catch_up()
        facts = self._act(cutoff)
        self._day.publish(fact for fact in facts if type(fact) not in senders())
        self._players.send(cutoff, facts)
        self._day.catch_up()
        fresh = (each for each in self._day.announce() if isinstance(each, Announcement))
        return is_adjustment_market(cutoff) and any(each.market == cutoff.label for each in fresh)

    def write(self, cutoff: Cutoff) -> None:
        """Write a cutoff, and wait for its decisions."""
        self._day.step(cutoff)
        self.catch_up()

    def _act(self, cutoff: Cutoff) -> list[Fact]:
        self._played.add(cutoff.name)
        try:
            facts = facts_before(self._scene, cutoff)
        except Exception:  # a user may bring about what no actor was written for
            _logger.exception("the simulator missed %s of %s", cutoff.name, cutoff.day)
            return []
        self._agenda |= {called.name: called for fact in facts for called in fact.calls_for()}
        return facts
