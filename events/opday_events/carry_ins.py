"""Carry-ins: all that one operating day knows of any other."""

from datetime import date
from typing import Self

from msgspec import Struct
from msgspec.structs import replace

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

    `errata` names the mended rules by which it was gathered, and `abridged` any lists that had to
    be shortened for it to fit in a record.
    """

    topic = Topic.CARRY_INS
    revisable = True

    before: str = ""
    sources: tuple[Source, ...] = ()
    errata: tuple[str, ...] = ()
    abridged: tuple[str, ...] = ()

    @property
    def purport(self) -> object:
        """What it says, apart from when and where that was read. Compare it with another's."""
        return _purport(self)

    def passed_on(self, day: date) -> Self:
        """The same for a later day, from a day that added nothing to it."""
        return replace(self, day=day, id="", supersedes="", before="")


class StandingData(CarryIn, tag="standing-data", frozen=True, kw_only=True):
    """The ids, in the source day, of the standing facts that are still in force.

    It is as of that day's latest cutoff. `inheritance` says what was copied into this day.
    """

    events: tuple[str, ...] = ()


class Inheritance(Fact, tag="inheritance", frozen=True, kw_only=True):
    """Which of this day's standing facts are copies of those that were sent for an earlier day.

    With `passed`, that day has others which came too late for this one, and are for later days.
    A later version adds to the one before. No rule reads it, so it calls for no settlement run.
    """

    topic = Topic.CARRY_INS
    revisable = True
    identified_by = ("origin",)

    origin: date
    copies: tuple[str, ...] = ()
    passed: bool = False


def _purport(value: object) -> object:
    """A carry-in may hold whole decisions, which each run of their day names anew."""
    if isinstance(value, Event):
        names = (name for name in value.__struct_fields__ if name not in _PROVENANCE)
        return [_purport(getattr(value, name)) for name in names]
    return [_purport(each) for each in value] if isinstance(value, tuple) else value
