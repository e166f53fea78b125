"""What a report's reader is given: the rows that are kept of its files, by column."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any, NamedTuple, Self, TypeVar

import numpy

from opday_events import Fact, Period
from opday_events.market_time import HOUR_SECONDS, hours, interval_at
from opday_events.units import Name
from opday_services.errors import OpdayError, UnusableInputError
from opday_services.intake import stamps
from opday_services.intake.cell_parsers import cell_parser
from opday_services.intake.columns import figures
from opday_services.intake.columns.frame import Coded, Frame, Mask
from opday_services.intake.importing import headings
from opday_services.intake.importing.headings import Heading
from opday_services.intake.importing.shape import Shape, Step

Notify = Callable[[str], None]
When = tuple[date, Period]
Subject = Mapping[str, Coded[Any]]
T = TypeVar("T")

DAY, SECOND = "DAY", "SECOND"
"""Added columns: the ordinal of a row's day, and the second of it at which the row starts."""
read_name = cell_parser(Name)
_LONGEST_DAY = 25 * HOUR_SECONDS


class Found(NamedTuple):
    """A fact, and the cell to blame if it cannot be used."""

    fact: Fact
    file: str
    row: int
    column: str
    issued: datetime | None = None
    """When ERCOT posted it, if the file says. A later one replaces it."""


@dataclass(frozen=True)
class Extract(Frame):
    """Rows of files that have one header."""

    shape: Shape
    matches: Mapping[Heading, Mapping[str, re.Match[str]]]
    """The columns that each of the shape's headings has in these files."""
    notify: Notify
    is_whole: bool = True
    """Whether no row has been left out for its day or its QSE."""
    unselected: "Extract | None" = None
    """The rows before `--qse` chose among them, if it did."""

    @property
    def name(self) -> str:
        """Its files, for a notice."""
        more = len(self.tables) - 1
        return self.tables[0].name + f" and {more:,} more" * bool(more)

    def column(self, heading: Heading) -> str:
        """A heading's column, or an empty name."""
        return next(iter(self.family(heading)), "")

    def family(self, heading: Heading) -> Mapping[str, re.Match[str]]:
        """A heading's columns, and how each matches it."""
        return self.matches.get(heading, {})

    def names(self, heading: Heading) -> Coded[str]:
        """A name that every row has."""
        return self.values(self.column(heading), read_name)

    def figures(self, column: str, unit: Any) -> list[Decimal]:
        """MW or prices, of a column that is `filled`."""
        return figures.decimals(figures.units(self, column, unit), unit)

    def filled(self, *columns: str) -> Self:
        """Without the rows that lack one of these figures, each of which costs only itself."""
        has_all = numpy.logical_and.reduce([self.is_filled(each) for each in columns])
        if has_all.all():
            return self
        table, row = self.row(int(numpy.argmin(has_all)))
        empty = next(each for each in columns if not row.cells[each])
        if self.is_whole and not has_all.any() and not self.shape.may_be_empty:
            raise table.empty_cell(row, empty)  # with no figure at all, it is a failed download
        return self.without(~has_all, f"its {empty} is empty")

    def without(self, mask: Mask, reason: str) -> Self:
        """The other rows, with a notice that names the first few of these."""
        if count := int(mask.sum()):
            few = self.where(mask & (mask.cumsum() <= 3))
            file, row = few.place(0)
            times = dict.fromkeys(few.periods()) if DAY in self.cells.column_names else ()
            when = ", ".join(f"{day} {period}" for day, period in times) + ", ..." * (count > 3)
            more = f", and so were {count - 1:,} more like it" if count > 1 else ""
            self.notify(
                f"{file}, row {row}: {reason}, so it was passed over{more}"
                + (f" ({when})" if times else "")
            )
        return self.where(~mask)

    def periods(self) -> list[When]:
        """Each row's day, and its hour or interval."""
        moments = self.integers(DAY) * _LONGEST_DAY + self.integers(SECOND)
        distinct, codes = numpy.unique(moments, return_inverse=True)
        times = [self._when(*divmod(each, _LONGEST_DAY)) for each in distinct.tolist()]
        return Coded(times, codes).listed()

    def issued(self) -> Coded[datetime | None]:
        """When ERCOT posted each row, if the files say."""
        return self.optional(self.column(headings.ISSUED), stamps.first_moment, None)

    def facts(
        self, kind: type[Fact], blamed: str, **fields: Coded[Any] | list[Any]
    ) -> Iterator[Found]:
        """A fact for each row, from a column for each field."""
        columns = (each.listed() if isinstance(each, Coded) else each for each in fields.values())
        make: Callable[..., Fact] = kind
        rows = zip(self.periods(), self.places(), self.issued().listed(), *columns, strict=True)
        for (day, period), (file, row), issued, *own in rows:
            fact = make(day=day, period=period, **dict(zip(fields, own, strict=True)))
            yield Found(fact, file, row, blamed, issued)

    def same(self, value: T) -> Coded[T]:
        """A column that has one value in every row."""
        return Coded([value], numpy.zeros(len(self), numpy.int64))

    def _when(self, ordinal: int, second: int) -> When:
        day = date.fromordinal(ordinal)
        if self.shape.step is Step.HOUR:
            return day, hours(day)[second // HOUR_SECONDS]
        return day, interval_at(day, second)


def conflict(first_file: str, first_row: int, file: str, row: int, column: str) -> OpdayError:
    """The error for two rows that give different values for one thing."""
    cause = f"row {first_row} has the same key and a different value"
    if first_file != file:
        cause = f"{first_file}, {cause}; import a corrected file afterwards, by itself"
    return UnusableInputError(file, cause, row, column)
