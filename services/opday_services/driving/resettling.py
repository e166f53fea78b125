"""Gives settled days one more run, where that is owed."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from opday_events.audit import Seal
from opday_events.failures import Failure
from opday_events.ledger import Entry, Gap
from opday_projections.engine.errata import adoption
from opday_projections.engine.rules import Rules
from opday_services.deciding.choice import workers_for
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.deciding.protocol import SetAsideError, Workers
from opday_services.driving.operating_day import OperatingDay
from opday_services.driving.staleness import notices_of_readers
from opday_services.errors import OpdayError
from opday_services.log.address import open_alone, open_log
from opday_services.log.calendar import Calendar
from opday_services.log.draft import DraftLog
from opday_services.log.protocol import Log
from opday_services.log.reading import cutoffs_of, decisions_of, is_settled, require_day
from opday_services.progress import Countdown, Progress, silent


class Posting(NamedTuple):
    """What a run posted to a QSE for one charge. The QSE pays more where it is positive."""

    day: date
    run: str
    qse: str
    charge: str
    difference: Decimal


class Resettlement(NamedTuple):
    """What some days' further runs posted, and what else there is to say of them."""

    postings: list[Posting]
    notices: list[str]
    failures: list[Failure]
    """Of the days that are set aside. The others were resettled all the same."""

    def require_every_day(self) -> None:
        """Raise if a day is set aside. It is for after the rest has been told."""
        if self.failures:
            raise SetAsideError(*self.failures)


def resettle_at(
    address: str,
    span: tuple[date, date | None],
    waiting: Callable[[str], None],
    progress: Progress = silent,
    *,
    dry_run: bool,
) -> Resettlement:
    """Resettle a day, or those from one through another, in the log at an address."""
    with open_log(address) as log:  # for reading first, so that no log is made by a slip
        days = _days_between(log, *span)
        if dry_run:
            return rehearse(log, days, progress)
    with open_alone(address, waiting, days) as log:
        return resettle(log, workers_for(log), days, progress)


def rehearse(log: Log, days: list[date], progress: Progress = silent) -> Resettlement:
    """What resettling would do, each day reading the runs of those before it. It writes nothing."""
    with closing(DraftLog(log)) as draft:
        return resettle(draft, EmbeddedWorkers(draft), days, progress)


def resettle(
    log: Log, workers: Workers, days: list[date], progress: Progress = silent
) -> Resettlement:
    """In order, run each day that is stale, has corrections or lacks errata that it can adopt."""
    result, moved = Resettlement([], [], []), []
    countdown = Countdown(progress, len(days))
    for done, day in enumerate(days):
        countdown.after(done)(f"Resettling {day}", 0, None)
        if not is_settled(day, cutoffs_of(log, day)):
            result.notices.append(f"{day} has not been settled, so it is left as it is")
            continue
        try:
            runs = _run_again(OperatingDay(log, workers, day), result.notices)
        except SetAsideError as error:
            result.failures.extend(error.failures)
            continue
        if runs:
            moved.append(day)
            result.postings.extend(_posted(log, day, runs, result.notices))
    result.notices.extend(notices_of_readers(log, moved, log.days()))
    return result


def _days_between(log: Log, first: date, last: date | None) -> list[date]:
    """Those that the log holds, unless it holds none."""
    if last and last < first:
        raise OpdayError(f"the last day, {last}, is before the first, {first}")
    if not (days := Calendar(log).days(first, last or first)):
        require_day(log, first)
    return days


def _run_again(day: OperatingDay, notices: list[str]) -> list[str]:
    """The runs that this seals, of which one may have been begun by a command that was killed."""
    sealed = {seal.run for seal in day.book.history(Seal)}
    if adoptable := [each.name for each in Rules.of(day.book).lacking if each.resettles]:
        day.publish([adoption(day.book, adoptable)])
        notices.append(f"{day.day} adopts the errata {', '.join(adoptable)}")
    day.settle()
    return [run for run in day.runs if run not in sealed]


def _posted(log: Log, day: date, runs: Sequence[str], notices: list[str]) -> Iterator[Posting]:
    ledger = decisions_of(log, day, Entry, Gap)
    for run in runs:
        posted: dict[tuple[bool, str, str], Decimal] = defaultdict(Decimal)
        for entry in ledger:
            if isinstance(entry, Entry) and entry.run == run:
                posted[bool(entry.fund), entry.account, entry.charge] += entry.posted
        for (is_fund, account, charge), amount in sorted(posted.items()):
            if amount and is_fund:
                notices.append(f"{day}, {run}: {amount} to {account} for {charge}")
            elif amount:
                yield Posting(day, run, account, charge, amount)
    if gaps := sum(gap.run == runs[-1] for gap in ledger.all(Gap)):
        notices.append(f"{day}: {gaps} waiting for missing input after the run {runs[-1]}")
