"""Who was told to do what, and what became of it."""

from collections.abc import Iterator
from datetime import date, datetime

from opday_events import Topic
from opday_events.instructions import DeclinedInstruction, Instruction, InstructionStatus
from opday_events.market_time import CENTRAL, clock_time, time_of_day
from opday_events.topics import Audience
from opday_projections.engine.arithmetic import rounded
from opday_projections.engine.book import Book
from opday_projections.queries.instructed import instructed_mwh
from opday_services.reports.report import (
    BEFORE_RTC,
    INTERVAL,
    ZONAL,
    Cell,
    Group,
    Query,
    Report,
    interval_cells,
)

SUBJECT = ("service", "qse", "zone", "resource")


def subject_cells(instruction: Instruction) -> tuple[Cell, ...]:
    """The cells under `SUBJECT`."""
    zone, resource = instruction.zone or None, instruction.resource or None
    return instruction.service, instruction.qse, zone, resource


def _sent(day: date, moment: datetime) -> str:
    """The time of day, after its date if that is not the operating day's."""
    on = moment.astimezone(CENTRAL).date()
    time = time_of_day(on, int((moment - clock_time(on)).total_seconds()))
    return time if on == day else f"{on} {time}"


def _instructions(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(Instruction):
        when, mwh = interval_cells(book.day, each.period), rounded(instructed_mwh(book, each), 3)
        yield *when, *subject_cells(each), each.mw, mwh, each.level_mw, each.mvar, each.change


def _lives(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for standing in book.all(Instruction):
        about = *interval_cells(book.day, standing.period), *subject_cells(standing)
        statuses = book.during(InstructionStatus, standing.period)
        for told in book.history(Instruction, *standing.identity):
            sent, effective = _sent(book.day, told.at), time_of_day(book.day, told.second)
            yield *about, told.change, sent, effective, told.mw, told.reason
            own = (status for status in statuses if status.instruction == told.id)
            for status in sorted(own, key=lambda status: status.second):
                yield *about, status.status, time_of_day(book.day, status.second), None, None, None


def _declines(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(DeclinedInstruction):
        time = time_of_day(book.day, each.second)
        yield book.day, time, each.service, each.qse, each.resource, each.reason or None


INSTRUCTIONS = Report(
    "instructions",
    "Dispatch Instructions as they last stood; down is negative",
    (*INTERVAL, *SUBJECT, "mw", "mwh", "level_mw", "mvar", "change"),
    (Topic.INSTRUCTIONS,),
    _instructions,
    Audience.OPERATOR,
    group=Group.DEPLOYMENT,
    designs=BEFORE_RTC,
)
INSTRUCTION_LOG = Report(
    "instruction-log",
    "Each instruction's life: issued, acknowledged, declined, revised, recalled, expired",
    (*INTERVAL, *SUBJECT, "event", "time", "effective", "mw", "reason"),
    (Topic.INSTRUCTIONS,),
    _lives,
    Audience.OPERATOR,
    group=Group.DEPLOYMENT,
    designs=BEFORE_RTC,
)
DECLINES = Report(
    "declines",
    "The OOMC and OOME instructions that QSEs declined",
    ("day", "time", "service", "qse", "resource", "reason"),
    (Topic.ENERGY_POSTINGS,),
    _declines,
    Audience.PUBLIC,
    group=Group.DEPLOYMENT,
    designs=ZONAL,
)
