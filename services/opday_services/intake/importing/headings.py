"""The columns that many reports have, in ERCOT's spelling, its Public API's and gridstatus's."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from opday_events.services import CapacityService
from opday_services.intake import cells
from opday_services.intake.files.headers import spellings, squashed


@dataclass(frozen=True)
class Heading:
    """A column. `pattern` matches its spellings without their case, spaces and punctuation.

    A pattern that captures something stands for a family of columns, such as one for each service.
    """

    name: str
    pattern: str = ""
    fewest: int = 1
    is_key: bool = False
    """Whether it tells the rows of one hour apart."""

    @cached_property
    def _expression(self) -> re.Pattern[str]:
        return re.compile(self.pattern or squashed(self.name), re.ASCII)

    @property
    def is_family(self) -> bool:
        """Whether a file may have several."""
        return bool(self._expression.groups)

    def match(self, spelling: str) -> re.Match[str] | None:
        """How a file's column is this one, if it is."""
        return self._expression.fullmatch(squashed(spelling))


def any_of(names: Iterable[str]) -> str:
    """A pattern for some spellings."""
    return "|".join(sorted(set(map(squashed, names))))


def unused(patterns: str) -> tuple[Heading, ...]:
    """Columns that only tell reports apart, as patterns between spaces. `#` is a number."""
    return tuple(Heading(each, each.replace("#", r"\d+")) for each in patterns.split())


TIME_COLUMNS = ("day", "hour", "repeated", "interval")
"""The names that a reader finds these columns under, however a report spells them."""
DAY, HOUR, REPEATED, INTERVAL = (Heading(each, any_of(spellings([each]))) for each in TIME_COLUMNS)
START, END, TIME = Heading("interval start"), Heading("interval end"), Heading("time")
MARKET = Heading("market", "market(?:type)?")
"""gridstatus has these four in place of ERCOT's."""
RUN = Heading("SCED time stamp")
LAST_SECOND, NUMBER = Heading("interval time"), Heading("interval number")
"""Metered energy has these two: when an interval ends, and its place in the day."""
ISSUED = Heading("publish time", "publishtime|post(?:ed)?datetime|pricecorrectiontime", is_key=True)

QSE = Heading("qse", "qse(?:name)?", is_key=True)
RESOURCE = Heading(
    "resource name", "(?:(?:generation|load)?resource|esr)name|resourcecode", is_key=True
)
POINT = Heading("settlement point", "settlementpoint(?:name)?|location", is_key=True)
POINT_PRICE = Heading("settlement point price", "(?:energy)?settlementpointprice|spp")
SERVICE = Heading("AS type", "astype|ancillarytype", is_key=True)
EACH_SERVICE = Heading("a service", f"({any_of(cells.spellings(CapacityService))})", fewest=2)
MCPC = Heading("mcpc")
