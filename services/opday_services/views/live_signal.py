"""The regulation signal as the scans so far make it, ahead of the cutoff that will record it."""

from datetime import date
from typing import NamedTuple

from opday_events import Topic
from opday_events.cutoffs import Kind
from opday_events.market_time import seconds_in
from opday_events.records import Lane, lanes
from opday_events.regulation import SystemScan
from opday_events.rulebook import Rulebook
from opday_projections.deployment.control_signal import signal_at
from opday_projections.engine.fold.view import DayView
from opday_projections.engine.rules import Rules
from opday_services.log.protocol import Log

_TOPICS = (
    *(Topic.REFERENCE, Topic.SYSTEM_SCANS, Topic.AWARDS, Topic.PROCUREMENT_AUDIT),
    *(Topic.INSTRUCTIONS, Topic.ENERGY_POSTINGS, Topic.DEPLOYMENT_AUDIT),
)


class Signal(NamedTuple):
    """The system's signal at a second of the day. Down is negative. A closed day has no `kw`."""

    second: int
    kw: int | None


class LiveSignal:
    """Follows one day, reading only what is new."""

    def __init__(self, log: Log, day: date) -> None:
        self._log, self._day, self._view = log, day, DayView(day)
        self._positions: dict[Lane, int] = {}

    @property
    def is_over(self) -> bool:
        """Whether the day has closed."""
        return Kind.CLOSE in self._view.cutoffs

    def latest(self) -> Signal | None:
        """The signal at the last reading of frequency, if there has been one."""
        self._read(Topic.CONTROL)
        if self.is_over:
            return Signal(seconds_in(self._day), None)
        self._read(*_TOPICS)
        book = self._view.book
        last = (
            scan for each in book.periods(SystemScan)[-1:] for scan in book.during(SystemScan, each)
        )
        second = max((scan.seconds[-1] for scan in last), default=None)
        if second is None or book.get(Rulebook) is None:
            return None
        return Signal(second, signal_at(book, Rules.of(book), second))

    def _read(self, *topics: Topic) -> None:
        for batch in self._log.read(
            self._day, lanes(topics, self._log.partitions), self._positions
        ):
            self._positions[batch.lane] = batch.position
            self._view.feed(batch)
