"""Carry-ins: all that one operating day knows of any other."""

from datetime import date

from msgspec import Struct

from opday_events.base import Event, Fact
from opday_events.topics import Topic

_PROVENANCE = frozenset(
    ("version", "id", "at", "supersedes", "received", "before", "sources", "errata", "cutoff")
)


class Source(Struct, frozen=True, omit_defaults=True):
    """An earlier day as it stood at a completed cutoff. With no cutoff, the log lacked that day."""

    day: date
    cutoff: str = ""


class CarryIn(Fact, frozen=True, kw_only=True):
    """What the timeline copied from earlier days, just before the cutoff named by `before`.

    `errata` names the mended rules by which it was gathered.
    """

    topic = Topic.CARRY_INS
    revisable = True

    before: str = ""
    sources: tuple[Source, ...] = ()
    errata: tuple[str, ...] = ()

    @property
    def purport(self) -> object:
        """What it says, apart from when and where that was read. Compare it with another's."""
        return _purport(self)


class StandingData(CarryIn, tag="standing-data", frozen=True, kw_only=True):
    """The ids, in the source day, of the standing facts that are still in force.

    The timeline copies each into this day, unless the day has its own fact about the same thing.
    """

    events: tuple[str, ...] = ()


def _purport(value: object) -> object:
    """A carry-in may hold whole decisions, which each run of their day names anew."""
    if isinstance(value, Event):
        names = (name for name in value.__struct_fields__ if name not in _PROVENANCE)
        return [_purport(getattr(value, name)) for name in names]
    return [_purport(each) for each in value] if isinstance(value, tuple) else value
