"""The settlement processor."""

from opday_events import Topic
from opday_events.topics import Stage
from opday_projections.engine.processor import Processor

_UNREAD = (Topic.CONTROL, Topic.SYSTEM_SCANS, Topic.TELEMETRY, *Stage.SETTLEMENT.outputs)


class Settlement(Processor):
    """Works out the whole day afresh at each run, and posts what has changed."""

    stage = Stage.SETTLEMENT
    reads = tuple(topic for topic in Topic if topic not in _UNREAD)
