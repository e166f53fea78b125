"""The deployment state: who is under what instruction at one moment, and why."""

from collections.abc import Iterator
from decimal import Decimal

from opday_events import Topic
from opday_events.instructions import Instruction, InstructionStatus, Status
from opday_events.market_time import interval_at, seconds_in, time_of_day
from opday_events.regulation import SystemScan
from opday_events.services import CapacityService
from opday_events.topics import Audience
from opday_projections.deployment.control_signal import signal_at
from opday_projections.deployment.issuing import present
from opday_projections.deployment.regulation import shares
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.instructed import in_force
from opday_services.reports.instructions import SUBJECT, subject_cells
from opday_services.reports.report import Cell, Group, Query, Report


def _state(book: Book, query: Query) -> Iterator[tuple[Cell, ...]]:
    second = _latest(book) if query.second is None else query.second
    for row in (*_regulation(book, second), *_instructed(book, second)):
        yield book.day, time_of_day(book.day, second), *row


def _latest(book: Book) -> int:
    """The last second of which the day knows anything."""
    scanned = book.periods(SystemScan)[-1:]
    scans = (scan.seconds[-1] for each in scanned for scan in book.during(SystemScan, each))
    return min(max(0, present(book), *scans), seconds_in(book.day) - 1)


def _regulation(book: Book, second: int) -> Iterator[tuple[Cell, ...]]:
    interval = interval_at(book.day, second)
    kw = signal_at(book, Rules.of(book), second) if book.during(SystemScan, interval) else None
    if not kw:
        return
    service = CapacityService.REGUP if kw > 0 else CapacityService.REGDN
    reason = f"its share of a control signal of {_megawatts(kw)} MW"
    for share in shares(book, interval.whole_hour):
        if own := share.signal_kw(kw):
            yield service, share.qse, None, None, _megawatts(own), None, None, None, None, reason


def _instructed(book: Book, second: int) -> Iterator[tuple[Cell, ...]]:
    for subject in book.during(Instruction, interval_at(book.day, second)):
        if told := in_force(book, subject, second):
            asked = told.mw, told.level_mw, told.mvar
            since, status = time_of_day(book.day, told.second), _status(book, told, second)
            yield *subject_cells(told), *asked, since, status, told.reason


def _status(book: Book, told: Instruction, second: int) -> str:
    for status in (Status.DECLINED, Status.ACKNOWLEDGED):
        given = book.get(InstructionStatus, told.period, told.qse, told.id, status)
        if given and given.second <= second:
            return status
    return told.change


def _megawatts(kw: int) -> Decimal:
    return Decimal(kw).scaleb(-3)


DEPLOYMENT = Report(
    "deployment",
    "Who is under what instruction, and why, --at a time or else at the latest",
    ("day", "time", *SUBJECT, "mw", "level_mw", "mvar", "since", "status", "reason"),
    (Topic.REFERENCE, Topic.SYSTEM_SCANS, Topic.AWARDS, Topic.INSTRUCTIONS, Topic.ENERGY_POSTINGS),
    _state,
    Audience.OPERATOR,
    ("at",),
    group=Group.DEPLOYMENT,
)
