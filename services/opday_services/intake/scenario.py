"""Checks a scenario folder whole, so that nothing is published from one that is unusable."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from itertools import islice, starmap
from pathlib import Path

from msgspec.structs import replace

from opday_events import Fact, Period
from opday_events.base import Standing
from opday_events.market_time import has_period
from opday_events.series import Series
from opday_events.telemetry import Scan
from opday_events.validation import FIRST_DAY
from opday_projections.engine.bounds import Excess
from opday_projections.engine.quotas import Tally
from opday_services.errors import UnusableInputError
from opday_services.intake import limits, parts
from opday_services.intake.daily_facts import DailyFacts, Entry
from opday_services.intake.folder import Folder, open_folder
from opday_services.intake.layout import Layout, layouts
from opday_services.intake.names import Named, Spellings, names_getter
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.series import clash
from opday_services.intake.telemetry.rows import TABLE as TELEMETRY
from opday_services.intake.telemetry.spool import ScanSpool

_TIME_COLUMN = re.compile("time|minute|interval")
_UNFLAGGED = "the row is there twice, and was read once; the repeated hour needs repeated Y"
_SETTLED_AGAINST = {"schedules": "meter", "plan": "capacity_bids"}
"""Without the first table the second leaves no gap, and once the day has run the first is late."""


@dataclass
class Scenario:
    """A folder's facts by day, in an order that does not depend on the order of its rows."""

    folder: Path
    rules: RuleChoice = field(default_factory=RuleChoice)
    facts: DailyFacts = field(default_factory=DailyFacts)
    notices: list[str] = field(default_factory=list)
    telemetry: ScanSpool | None = None
    encoding: str = ""
    names: set[Named] = field(default_factory=set)
    """Every name, in each spelling that the tables have."""
    follows_dates: bool = False
    excesses: list[tuple[Fact, Excess]] = field(default_factory=list)
    """Of each day, the first fact that passes a quota or a bound, if any does."""

    def scans(self, day: date) -> Iterator[Scan]:
        """A day's telemetry, which is not among its `facts`."""
        return self.telemetry.scans(day) if self.telemetry else iter(())

    def entry_of(self, fact: Fact) -> Entry:
        """The row from which a fact was read."""
        return next(e for e in self.facts.entries(fact.day, type(fact)) if e.fact == fact)

    def refuse(self, fact: Fact, column: str, cause: str) -> UnusableInputError:
        """The error that blames a fact's row."""
        entry = self.entry_of(fact)
        return UnusableInputError(entry.file, cause, entry.row, column)


class _Rows:
    """A folder's rows as they were written, before their names and keys are compared."""

    def __init__(self, folder: Folder) -> None:
        self.dated, self.standing = DailyFacts(), dict[str, list[Entry]]()
        self.counts = dict.fromkeys(_table_names(folder), 0)
        self.samples: dict[object, Fact] = {}
        """A fact for each set of names that a table has."""
        for name in self.counts:
            if layouts()[name].is_standing:
                self.standing[name] = list(self._noted(folder, name))
            else:
                self.dated.add(self._noted(folder, name))

    def of(self, name: str, day: date, spellings: Spellings) -> Iterable[Entry]:
        """A table's rows for a day, with each name in its one spelling."""
        own = self.standing.get(name) or self.dated.entries(day, layouts()[name].kind)
        if spellings.changes_any:
            own = (entry._replace(fact=spellings.applied(entry.fact)) for entry in own)
        return _standing_on(day, own) if name in self.standing else own

    def _noted(self, folder: Folder, name: str) -> Iterator[Entry]:
        names_of = names_getter(layouts()[name].kind)
        for entry in _entries(folder, layouts()[name]):
            self.counts[name] += 1
            self.samples[name, names_of(entry.fact)] = entry.fact
            yield entry


def read_scenario(
    folder: Path, also: Iterable[date] = (), encoding: str = "", recorded: Collection[Named] = ()
) -> Scenario:
    """Read and check every table in a folder. Its days are those that it names, and `also`.

    A name that differs from a `recorded` one only in its spelling is read as that one.
    """
    listed = open_folder(folder, encoding)
    scenario = Scenario(folder, listed.rules, notices=listed.notices, encoding=listed.encoding)
    scenario.follows_dates = bool(listed.follows_dates)
    unread = [f"{path} is not a scenario table, and was not read" for path in listed.others]
    scenario.notices += unread
    rows = _Rows(listed)
    hollow = [name for name, count in rows.counts.items() if not count]
    if path := listed.files.get(TELEMETRY):
        spool = scenario.telemetry = ScanSpool(path, listed.tables(TELEMETRY))
        also, hollow = [*also, *spool.days], hollow if spool.days else [*hollow, TELEMETRY]
    for name in hollow:
        if rows.counts.get(other := _SETTLED_AGAINST.get(name, "")):
            cause = (
                f"it has a header and no rows, so {listed.files[other].name} would be settled"
                " against nothing; fill it, or remove it if that is meant"
            )
            raise UnusableInputError(listed.files[name], cause)
    empty = [f"{listed.files[name]} has a header and no rows" for name in hollow]
    scenario.notices += [f"{each}, and was read as if it were absent" for each in empty]
    days = sorted({*also, *rows.dated})
    if not days:
        cause = "; ".join(["no table names an operating day", *empty, *unread[:5]])
        raise UnusableInputError(folder, cause)
    held = (
        count * (len(days) if name in rows.standing else 1) for name, count in rows.counts.items()
    )
    if sum(held) > limits.HELD_FACTS:
        cause = f"it has over {limits.HELD_FACTS:,} rows, counting a standing row for each day"
        raise UnusableInputError(folder, cause)
    scenario.facts = DailyFacts(days)
    _add_facts(scenario, rows, recorded)
    return scenario


def _add_facts(scenario: Scenario, rows: _Rows, recorded: Collection[Named]) -> None:
    spool = scenario.telemetry
    spellings = Spellings(rows.samples.values(), spool.names if spool else (), recorded)
    scenario.names = spellings.written
    scenario.notices += spellings.notices()
    for day in scenario.facts:
        entries: list[Entry] = []
        for name in rows.counts:
            entries += distinct(layouts()[name], rows.of(name, day, spellings))
        scenario.facts.add(entries)
        tally = Tally()
        past = ((each.fact, excess) for each in entries if (excess := tally.admit(each.fact)))
        scenario.excesses += islice(past, 1)
    if spool:
        spool.check(spellings)


def read_entries(folder: Folder) -> dict[str, list[Entry]]:
    """Every table's rows. Those of a standing table, which has no day, are read for the first."""
    return {name: list(_entries(folder, layouts()[name])) for name in _table_names(folder)}


def _table_names(folder: Folder) -> list[str]:
    """Those that a folder has, the standing ones last, unless they are too large to read."""
    names = sorted(
        filter(folder.files.__contains__, layouts()), key=lambda n: layouts()[n].is_standing
    )
    parts.check_held({folder.files[name]: folder.sources(name) for name in names})
    return names


def distinct(layout: Layout, entries: Iterable[Entry]) -> list[Entry]:
    """One entry for each key, in order. A key with two values is unusable."""
    found: dict[tuple[object, ...], Entry] = {}
    for entry in entries:
        fact = entry.fact
        key = fact.day, *fact.identity
        first = found.setdefault(key, entry)
        if first is entry:
            continue
        if first.fact != fact:
            names = fact.__struct_fields__
            name = next(each for each in names if getattr(fact, each) != getattr(first.fact, each))
            if isinstance(fact, Series) and isinstance(first.fact, Series):
                name = clash(first.fact, fact)
                if not name:
                    found[key] = first._replace(fact=fact.over(first.fact))
                    continue
            where = "" if first.file == entry.file else f"{first.file}, "
            cause = f"{where}row {first.row} has the same key and a different value"
            if _may_be_repeated(fact):
                cause += "; mark the second hour ending 2 with Y in a column named repeated"
            raise UnusableInputError(entry.file, cause, entry.row, layout.column_of(name))
        if column := _finer_time(first, entry):
            cause = (
                f"row {first.row} differs only in this column, which is not read;"
                " give one row for the whole period"
            )
            raise UnusableInputError(entry.file, cause, entry.row, column)
    return [found[key] for key in sorted(found)]


def _finer_time(first: Entry, second: Entry) -> str:
    """The column that shows two equal rows to be parts of a period, and not one row twice."""
    if not (first.extra and second.extra):
        return ""
    differing = (name for name, cell in second.extra.items() if first.extra.get(name, cell) != cell)
    return next(filter(_TIME_COLUMN.search, differing), "")


def _may_be_repeated(fact: Fact) -> bool:
    period = getattr(fact, "period", None)
    is_second_hour = isinstance(period, Period) and period.whole_hour == Period(2)
    return is_second_hour and has_period(fact.day, Period(2, repeated=True))


def _entries(folder: Folder, layout: Layout) -> Iterator[Entry]:
    if layout.entries:
        # Arrow takes longer to load than a small scenario takes to run.
        from opday_services.intake.columns.series import read_series

        own = folder.parts(layout.kind.table)
        yield from starmap(Entry, read_series(layout, own, folder.encoding, folder.notices))
        return
    for table in folder.tables(layout.kind.table):
        unknown, unflagged = layout.check_header(table), set()
        may_lack_flags = "repeated" not in table.columns
        for row, fact in layout.facts(table, FIRST_DAY if layout.is_standing else None):
            if may_lack_flags and _may_be_repeated(fact):
                if fact in unflagged:
                    table.notify(row, "hour", _UNFLAGGED)
                unflagged.add(fact)
            extra = {column: row.cells.get(column, "") for column in unknown} if unknown else None
            yield Entry(fact, table.name, row.number, extra)


def _standing_on(day: date, entries: Iterable[Entry]) -> Iterator[Entry]:
    """Where all of a subject's standing rows have lapsed, the last ends what the log may carry."""
    subjects: dict[object, list[tuple[Standing, Entry]]] = {}
    for entry in entries:
        assert isinstance(entry.fact, Standing)
        subjects.setdefault(entry.fact.identity, []).append((entry.fact, entry))
    for rows in subjects.values():
        last = max(rows, key=lambda row: row[0].until or date.max)
        for fact, entry in [row for row in rows if row[0].stands_on(day)] or [last]:
            yield entry._replace(fact=replace(fact, day=day))
