"""Quick Start Generation Resources (3.8.3)."""

from opday_events.base import Decision, Fact
from opday_events.topics import Topic
from opday_events.units import Hour, Megawatts, Name, Price, Second, Text


class QuickStartRun(Decision, tag="quick-start-run", frozen=True, kw_only=True):
    """From the base point that started a unit to the one that began to take it off (3.8.3(7)).

    It is recorded again when it ends. With no `end_second`, the unit is still running.
    """

    topic = Topic.INSTRUCTIONS
    identified_by = ("qse", "resource", "second")

    qse: Name
    resource: Name
    second: Second
    end_second: Second | None = None
    earlier_seconds: int = 0
    """How long it had lasted before the day began. Its `second` is then zero."""
    sources: tuple[str, ...] = ()

    @property
    def began(self) -> int:
        """The second of the base point that started it: negative on an earlier day."""
        return self.second - self.earlier_seconds


class ShutdownCheck(Fact, tag="shutdown-check", frozen=True, kw_only=True):
    """A QSE uses the decommitment process, to learn whether SCED still needs a unit (3.8.3(9))."""

    topic = Topic.OPERATIONS
    table = "shutdown_checks"
    identified_by = ("qse", "resource", "second")

    second: Second
    qse: Name
    resource: Name
    normal_ramp_down: Megawatts | None = None
    emergency_ramp_down: Megawatts | None = None
    """The MW a minute that it telemeters for the check. With none, its registered curve."""


class ShutdownAnswer(Decision, tag="shutdown-answer", frozen=True, kw_only=True):
    """What the first base point after a check said: at zero, the unit may go off line."""

    topic = Topic.INSTRUCTIONS
    identified_by = ("qse", "resource", "second")

    qse: Name
    resource: Name
    second: Second
    answered_second: Second
    released: bool


class DefaultOutputSchedule(Decision, tag="default-output-schedule", frozen=True, kw_only=True):
    """Tells a QSE that a unit with no offer and no schedule is held at its output (3.8.3(6))."""

    topic = Topic.INSTRUCTIONS
    identified_by = ("period", "qse", "resource")

    period: Hour
    qse: Name
    resource: Name
    mw: Megawatts


class ProxyOfferCurve(Decision, tag="proxy-offer-curve", frozen=True, kw_only=True):
    """What SCED is given for a unit with no offer (3.8.3(6)), from `second` within its hour."""

    topic = Topic.INSTRUCTIONS
    identified_by = ("period", "qse", "resource", "second")

    period: Hour
    qse: Name
    resource: Name
    second: Second
    mw: tuple[Megawatts, ...]
    prices: tuple[Price, ...]


class QuickStartBreach(Decision, tag="quick-start-breach", frozen=True, kw_only=True):
    """Something that a unit telemetered or did, which 3.8.3 does not allow."""

    topic = Topic.INSTRUCTIONS
    identified_by = ("qse", "resource", "second", "rule")

    qse: Name
    resource: Name
    second: Second
    rule: Name
    section: Name
    reason: Text
