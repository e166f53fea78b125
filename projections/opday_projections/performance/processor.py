"""The performance processor."""

from collections.abc import Sequence

from opday_events import Topic
from opday_events.telemetry import Scan
from opday_events.topics import Stage
from opday_projections.engine.columns import Columns
from opday_projections.engine.processor import Processor
from opday_projections.performance.telemetry.store import ScanStore


class Performance(Processor):
    """Keeps the day's telemetry beside its book, and scores it at each settlement run."""

    stage = Stage.PERFORMANCE
    reads = (
        *(Topic.CARRY_INS, Topic.REFERENCE, Topic.PLANS, Topic.SCHEDULES, Topic.OPERATIONS),
        *(Topic.SYSTEM_SCANS, Topic.AWARDS, Topic.INSTRUCTIONS, Topic.ENERGY_POSTINGS),
        *(Topic.METER, Topic.PROCUREMENT_AUDIT, Topic.DEPLOYMENT_AUDIT),
        Topic.TELEMETRY,  # last, so that its scans never wait in memory for another topic
    )

    def apply_scans(self, scans: Sequence[Scan] | Columns) -> None:
        """Add them to their QSE's track."""
        qse = scans.qse if isinstance(scans, Columns) else scans[0].qse
        self.book.attachment(ScanStore).tracks[qse].extend(scans)
