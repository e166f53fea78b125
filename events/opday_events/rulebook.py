"""The rules that a day runs under, as an event in that day."""

from collections.abc import Iterable
from enum import StrEnum

from opday_events import cutoffs
from opday_events.base import Fact
from opday_events.topics import Topic
from opday_events.units import Factor, Name


class Design(StrEnum):
    """ERCOT's market designs. `rtc` is nodal with real-time co-optimisation."""

    ZONAL = "zonal"
    NODAL = "nodal"
    RTC = "rtc"

    @property
    def run_days(self) -> tuple[int, ...]:
        """The days after which its initial, final and true-up settlement runs are due."""
        return cutoffs.RTC_RUN_DAYS if self is Design.RTC else cutoffs.RUN_DAYS


class Rulebook(Fact, tag="rulebook", frozen=True, kw_only=True):
    """The revisions that are on and the value of every parameter. The day's opening fixes it."""

    topic = Topic.REFERENCE

    name: Name
    design: Design
    switches: tuple[Name, ...]
    parameters: dict[str, Factor]

    def calls_for(self) -> Iterable[cutoffs.Cutoff]:
        """The opening."""
        return (cutoffs.opening(self.day),)


class Errata(Fact, tag="errata", frozen=True, kw_only=True):
    """The mended rules that a day follows. With no such event, it follows those of release 0.1.0.

    A day adopts all as it opens. A resettlement adds those that change only scores and amounts.
    """

    topic = Topic.REFERENCE
    revisable = True

    names: tuple[Name, ...]
