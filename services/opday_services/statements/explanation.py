"""A statement line's formula, its numbers, and the tree of events behind them."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import date
from decimal import Decimal
from typing import Any

import msgspec

from opday_events import Event, Period
from opday_events.carry_ins import CarryIn
from opday_events.ledger import Determinant, Entry, Total
from opday_events.market_time import INTERVAL_SECONDS, first_second
from opday_events.rulebook import Design
from opday_events.series import Series
from opday_projections.engine.book import Book
from opday_projections.settlement.charge import charges
from opday_projections.settlement.glossary import meaning_of
from opday_projections.settlement.workings import Workings
from opday_services.errors import OpdayError
from opday_services.log.protocol import Log
from opday_services.log.reading import BOOK_TOPICS, book_after_run, require_day
from opday_services.reports.report import design_of

MaySee = Callable[[Event], bool]


class Source(msgspec.Struct, frozen=True, omit_defaults=True):
    """An event that a number was read from, and the events that it in turn was decided from."""

    event: dict[str, Any]
    sources: tuple["Source", ...] = ()


class CitedLine(msgspec.Struct, frozen=True, omit_defaults=True):
    """Another line that is part of a total. Its own numbers are given in a deep explanation."""

    line: str
    account: str
    charge: str
    amount: Decimal
    formula: str
    with_numbers: str
    determinants: tuple["Number", ...] = ()


class Number(msgspec.Struct, frozen=True, omit_defaults=True):
    """A determinant: worked out from `determinants`, or read from `sources` and `lines`.

    `withheld` counts the sources that the reader may not see. A QSE's own figure has `derived`,
    what would have been used without it, whose working is then its one determinant.
    """

    name: str
    value: str
    unit: str = ""
    formula: str = ""
    with_numbers: str = ""
    determinants: tuple["Number", ...] = ()
    sources: tuple[Source, ...] = ()
    lines: tuple[CitedLine, ...] = ()
    withheld: int = 0
    estimated: bool = False
    derived: str = ""
    note: str = ""
    meaning: str = ""


class Posting(msgspec.Struct, frozen=True):
    """What one run posted to a line, and what the line then came to."""

    run: str
    posted: Decimal
    amount: Decimal


class Explanation(msgspec.Struct, frozen=True):
    """Why a line says what it says. A line with no formula has lapsed: a later run reversed it."""

    line: str
    day: date
    period: Period
    qse: str
    fund: str
    zone: str
    resource: str
    charge: str
    title: str
    section: str
    amount: Decimal
    formula: str
    with_numbers: str
    determinants: tuple[Number, ...]
    postings: tuple[Posting, ...]
    estimated: bool = False


class UnknownLineError(OpdayError):
    """No statement that the reader may see has this line."""

    def __init__(self, line: str) -> None:
        super().__init__(f"there is no line {line[:60]!r}; `opday report statement` lists them")


def explain(log: Log, line: str, *, run: str = "", deep: bool = False) -> Explanation:
    """Explain a line as it now stands, or as it stood after a run."""
    day = day_of(line)
    require_day(log, day)
    return Explainer(book_after_run(log, day, BOOK_TOPICS, run)).explain(line, deep=deep)


def day_of(line: str) -> date:
    """The operating day with which a line's name starts."""
    with suppress(ValueError):
        return date.fromisoformat(line.partition("-")[0])
    raise UnknownLineError(line)


class Explainer:
    """Explains the lines in a day's book, from only the events that a reader may see."""

    def __init__(self, book: Book, may_see: MaySee = lambda _: True) -> None:
        self._book, self._may_see = book, may_see
        self._design = design_of(book) or Design.ZONAL  # a day with no rules has no lines
        self._workings = Workings(book)
        self._entries = {entry.line: entry for entry in book.all(Entry)}

    def explain(self, line: str, *, deep: bool = False) -> Explanation:
        """Explain a line. With `deep`, the lines in its totals are explained too."""
        entry = self._entries.get(line)
        if entry is None or not self._may_see(entry):
            raise UnknownLineError(line)
        charge, history = charges()[entry.charge], self._book.history(Entry, *entry.identity)
        return Explanation(
            line=line,
            day=entry.day,
            period=entry.period,
            qse=entry.qse,
            fund=entry.fund,
            zone=entry.zone,
            resource=entry.resource,
            charge=entry.charge,
            title=charge.title,
            section=charge.section,
            amount=entry.amount,
            formula=entry.formula,
            with_numbers=with_numbers(entry.formula, entry.determinants),
            determinants=self._numbers(entry.determinants, entry, deep),
            postings=tuple(Posting(each.run, each.posted, each.amount) for each in history),
            estimated=entry.estimated,
        )

    def _numbers(
        self, determinants: Iterable[Determinant], entry: Entry, deep: bool
    ) -> tuple[Number, ...]:
        opened = (self._workings.opened(entry, each) for each in determinants)
        return tuple(self._number(each, entry, deep) for each in opened)

    def _number(self, determinant: Determinant, entry: Entry, deep: bool) -> Number:
        cited = self._resolve(determinant.sources)
        seen = [_during(event, entry.period) for event in cited if self._may_see(event)]
        return Number(
            name=determinant.name,
            value=determinant.value,
            unit=determinant.unit,
            formula=determinant.formula,
            with_numbers=with_numbers(determinant.formula, determinant.parts),
            determinants=self._numbers(determinant.parts, entry, deep),
            sources=tuple(self._source(each) for each in seen if not isinstance(each, Entry)),
            lines=tuple(self._cited(each, deep) for each in seen if isinstance(each, Entry)),
            withheld=len(cited) - len(seen),
            estimated=determinant.estimated,
            derived=determinant.derived,
            note=determinant.note,
            meaning=meaning_of(self._design, entry.charge, determinant.name),
        )

    def _resolve(self, names: Iterable[str]) -> list[Event]:
        """The events and entries that some ids stand for, with each total opened."""
        found: list[Event] = []
        for name in names:
            if total := self._book.get(Total, name):
                found += self._resolve(total.determinant.sources)
            elif event := self._entries.get(name) or self._book.find(name):
                found.append(event)
        return found

    def _source(self, event: Event) -> Source:
        names = (name for name in getattr(event, "sources", ()) if isinstance(name, str))
        behind = (each for each in self._resolve(names) if self._may_see(each))
        fields = msgspec.to_builtins(event)
        if not isinstance(event, CarryIn):
            fields.pop("sources", None)  # they are given as a tree, less those withheld
        return Source(fields, tuple(self._source(each) for each in behind))

    def _cited(self, entry: Entry, deep: bool) -> CitedLine:
        return CitedLine(
            line=entry.line,
            account=entry.account,
            charge=entry.charge,
            amount=entry.amount,
            formula=entry.formula,
            with_numbers=with_numbers(entry.formula, entry.determinants),
            determinants=self._numbers(entry.determinants, entry, deep) if deep else (),
        )


def _during(event: Event, period: Period) -> Event:
    """Of a series, only the entries that bear on a line's hour or interval."""
    if not isinstance(event, Series) or not period.hour:
        return event
    start = first_second(event.day, period)
    return event.within(start, start + INTERVAL_SECONDS * len(period.intervals))


def with_numbers(formula: str, determinants: Iterable[Determinant]) -> str:
    """A formula with each determinant's value in place of its name."""
    values = {
        each.name: f"({each.value})" if each.value[0] == "-" or "/" in each.value else each.value
        for each in determinants
    }
    if not values:
        return formula
    names = "|".join(map(re.escape, sorted(values, key=len, reverse=True)))
    return re.sub(rf"(?<!\w)(?:{names})(?!\w)", lambda match: values[match[0]], formula)
