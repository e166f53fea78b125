"""The procurement processor."""

from opday_events import Topic
from opday_events.topics import Stage
from opday_projections.engine.processor import Processor


class Procurement(Processor):
    """Turns plans and bids into obligations, awards and prices."""

    stage = Stage.PROCUREMENT
    reads = (
        Topic.CARRY_INS,
        Topic.REFERENCE,
        Topic.PLANS,
        Topic.CAPACITY_BIDS,
        Topic.SCHEDULES,
        Topic.CONTRACTS,
        Topic.OPERATIONS,
        Topic.PUBLISHED_PRICES,
    )
