"""Keeps the views up with the log."""

import logging
import threading
from datetime import date
from heapq import nlargest

from prometheus_client import Counter, Gauge
from redis import RedisError, ResponseError

from opday_events.records import lanes
from opday_events.topics import DECISION_TOPICS
from opday_services.log.address import news_of
from opday_services.log.protocol import Log
from opday_services.views.live_signal import LiveSignal
from opday_services.views.retention import VIEWED_TOPICS, kept_days
from opday_services.views.store import RedisViews

_WAIT_SECONDS = 0.5
_PAUSE_SECONDS = 0.05
"""A cutoff's decisions come in a burst, which is best taken whole."""
_BEHIND = Gauge("opday_views_days_behind", "Days whose views lack events that the log has")
_APPLIED = Counter("opday_views_records", "Records applied to the views")
_logger = logging.getLogger(__name__)


class ViewsWorker:
    """Its positions are in Redis with the views, so any number may run, and die, at once."""

    def __init__(self, log: Log, views: RedisViews) -> None:
        self._log, self._views = log, views
        self._news = news_of(log, VIEWED_TOPICS)
        self._days: set[date] = set()
        self._behind: set[date] = set()
        self._signals: dict[date, LiveSignal] = {}

    def run(self, stopping: threading.Event) -> None:
        """Follow the log until told to stop, waiting for Redis whenever it is away."""
        _logger.info("ready")
        while not stopping.wait(_PAUSE_SECONDS):
            try:
                self.step(_WAIT_SECONDS)
            except RedisError as error:
                _logger.warning("waiting for Redis", extra={"cause": str(error)})
                self._behind |= self._days  # it may come back with an older copy
                stopping.wait(1)

    def step(self, seconds: float = 0) -> None:
        """Bring two days up to date: those just changed, or else the latest. Drop the old."""
        changed = self._news.days(0 if self._behind else seconds)
        aging = kept_days(self._days)
        self._days |= changed
        kept = kept_days(self._days)
        self._behind |= changed | (aging - kept)
        if self._views.claim():
            self._behind |= kept
            _logger.info("building the views from the log", extra={"days": len(kept)})
        for day in self._behind - kept:
            self._views.clear(day)
            self._signals.pop(day, None)
            self._behind.discard(day)
        for day in nlargest(2, self._behind, key=lambda each: (each in changed, each)):
            _BEHIND.set(len(self._behind))
            signal = self._signals.pop(day, None) or LiveSignal(self._log, day)
            if catch_up(self._log, self._views, day, signal):
                self._behind.discard(day)
            if not signal.is_over:
                self._signals[day] = signal
        _BEHIND.set(len(self._behind))


def catch_up(log: Log, views: RedisViews, day: date, signal: LiveSignal | None = None) -> bool:
    """Apply what a day's views lack. It stops short if they are flushed, or another is at them.

    Views that something else has written over are deleted, to be built again.
    """
    latest = (signal or LiveSignal(log, day)).latest()
    try:
        views.show(day, latest)
        return _apply_new(log, views, day)
    except (ResponseError, ValueError) as error:
        if isinstance(error, ResponseError) and "WRONGTYPE" not in str(error):
            raise
        _logger.warning("views are damaged", extra={"day": day, "cause": str(error)})
        views.clear(day)
        return False


def _apply_new(log: Log, views: RedisViews, day: date) -> bool:
    positions = views.positions(day)
    for batch in log.read(day, lanes(DECISION_TOPICS, log.partitions), positions):
        if not views.apply(day, batch, positions.get(batch.lane, 0)):
            return False
        positions[batch.lane] = batch.position
        _APPLIED.inc(len(batch.values))
    return True
