"""Which days Redis keeps. The others are read from the log."""

from collections.abc import Iterable
from datetime import date
from heapq import nlargest

from opday_events import Topic
from opday_events.topics import DECISION_TOPICS

KEPT_DAYS = 14
VIEWED_TOPICS = (Topic.SYSTEM_SCANS, *DECISION_TOPICS)
"""A day counts once it has an event in one of these, so bids for far-off days push none out."""


def kept_days(days: Iterable[date]) -> set[date]:
    """The latest of the days that count. It asks no clock, so every worker agrees."""
    return set(nlargest(KEPT_DAYS, days))
