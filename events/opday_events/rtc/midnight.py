"""A day's last SCED run, which holds into the next day until that has a run of its own."""

from msgspec import Struct

from opday_events.base import Decision
from opday_events.carry_ins import CarryIn
from opday_events.rtc.sced import Technology
from opday_events.topics import Topic
from opday_events.units import Name, OptionalName


class HeldResource(Struct, frozen=True, omit_defaults=True):
    """A resource in that run. `entries` are those of `sced-resource` that settlement needs."""

    qse: Name
    entries: dict[str, int]
    technology: Technology | None = None
    settlement_point: OptionalName = ""


class HeldRun(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """One run's figures, in the units of their series."""

    second: int
    """Its stamp, counted in the next day's seconds, and so negative."""
    adders: dict[str, int] = {}
    """By the names of the arrays of `sced-adders`."""
    mcpcs: dict[str, int] = {}
    """By service."""
    lmps: dict[str, int] = {}
    """By settlement point."""
    resources: dict[str, HeldResource] = {}


class LastRun(Decision, tag="last-run", frozen=True, kw_only=True):
    """Posted by a settlement run, so that the next day need not read all of this one's runs."""

    topic = Topic.SETTLEMENT_AUDIT

    run: HeldRun


class EarlierRun(CarryIn, tag="earlier-run", frozen=True, kw_only=True):
    """The last run of the day before, if the log has settled that day."""

    run: HeldRun | None = None
