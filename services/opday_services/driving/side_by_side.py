"""Runs large days in two processes, with the digests that they would have one at a time.

A day opens with carry-ins from the settlement of the day before, so no two can be decided at once.
But about half of a day's work is to publish its facts and have the processors read them, which
needs no other day. So while one process decides a day, the other does that for the next.
"""

from collections.abc import Mapping
from datetime import date
from itertools import pairwise

from opday_events import Fact
from opday_events.rulebook import Rulebook
from opday_services.cores import cores
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.deciding.protocol import Workers
from opday_services.driving.partner import Partner
from opday_services.driving.scenario_day import Outcome, ScenarioDay
from opday_services.intake.scans import ScanPublisher
from opday_services.intake.scenario import Scenario
from opday_services.log.protocol import Log
from opday_services.log.reading import cutoffs_of
from opday_services.log.sqlite import SqliteLog
from opday_services.progress import Progress

LARGE_DAY = 10_000
"""The facts from which a day takes longer to publish than a process takes to start."""


class Relay:
    """Runs a scenario's days, which have to be asked for in order. Close it afterwards."""

    def __init__(
        self, log: Log, workers: Workers, scenario: Scenario, rules: Mapping[date, Rulebook]
    ) -> None:
        self._log, self._workers, self._scenario, self._rules = log, workers, scenario, rules
        path = log.path if isinstance(log, SqliteLog) else None
        is_embedded = path is not None and isinstance(workers, EmbeddedWorkers)
        shared = _shared_days(log, scenario) if is_embedded and cores() > 1 else []
        self._next = dict(pairwise(shared))
        self._partners_days = set(shared[1::2])
        self._partner = Partner(path) if path and shared else None
        self._ahead: dict[date, ScenarioDay] = {}

    def run(self, day: date, progress: Progress) -> Outcome:
        """Settle a day, and meanwhile publish the next if it is the other process's."""
        progress(f"Running {day}", 0, None)
        following = self._next.get(day)
        if self._partner and day in self._partners_days:
            self._partner.settle(self._publish_scans(day))
            if following:
                self._ahead[following] = self._published(following, ahead=True)
            return self._partner.outcome()
        if self._partner and following:
            self._partner.publish(following, self._facts(following))
        published = self._ahead.pop(day, None) or self._published(day, ahead=False)
        return published.settle(self._publish_scans(day), progress)

    def close(self) -> None:
        """End the second process, if there is one."""
        if self._partner:
            self._partner.close()

    def _published(self, day: date, *, ahead: bool) -> ScenarioDay:
        return ScenarioDay(self._log, self._workers, day, self._facts(day), ahead=ahead)

    def _facts(self, day: date) -> list[Fact]:
        return [self._rules[day], *self._scenario.facts[day]]

    def _publish_scans(self, day: date) -> int:
        if self._scenario.telemetry is None:
            return 0
        return ScanPublisher(self._log, day).publish(self._scenario.scans(day))


def _shared_days(log: Log, scenario: Scenario) -> list[date]:
    """Those from the log's last opened day on, if there are several and they are large."""
    opened = next((day for day in reversed(log.days()) if cutoffs_of(log, day)), date.min)
    days = [day for day in scenario.facts if day >= opened]
    is_large = sum(map(scenario.facts.count, days)) >= LARGE_DAY * len(days)
    return days if days[1:] and is_large else []
