"""What a worker tells Prometheus, and its log, of its work."""

import logging
from collections import Counter as Tally
from collections.abc import Mapping

from prometheus_client import Counter, Gauge

from opday_events.audit import Rejection
from opday_events.records import Lane
from opday_events.topics import Stage
from opday_projections.engine.fold.day import Step
from opday_services.monitoring import SET_ASIDE, note_cutoff
from opday_services.workers.core import WorkerCore

_ACTIVE = Gauge("opday_active", "1 while it holds partitions, 0 while it stands by", ["service"])
_DAYS = Gauge("opday_days_in_memory", "Operating days that it holds", ["service"])
_LAG = Gauge("opday_lag_records", "Records that it has yet to take in", ["service", "topic"])
_DECISIONS = Counter("opday_decisions", "Decisions written", ["service"])
_REJECTIONS = Counter("opday_rejections", "Facts rejected", ["service", "rule"])
_logger = logging.getLogger(__name__)


class WorkerMetrics:
    """One processor's metrics."""

    def __init__(self, stage: Stage) -> None:
        self._stage = stage
        self.positions: dict[Lane, int] = {}
        """How far the core had got when it last rested."""

    def written(self, step: Step) -> None:
        """Count a cutoff that has been completed."""
        decisions = [output.decision for output in step.outputs[:-1]]
        rejected = Tally(each.rule for each in decisions if isinstance(each, Rejection))
        for rule, count in rejected.items():
            _REJECTIONS.labels(self._stage, rule).inc(count)
        _DECISIONS.labels(self._stage).inc(len(decisions))
        note_cutoff(self._stage, step.cutoff)
        about = {"day": step.cutoff.day, "cutoff": step.cutoff.name, "decisions": len(decisions)}
        _logger.info("cutoff completed", extra=about | ({"rejected": rejected} if rejected else {}))

    def holding(self, core: WorkerCore) -> None:
        """Note what the core holds."""
        self.positions = dict(core.heard)
        _ACTIVE.labels(self._stage).set(bool(core.heard))
        _DAYS.labels(self._stage).set(len(core.days))
        SET_ASIDE.labels(self._stage).set(len(core.set_aside))
        if not core.heard:
            _LAG.clear()

    def lagging(self, ends: Mapping[Lane, int | None]) -> None:
        """Note where the lanes were last seen to end."""
        lag: Tally[str] = Tally()
        for lane, position in self.positions.items():
            lag[lane.topic] += max(0, (ends.get(lane) or 0) - position)
        for topic, records in lag.items():
            _LAG.labels(self._stage, topic).set(records)
