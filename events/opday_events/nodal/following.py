"""How resources followed their base points (6.6.5)."""

from opday_events.base import Decision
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
