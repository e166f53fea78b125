"""Carry-ins: all that one operating day knows of any other."""

from datetime import date

from msgspec import Struct

from opday_events.base import Fact
from opday_events.topics import Topic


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


class StandingData(CarryIn, tag="standing-data", frozen=True, kw_only=True):
    """The ids, in the source day, of the standing facts that are still in force.

    The timeline copies each into this day, unless the day has its own fact about the same thing.
    """

    events: tuple[str, ...] = ()
