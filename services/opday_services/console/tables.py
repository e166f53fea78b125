"""Tables, and the values in their cells."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Any, Literal, NamedTuple

from opday_events import Period
from opday_services.reports.report import Cell, Rows

PAGE_ROWS = 100
DOWNLOAD = "csv"
"""In a query, names the table that is wanted as a file."""
_TIMING = ("day", "hour", "repeated", "interval")
_ACRONYMS = """
    BUL CLREDP CSC DC ECRS EECP ESREDP GREDP HASL ID kW kWh LMP LMPs LSE LSEs MCPC MCPCs MCPE MVAR
    MW MWh NSRS OOMC QSE REGDN REGUP RMR RRS RUC SCED SOC
"""
_SPELLED = {word.lower(): word for word in _ACRONYMS.split()}

Row = Mapping[str, Any]


class Link(NamedTuple):
    """A value that leads to another page."""

    value: Cell
    href: str


class Badge(NamedTuple):
    """A state. Its words say it all, and its colour only repeats them."""

    words: str
    tone: Literal["good", "bad", "warn", "plain"] = "plain"


class Bar(NamedTuple):
    """A signed amount as a part, from -1 to 1, of the largest beside it."""

    part: float


Value = Cell | Link | Badge | Bar


@dataclass(frozen=True)
class Table:
    """One page of rows. `count` is the number on all its pages."""

    headings: Sequence[str]
    rows: Sequence[Sequence[Value]]
    total: Sequence[Value] = ()
    page: int = 1
    count: int = 0
    source: Rows | None = None
    """What a download holds, if not what is shown."""

    @property
    def exported(self) -> Rows:
        """Its plain values, without the bars and the total."""
        kept = [place for place, name in enumerate(self.headings) if name]
        rows = [tuple(_plain(row[place]) for place in kept) for row in self.rows]
        return self.source or Rows(tuple(self.headings[place] for place in kept), rows)

    @property
    def numeric(self) -> list[bool]:
        """Which columns hold numbers, and so are set to the right."""
        return [any(map(_is_number, column)) for column in zip(*self.rows, strict=True)]

    @property
    def filled(self) -> list[int]:
        """The places of the columns that hold anything on this page."""
        columns = enumerate(zip(*self.rows, strict=True))
        return [place for place, column in columns if any(v not in (None, "") for v in column)]

    @property
    def pages(self) -> int:
        """How many pages there are."""
        return max(1, -(-self.count // PAGE_ROWS))

    @property
    def places(self) -> slice:
        """Where this page's rows lie among them all."""
        if not self.count:
            return slice(None)
        return slice((self.page - 1) * PAGE_ROWS, self.page * PAGE_ROWS)

    def paged(self, asked: Mapping[str, str]) -> "Table":
        """The page that was asked for, or the nearest that there is. A download has them all."""
        if DOWNLOAD in asked:
            return self
        whole, number = replace(self, count=len(self.rows)), asked.get("page", "")
        page = min(max(int(number[:9]), 1), whole.pages) if number.isdecimal() else 1
        turned = replace(whole, page=page)
        return replace(turned, rows=self.rows[turned.places])


def table_of(rows: Iterable[Row], *names: str) -> Table:
    """Some columns of a report's rows, or else all, with their time in one."""
    rows = list(rows)
    columns = names or [name for row in rows[:1] for name in row if name not in _TIMING]
    if rows and "hour" in rows[0]:
        cells = [(str(period_of(row)), *(row[name] for name in columns)) for row in rows]
        return Table(("Period", *map(heading, columns)), cells)
    return Table([heading(name) for name in columns], [[row[n] for n in columns] for row in rows])


def period_of(row: Row) -> Period:
    """The hour or interval of a report's row."""
    return Period(row["hour"] or 0, bool(row["repeated"]), row.get("interval") or 0)


def bars(amounts: Iterable[Decimal]) -> list[Bar]:
    """A bar for each of some amounts, to one scale."""
    amounts = list(amounts)
    largest = max(map(abs, amounts), default=0) or 1
    return [Bar(float(amount / largest)) for amount in amounts]


def heading(name: str) -> str:
    """A column's, field's or event's name as people write it."""
    words = " ".join(_SPELLED.get(word, word) for word in name.replace("-", "_").split("_"))
    return words[:1].upper() + words[1:]


def written(cell: Cell) -> str:
    """A cell with every digit kept, thousands grouped, and a true minus sign."""
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, Decimal):
        return f"{cell or abs(cell):,f}".replace("-", "\N{MINUS SIGN}")
    if isinstance(cell, int):
        return f"{cell:,}" if abs(cell) > date.max.year else str(cell)  # it may be a year
    return "" if cell is None else str(cell)


def dollars(amount: Decimal) -> str:
    """An amount with its sign before the dollar sign."""
    return ("\N{MINUS SIGN}$" if amount < 0 else "$") + written(abs(amount))


def _plain(value: Value) -> Cell:
    if isinstance(value, Link):
        return value.value
    return value.words if isinstance(value, Badge) else None if isinstance(value, Bar) else value


def _is_number(value: Value) -> bool:
    return type(value.value if isinstance(value, Link) else value) in (int, Decimal)
