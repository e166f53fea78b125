"""Recognises each file, and gathers the facts that their readers find."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from opday_events import Fact
from opday_events.validation import InvalidFactError, checked
from opday_services.errors import OpdayError, UnusableInputError
from opday_services.intake import limits
from opday_services.intake.files.sources import Source, is_litter, sources
from opday_services.intake.importing.placeholders import subject
from opday_services.intake.importing.reader import (
    TIME_COLUMNS,
    Found,
    Notify,
    Reader,
    conflict,
    readers,
)
from opday_services.intake.tables import Table, open_table
from opday_services.progress import Progress


@dataclass
class Gathering:
    """The facts of some files: on `days`, or with none given on a disclosure's days, or on all."""

    notify: Notify
    progress: Progress
    encoding: str = ""
    days: Collection[date] = ()
    all_days: bool = False
    facts: list[Fact] = field(default_factory=list)
    used: list[Reader] = field(default_factory=list)

    def read(self, paths: Iterable[Path]) -> None:
        """Read files, and the files in folders."""
        recognised = self._recognise(paths)
        disclosed: set[date] = set()
        for reader in (each for each in readers() if each.report in recognised):
            chosen = self.days or (() if self.all_days or reader.is_disclosure else disclosed)
            found = reader.read(self._tables(reader, recognised[reader.report]), self.notify)
            facts = self._distinct(reader, found, chosen)
            if reader.is_disclosure:
                disclosed |= {fact.day for fact in facts}
            self.used += [reader] if facts else []
            self._add(reader, facts)
        if missing := sorted(set(self.days) - {fact.day for fact in self.facts}):
            raise OpdayError(f"the files have nothing for {', '.join(map(str, missing))}")
        if not self.facts:
            first = next(source for own in recognised.values() for source in own)
            raise UnusableInputError(first.name, "it has no figures, so there is nothing to import")

    def _recognise(self, paths: Iterable[Path]) -> dict[str, list[Source]]:
        recognised: dict[str, list[Source]] = defaultdict(list)
        for path in dict.fromkeys(paths):
            passed_over: list[str] = []
            parts = [source for file in self._files(path) for source in sources(file, passed_over)]
            for notice in passed_over:
                self.notify(notice)
            is_report, refusal = False, UnusableInputError(path, "it holds no table")
            for source in parts:
                if len(parts) > 1 and source.is_document:
                    self.notify(f"{source.name} is not a table, and was left out")
                elif reader := _reader_of(table := self._open(source)):
                    is_report = True
                    recognised[reader.report].append(source)
                else:
                    refusal = _unknown(table)
                    self.notify(f"{source.name} is not a report that opday reads, and was left out")
            if not is_report:
                raise refusal
        return recognised

    def _files(self, path: Path) -> list[Path]:
        if not path.is_dir():
            return [path]
        entries = sorted(each for each in path.glob("*") if not is_litter(each.name))
        for folder in filter(Path.is_dir, entries):
            self.notify(f"{folder} is a folder within a folder, and was left out")
        return [each for each in entries if each.is_file()]

    def _open(self, source: Source) -> Table:
        return open_table(source, TIME_COLUMNS, self.encoding)

    def _tables(self, reader: Reader, own: list[Source]) -> Iterator[Table]:
        opened = []
        for done, source in enumerate(own):
            self.progress(f"Reading {reader.report}", done, len(own))
            table = self._open(source)
            opened.append(table.notices)
            yield table
        for notice in (each for notices in opened for each in notices):
            self.notify(notice)

    def _distinct(
        self, reader: Reader, findings: Iterable[Found], chosen: Collection[date]
    ) -> list[Fact]:
        distinct: dict[tuple[object, ...], Found] = {}
        left_out = set()
        for found in map(_checked, findings):
            fact = found.fact
            if chosen and fact.day not in chosen:
                left_out.add(fact.day)
                continue
            first = distinct.setdefault((fact.table, fact.day, *fact.identity), found)
            if first.fact != fact:
                raise conflict(first.file, first.row, found.file, found.row, found.column)
            if len(distinct) + len(self.facts) > limits.HELD_FACTS:
                cause = f"an import makes at most {limits.HELD_FACTS:,} rows; choose with --day"
                raise UnusableInputError(found.file, cause, found.row)
        if left_out and not self.days:
            self.notify(
                f"{reader.report}: only the disclosure's days were kept, and {len(left_out)} left"
                " out; ask for others with --day or --all-days."
            )
        return [found.fact for found in distinct.values()]

    def _add(self, reader: Reader, facts: list[Fact]) -> None:
        taken, held = {subject(fact) for fact in self.facts}, set(self.facts)
        if differing := sum(subject(fact) in taken and fact not in held for fact in facts):
            self.notify(
                f"{reader.report}: {differing:,} rows were left out, because"
                f" {' or '.join(each.report for each in self.used[:-1])} covers the same hours."
            )
        self.facts += [fact for fact in facts if subject(fact) not in taken]


def _reader_of(table: Table) -> Reader | None:
    return next((reader for reader in readers() if reader.recognises(table)), None)


def _unknown(table: Table) -> UnusableInputError:
    cause = (
        f"its columns, {', '.join(table.columns)[:120]!r}, are not those of a report that opday"
        f" reads: {'; '.join(f'{each.report}, {each.title}' for each in readers())}"
    )
    return UnusableInputError(table.name, cause, table.header_row)


def _checked(found: Found) -> Found:
    try:
        return Found(checked(found.fact), found.file, found.row, found.column)
    except InvalidFactError as error:
        raise UnusableInputError(found.file, error.cause, found.row, found.column) from None
