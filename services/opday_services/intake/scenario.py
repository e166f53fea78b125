"""Reads a scenario folder whole, so that nothing is published from one that is unusable."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from opday_events import Fact
from opday_events.base import Standing
from opday_events.telemetry import Scan
from opday_events.validation import FIRST_DAY
from opday_services.errors import UnusableInputError
from opday_services.intake import limits
from opday_services.intake.folder import Folder, open_folder
from opday_services.intake.layout import Layout, layouts
from opday_services.intake.names import Spellings
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.telemetry.rows import TABLE as TELEMETRY
from opday_services.intake.telemetry.spool import ScanSpool

_TIME_COLUMN = re.compile("time|minute|interval")


@dataclass
class Scenario:
    """A folder's facts by day, in an order that does not depend on the order of its rows."""

    folder: Path
    rules: RuleChoice = field(default_factory=RuleChoice)
    facts: dict[date, list[Fact]] = field(default_factory=lambda: defaultdict(list))
    places: dict[int, tuple[str, int]] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    telemetry: ScanSpool | None = None

    def scans(self, day: date) -> Iterator[Scan]:
        """A day's telemetry, which is not among its `facts`."""
        return self.telemetry.scans(day) if self.telemetry else iter(())

    def refuse(self, fact: Fact, column: str, cause: str) -> UnusableInputError:
        """The error that blames the row from which a fact was read."""
        file, row = self.places[id(fact)]
        return UnusableInputError(file, cause, row, column)


class Entry(NamedTuple):
    """A row as a fact, where it was, and its cells in the columns that are not recognised."""

    fact: Fact
    file: str
    row: int
    extra: dict[str, str] | None = None


def read_scenario(folder: Path, also: Iterable[date] = ()) -> Scenario:
    """Read and check every table in a folder. Its days are those that it names, and `also`."""
    listed = open_folder(folder)
    scenario = Scenario(folder, listed.rules)
    scenario.notices += [f"{p} is not a scenario table, and was not read" for p in listed.others]
    tables = read_entries(listed, scenario.notices)
    hollow = [name for name in tables if not tables[name]]
    if path := listed.files.get(TELEMETRY):
        spool = scenario.telemetry = ScanSpool(path, listed.encoding, scenario.notices)
        also, hollow = [*also, *spool.days], hollow if spool.days else [*hollow, TELEMETRY]
    empty = [f"{listed.files[name]} has a header and no rows" for name in hollow]
    scenario.notices += [f"{each}, and was read as if it were absent" for each in empty]
    dated = (entries for name, entries in tables.items() if not layouts()[name].is_standing)
    days = sorted({*also, *(entry.fact.day for entries in dated for entry in entries)})
    if not days:
        raise UnusableInputError(folder, "; ".join(["no table names an operating day", *empty]))
    scenario.facts = {day: [] for day in days}
    _add_facts(scenario, tables, days)
    return scenario


def _add_facts(scenario: Scenario, tables: dict[str, list[Entry]], days: list[date]) -> None:
    spool = scenario.telemetry
    facts = [entry.fact for entries in tables.values() for entry in entries]
    spellings = Spellings(facts, spool.names if spool else ())
    scenario.notices += spellings.notices()
    for name, entries in tables.items():
        respelled = (entry._replace(fact=spellings.applied(entry.fact)) for entry in entries)
        for fact, file, row, _ in distinct(layouts()[name], _on_each_day(respelled, days)):
            scenario.facts[fact.day].append(fact)
            scenario.places[id(fact)] = file, row
    if spool:
        spool.check(spellings)


def read_entries(folder: Folder, notices: list[str]) -> dict[str, list[Entry]]:
    """Every table's rows. Those of a standing table, which has no day, are read for the first."""
    tables: dict[str, list[Entry]] = {}
    for name, layout in sorted(layouts().items(), key=lambda item: item[1].is_standing):
        if name in folder.files:
            room = limits.HELD_FACTS - sum(map(len, tables.values()))
            tables[name] = list(_entries(folder, layout, room, notices))
    return tables


def distinct(layout: Layout, entries: Iterable[Entry]) -> list[Entry]:
    """One entry for each key, in order. A key with two values is unusable."""
    found: dict[tuple[object, ...], Entry] = {}
    for entry in entries:
        fact = entry.fact
        first = found.setdefault((fact.day, *fact.identity), entry)
        if first.fact != fact:
            names = fact.__struct_fields__
            name = next(each for each in names if getattr(fact, each) != getattr(first.fact, each))
            where = "" if first.file == entry.file else f"{first.file}, "
            cause = f"{where}row {first.row} has the same key and a different value"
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


def _entries(folder: Folder, layout: Layout, room: int, notices: list[str]) -> Iterator[Entry]:
    for table in folder.tables(layout.kind.table, notices):
        unknown = layout.check_header(table)
        notices += [f"{table.name}: the column {c} is not known, and was not read" for c in unknown]
        for row in table.rows:
            room -= 1
            if room < 0:
                cause = f"a folder holds at most {limits.HELD_FACTS:,} rows; split it by day"
                raise UnusableInputError(table.name, cause, row.number)
            fact = layout.fact(table, row, FIRST_DAY if layout.is_standing else None)
            extra = {column: row.cells.get(column, "") for column in unknown}
            yield Entry(fact, table.name, row.number, extra or None)


def _on_each_day(entries: Iterable[Entry], days: list[date]) -> Iterator[Entry]:
    """Where all of a subject's standing rows have lapsed, the last ends what the log may carry."""
    subjects: dict[object, list[tuple[Standing, Entry]]] = {}
    for entry in entries:
        if isinstance(entry.fact, Standing):
            subjects.setdefault(entry.fact.identity, []).append((entry.fact, entry))
        else:
            yield entry
    for rows in subjects.values():
        last = max(rows, key=lambda row: row[0].until or date.max)
        for day in days:
            for fact, entry in [row for row in rows if row[0].stands_on(day)] or [last]:
                yield entry._replace(fact=replace(fact, day=day))
