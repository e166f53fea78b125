"""The deployment processor."""

from opday_events import Topic
from opday_events.topics import Stage
from opday_projections.engine.processor import Processor


class Deployment(Processor):
    """Turns energy bids, awards and the system's needs into instructions and energy prices."""

    stage = Stage.DEPLOYMENT
    reads = (
        Topic.CARRY_INS,
        Topic.REFERENCE,
        Topic.PLANS,
        Topic.SCHEDULES,
        Topic.ENERGY_BIDS,
        Topic.OPERATIONS,
        Topic.SYSTEM_SCANS,
        Topic.CONTRACTS,
        Topic.AWARDS,
        Topic.PROCUREMENT_AUDIT,
    )
