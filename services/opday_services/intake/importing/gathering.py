"""Gives each report's files to its reader, and gathers the facts that it finds."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

import numpy

from opday_events import Fact
from opday_services.errors import OpdayError, UnusableInputError
from opday_services.intake import limits
from opday_services.intake.columns.sheets import Sheet, Sheets
from opday_services.intake.importing.clock import dated
from opday_services.intake.importing.extract import DAY, Extract, Notify
from opday_services.intake.importing.finding import Finder
from opday_services.intake.importing.headings import QSE, RESOURCE, TIME_COLUMNS
from opday_services.intake.importing.precedence import distinct, prevailing
from opday_services.intake.importing.recognition import Known, is_known, matches
from opday_services.intake.importing.report import Remarks, Report, reports
from opday_services.intake.importing.selection import Selection
from opday_services.intake.series import row_count
from opday_services.progress import Countdown, Progress

_Files = list[tuple[Known, list[Sheet]]]
"""Tables that have one header, and what they are."""


@dataclass(frozen=True)
class Choice:
    """What is imported. With no `days`, they are a disclosure's days, or else all."""

    days: Collection[date] = ()
    all_days: bool = False
    qses: Collection[str] = ()
    encoding: str = ""
    clear: bool = False


class Gathering:
    """The facts of some files. `held` are those of the folder that they are for."""

    def __init__(
        self, choice: Choice, held: Iterable[Fact], notify: Notify, progress: Progress
    ) -> None:
        self._choice, self._notify, self._progress = choice, notify, progress
        self._sheets = Sheets(TIME_COLUMNS, choice.encoding)
        self._selection = Selection(choice.qses, held, notify)
        self._files: _Files = []
        self._room = limits.HELD_FACTS
        self._left_out: set[int] = set()
        self._too_early: set[Report] = set()
        self.remarks = Remarks(notify, clear=choice.clear)
        self.facts: list[Fact] = []
        self.used: dict[Report, set[date]] = {}
        """The reports that gave facts, and their days."""

    def read(self, paths: Iterable[Path]) -> None:
        """Read files, and the files in folders."""
        finder = Finder(self._sheets, self._notify, self._progress)
        for path in dict.fromkeys(paths):
            finder.search(path)
        self._files = [(known, sheets) for (known, _), sheets in finder.found.items()]
        found: dict[Report, list[Fact]] = {}
        for report in reports():
            if own := [each for each in self._files if each[0].report is report]:
                found[report] = self._facts(report, own, self._days(report, found))
        for notice in self._sheets.notices:
            self._notify(notice)
        self._selection.check()
        by_code: dict[str, list[Fact]] = defaultdict(list)
        for report in sorted(filter(found.get, found), key=lambda each: each.rank):
            self.used[report] = {fact.day for fact in found[report]}
            by_code[report.code] += found[report]
        self.facts = prevailing(by_code, self._notify)
        if missing := sorted(set(self._choice.days) - {fact.day for fact in self.facts}):
            raise OpdayError(f"the files have nothing for {', '.join(map(str, missing))}")

    def nothing_found(self) -> UnusableInputError:
        """The error for files that were read, and gave no fact."""
        known, (first, *_) = self._files[0]
        cause = f"it is {known}, but gives no figure that is kept, so there is nothing to import"
        if known.report and known.report in self._too_early:
            cause += f"; it is read only from {known.report.since} on"
        elif self.remarks.owners:
            cause += "; it only says whose each resource is, so import it with the awards"
        elif self._choice.qses:
            cause += "; with --qse, import it with or after the files that say what the QSEs have"
        return UnusableInputError(first.source.name, cause)

    def _days(self, report: Report, found: dict[Report, list[Fact]]) -> Collection[date]:
        if self._choice.days or self._choice.all_days or report.is_disclosure:
            return self._choice.days
        return {fact.day for each in found if each.is_disclosure for fact in found[each]}

    def _facts(self, report: Report, files: _Files, days: Collection[date]) -> list[Fact]:
        self._left_out.clear()
        findings = report.read(self._extracts(report, files, days), self.remarks)
        facts = distinct(findings, self._room)
        self._room -= sum(map(row_count, facts))
        if self._left_out and not self._choice.days:
            self._notify(
                f"{report.code}: only the disclosure's days were kept, and {len(self._left_out)}"
                " left out; ask for others with --day or --all-days."
            )
        return facts

    def _extracts(self, report: Report, files: _Files, days: Collection[date]) -> Iterator[Extract]:
        done, countdown = 0, Countdown(self._progress, sum(len(each) for _, each in files), "file")
        for known, sheets in sorted(files, key=lambda each: _turn(each[1][0])):
            found = matches(sheets[0], known.shape, clear=self._choice.clear)
            columns = list(dict.fromkeys(name for own in found.values() for name in own))
            self._tell_of_unread_columns(known, sheets, columns)
            for frame in self._sheets.frames(sheets, columns, self._selection.sieve(found)):
                countdown.after(done)(f"Reading {report.code}", 0, None)
                done += len(frame.tables)
                extract = Extract(frame.cells, frame.tables, known.shape, found, self._notify)
                extract = dated(extract, counts_to_25=report.is_disclosure)
                if not len(extract):
                    self._tell_of_no_rows(extract)
                yield self._selection.applied(self._on(days, self._since(report, extract)))

    def _since(self, report: Report, extract: Extract) -> Extract:
        is_early = extract.integers(DAY) < report.since.toordinal()
        if not is_early.any():
            return extract
        self._too_early.add(report)
        self._notify(
            f"{report.code}: the days before {report.since} were left out, because their rules"
            " settle nothing from it."
        )
        return replace(extract.where(~is_early), is_whole=False)

    def _on(self, days: Collection[date], extract: Extract) -> Extract:
        own = extract.integers(DAY)
        is_kept = numpy.isin(own, [day.toordinal() for day in days]) | (not days)
        self._left_out.update(numpy.unique(own[~is_kept]).tolist())
        return extract if is_kept.all() else replace(extract.where(is_kept), is_whole=False)

    def _tell_of_no_rows(self, extract: Extract) -> None:
        table = extract.tables[0]
        if not extract.shape.may_be_empty:
            raise UnusableInputError(table.name, "it has a header and no rows", table.header_row)
        self._notify(f"{table.name} has a header and no rows")

    def _tell_of_unread_columns(self, known: Known, sheets: list[Sheet], read: list[str]) -> None:
        first, more = sheets[0], f" and {len(sheets) - 1:,} more files" * (len(sheets) > 1)
        unread = [name for name in first.columns if name and name not in read]
        for name in (each for each in unread if not is_known(each)):
            self._notify(
                f"{first.source.name}{more}: the column {name} is not known, and was not read"
            )
        if own := dict.fromkeys(re.sub(r"\d+", "#", name) for name in unread if is_known(name)):
            self._notify(f"{known}: nothing is made of {', '.join(own)}")


def _turn(sheet: Sheet) -> list[bool]:
    """Files that name QSEs come first, and then those that name resources."""
    return [not any(map(heading.match, sheet.header)) for heading in (QSE, RESOURCE)]
