"""What settlement needs of resources' scans (5.6.2, 6.6.5)."""

from opday_events.base import Decision
from opday_events.nodal.midnight import BreakerChange
from opday_events.topics import Topic
from opday_events.units import Name

Watts = tuple[int | None, ...]


class DispatchSummary(Decision, tag="dispatch-summary", frozen=True, kw_only=True):
    """A generator's mean power in each settlement interval of the day, in watts; null if unknown.

    Each settlement run posts it afresh, so that settlement never reads a scan.
    """

    topic = Topic.SCORES
    identified_by = ("qse", "resource")

    qse: Name
    resource: Name
    output: Watts
    base_point: Watts
    regulation: Watts
    dispatched: tuple[int, ...] = ()
    """The intervals, counted from zero, in which it was given a base point."""
    excused_over: tuple[int, ...] = ()
    excused_under: tuple[int, ...] = ()
    """Those in which its telemetered status, or the frequency, excuses a deviation that way."""
    high_limits: tuple[tuple[int, int], ...] = ()
    """For an intermittent resource's base points that came with no limit, the second of each and
    the HSL that it then telemetered."""


class ScannedBreaker(Decision, tag="scanned-breaker", frozen=True, kw_only=True):
    """When scans show a committed unit's breaker to have opened and closed (5.6.2(2)).

    Each settlement run posts it afresh, for a unit that has no status changes of its own.
    """

    topic = Topic.SCORES
    identified_by = ("qse", "resource")

    qse: Name
    resource: Name
    changes: tuple[BreakerChange, ...]
