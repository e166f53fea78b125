"""How one of ERCOT's reports is described. One description serves all its forms."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import date
from enum import IntEnum
from functools import cache

from opday_events import Fact
from opday_events.discovery import declared
from opday_services.intake.importing.extract import Extract, Found, Notify, When
from opday_services.intake.importing.shape import Shape
from opday_services.intake.rule_choice import RuleChoice


class Rank(IntEnum):
    """Where two reports of one import differ, the earlier of these prevails."""

    CORRECTION, DISCLOSURE, PUBLICATION, SECOND_SOURCE = range(4)


@dataclass
class Remarks:
    """What readers say beside their facts."""

    notify: Notify
    owners: dict[tuple[date, str], str] = field(default_factory=dict)
    """Whose each resource is on a day, from files that give no fact which says so."""
    blank_loads: set[When] = field(default_factory=set)
    clear: bool = False
    """Whether offers are to be cleared here, so that ERCOT's results are only for comparison."""


@dataclass(frozen=True)
class Report:
    """One report: the shapes of its files, and what reads them all in one call.

    A disclosure is a day's whole market, and chooses the days that are imported.
    """

    code: str
    title: str
    shapes: tuple[Shape, ...]
    read: Callable[[Iterable[Extract], Remarks], Iterable[Found]]
    rank: Rank = Rank.PUBLICATION
    is_disclosure: bool = False
    rules: RuleChoice = field(default_factory=RuleChoice)
    since: date = date.min
    """The first day for which any rules settle from it. Earlier rows are left out."""
    completes: Callable[[list[Fact], set[date], Remarks], list[Fact]] | None = None
    """For a report of several files: adds to a folder's facts what they only say together."""


@cache
def reports() -> list[Report]:
    """Every report that is read, with the disclosures first."""
    found = declared("opday_services.intake.ercot", Report)
    return sorted(found, key=lambda report: (not report.is_disclosure, report.rank))
